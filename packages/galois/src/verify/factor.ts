import { actionOnCosets, type PermGroup, rightCosets, setStabiliser } from "@galoisjs/perm-groups";
import { polyEvaluate } from "@galoisjs/polys/internal";
import { type Size, sizeOfCoefficients, sizeOfMultiple, sizeOfProduct } from "../fields/size.js";
import { fromRoots } from "../roots/polynomials.js";
import { demand, readGroup, readTransformation } from "./read.js";
import type { Setting } from "./setting.js";

const MOST_DEGREE = 100_000n;

/** The resolvent of a small index has an exact factor whose roots are an orbit of `subgroup`. */
export function checkFactor(
  setting: Setting,
  above: PermGroup,
  subgroup: PermGroup,
  witness: Record<string, unknown>,
): void {
  const stabiliser = readGroup(witness, setting.degree);
  demand(
    stabiliser.isSubgroupOf(above),
    "the stabiliser of an invariant is not in the group above",
  );
  demand(
    above.order() / stabiliser.order() <= MOST_DEGREE,
    "a resolvent has too many roots to check",
  );
  const program = setting.readInvariant(witness.invariant, stabiliser);
  const transformation = readTransformation(witness.transformation);

  const action = actionOnCosets(above, stabiliser);
  const orbit = action.mapGroup(subgroup).orbit(0);
  demand(
    action.preimageGroup(setStabiliser(action.image, orbit)).equals(subgroup),
    "a factor does not single out its group",
  );
  const cosets = rightCosets(above, stabiliser);
  const lists = [true, false].map((kept) =>
    cosets.filter((coset) => orbit.includes(action.map(coset)[0]) === kept),
  );

  const bounds = lists.map(({ length }) =>
    sizeOfCoefficients(setting.bound(program, transformation), length),
  );
  const product = sizeOfProduct(...bounds.map((bound) => setting.place.widen(bound)));
  const error = sizeOfMultiple(orbit.length + 2, product);
  const areCoprime = (size: Size): boolean => {
    const approximation = setting.approximate(size);
    const { ring } = approximation;
    const values = lists.map((list) =>
      setting.values(approximation, program, transformation, list),
    );
    return values.every((roots, i) => {
      const factor = fromRoots(approximation, roots);
      demand(
        factor.every((c) => approximation.recognise(c, bounds[i]) !== null),
        "a factor of a resolvent is not over the base field",
      );
      return values[1 - i].every((value) => !ring.isZero(polyEvaluate(ring, factor, value)));
    });
  };
  demand(
    areCoprime(error) || areCoprime(setting.generous(error)),
    "the two factors of a resolvent share a root",
  );
}
