import { identity, type PermGroup, rightCosets } from "@galoisjs/perm-groups";
import { colouringStabiliser, setOrbit, setSystemStabiliser } from "@galoisjs/perm-groups/internal";
import { asInteger, asList, asRecord, asText } from "../certificate/shapes.js";
import { ONE, sizeOfPower, sizeOfSum } from "../fields/size.js";
import {
  decideIncidence,
  exactness,
  type Incidence,
  type IncidenceVerdict,
} from "../roots/incidence.js";
import { graphIncidence, setIncidence } from "../roots/relations.js";
import { checkFactor } from "./factor.js";
import { demand, readPoints, readTransformation } from "./read.js";
import type { Setting } from "./setting.js";
import { checkSquaresStep } from "./squares.js";

const MOST_COSETS = 2_000_000n;
const MOST_GRAPHS = 30;
const MOST_SETS = 100_000;

type Witness = Record<string, unknown>;

/** Given that the Galois group lies in `above`, checks the witness that it lies in `subgroup`. */
export function checkStep(
  setting: Setting,
  above: PermGroup,
  subgroup: PermGroup,
  value: unknown,
): void {
  demand(subgroup.isSubgroupOf(above), "the chain of groups does not descend");
  demand(subgroup.contains(setting.frobenius), "a group in the chain does not hold Frobenius");
  const witness = asRecord(value, "a witness");
  if (witness.kind === "resolvent") checkResolvent(setting, above, subgroup, witness);
  else if (witness.kind === "squares") checkSquaresStep(setting, above, subgroup, witness.squares);
  else if (witness.kind === "factor") checkFactor(setting, above, subgroup, witness);
  else if (witness.kind === "sets") checkSets(setting, above, subgroup, witness);
  else if (witness.kind === "graphs") checkGraphs(setting, above, subgroup, witness);
  else demand(false, "a witness is of no known kind");
}

/** The value is a root of the resolvent over all cosets, and belongs to the first coset alone. */
function checkResolvent(
  setting: Setting,
  above: PermGroup,
  subgroup: PermGroup,
  witness: Witness,
): void {
  const program = setting.readInvariant(witness.invariant, subgroup);
  const transformation = readTransformation(witness.transformation);
  const index = above.order() / subgroup.order();
  demand(index <= MOST_COSETS, "a resolvent has too many roots to check");
  const bound = setting.bound(program, transformation);
  const own = [identity(setting.degree)];

  const exact = setting.approximate(
    sizeOfPower(sizeOfSum(bound, setting.place.widen(bound)), Number(index)),
  );
  const value = exact.recognise(setting.values(exact, program, transformation, own)[0], bound);
  demand(value !== null, "the value of an invariant is not in the base field");
  demand(
    setting.base.field.format(value) === asText(witness.value, "a value"),
    "an invariant has another value than its witness gives",
  );

  let near = rightCosets(above, subgroup).filter((coset) => !subgroup.contains(coset));
  for (const size of [() => ONE, () => bound, () => setting.generous(bound)]) {
    if (near.length === 0) break;
    const approximation = setting.approximate(size());
    const [first, ...others] = setting.values(approximation, program, transformation, [
      ...own,
      ...near,
    ]);
    near = near.filter((_, i) => approximation.ring.equals(others[i], first));
  }
  demand(near.length === 0, "the value of an invariant is not a simple root of its resolvent");
}

function checkSets(
  setting: Setting,
  above: PermGroup,
  subgroup: PermGroup,
  witness: Witness,
): void {
  const set = readPoints(witness.set, setting.degree, "a set");
  const count = asInteger(witness.count, "the number of sets", 1, MOST_SETS);
  const sets = setOrbit(subgroup, set, count);
  demand(
    set.length > 0 && sets?.length === count,
    "a set has another number of images than its witness gives",
  );
  const { combine } = witness;
  demand(combine === "sum" || combine === "product", "a witness has no known way to combine roots");
  demand(
    setSystemStabiliser(above, sets).isSubgroupOf(subgroup),
    "a family of sets does not single out its group",
  );
  const orbits = above.orbits();
  demand(
    subgroup.orbits().length === orbits.length,
    "a group in the chain splits the roots of a factor",
  );
  const value = { combine, transformation: readTransformation(witness.transformation) } as const;
  const ofRoots = (lists: readonly (readonly number[])[]): number[][] =>
    lists.map((list) => setting.rootsOf(list));
  checkIncidence(setting, setIncidence(setting.place, ofRoots(sets), ofRoots(orbits), value));
}

function checkGraphs(
  setting: Setting,
  above: PermGroup,
  subgroup: PermGroup,
  witness: Witness,
): void {
  const { degree, frobenius } = setting;
  const colours = Array.from({ length: degree }, () => new Array<number>(degree).fill(0));
  const graphs = asList(witness.graphs, "the list of graphs");
  demand(graphs.length <= MOST_GRAPHS, "a witness has too many graphs");
  graphs.forEach((value, g) => {
    const graph = asList(value, "a graph").map((row) =>
      readPoints(row, degree, "a list of neighbours"),
    );
    const first = graph.findIndex((row) => row.length > 0);
    demand(graph.length === degree && first >= 0, "a graph is empty, or is not on the roots");
    const points = above.orbit(first);
    graph.forEach((row, i) => {
      demand(
        row.length === (points.includes(i) ? graph[first].length : 0),
        "a graph is not regular on one factor",
      );
      for (const j of row) {
        demand(points.includes(j), "an edge leaves its factor");
        demand(graph[frobenius[i]].includes(frobenius[j]), "Frobenius does not keep a graph");
        colours[i][j] |= 1 << g;
      }
    });
    const neighbours = points.map((i) => graph[i].map((j) => points.indexOf(j)));
    checkIncidence(setting, graphIncidence(setting.place, setting.rootsOf(points), neighbours));
  });
  demand(
    colouringStabiliser(above, colours).equals(subgroup),
    "the graphs do not single out their group",
  );
}

function checkIncidence(setting: Setting, incidence: Incidence): void {
  const decide = (sized: Incidence): IncidenceVerdict => {
    setting.checkPrecision(exactness(setting.place, sized));
    return decideIncidence(setting.place, sized);
  };
  let verdict = decide(incidence);
  if (verdict === "values too close") {
    verdict = decide({ ...incidence, valueSize: setting.generous(incidence.valueSize) });
  }
  demand(verdict !== "values too close", "the values of a witness are too close to tell apart");
  demand(
    verdict === "invariant",
    "the Galois group does not keep the sets or the graph of a witness",
  );
}
