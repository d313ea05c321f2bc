import { setOrbit, setSystemStabiliser } from "@galoisjs/perm-groups";
import { ofInteger, raised, rootOf, times } from "../arithmetic/size.js";
import { demand } from "../claims.js";
import { readPoints } from "../read.js";
import type { Values } from "../roots.js";
import { checkIncidence } from "./incidence.js";
import type { WitnessCheck } from "./witness.js";

const MOST_SETS = 100_000;
/** From this many sets on, their sums behave like random walks. */
const MANY_SETS = 20;

/** The Galois group keeps a family of sets, and only the subgroup does. */
export const checkSets: WitnessCheck = ({ roots, above, subgroup }, witness) => {
  const set = readPoints(witness.take("set"), roots.degree, "a set").sort((a, b) => a - b);
  const count = witness.integer("count", 1, MOST_SETS);
  const sets = setOrbit(subgroup, set, count);
  demand(
    set.length > 0 && sets?.length === count,
    "a set has another number of images than its witness gives",
  );
  demand(
    setSystemStabiliser(above, sets).isSubgroupOf(subgroup),
    "a family of sets does not single out its group",
  );
  const combine = witness.take("combine");
  demand(combine === "sum" || combine === "product", "a witness has no known way to combine roots");
  const terms = roots.transformed(witness);
  const isSum = combine === "sum";
  const values: Values = {
    size: isSum ? times(ofInteger(set.length), terms.size) : raised(terms.size, set.length),
    at: (approximation) =>
      sets.map((points) =>
        points
          .map((i) => terms.at(approximation)[i])
          .reduce(approximation.ring[isSum ? "add" : "mul"]),
      ),
  };
  const meets = roots.frobenius.map((): number[] => []);
  for (const [j, points] of sets.entries()) for (const i of points) meets[i].push(j);
  const typical =
    isSum && count >= MANY_SETS ? times(rootOf(ofInteger(set.length >> 1)), terms.size) : null;
  checkIncidence(roots, { values, count, meets, typical });
};
