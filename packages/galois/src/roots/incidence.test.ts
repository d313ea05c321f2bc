import { expect, test } from "vitest";
import { rationalBase } from "../fields/rationals/index.js";
import { decideIncidence } from "./incidence.js";
import { setIncidence } from "./relations.js";

const matchings = ([first, ...rest]) =>
  first === undefined
    ? [[]]
    : rest.flatMap((other) =>
        matchings(rest.filter((i) => i !== other)).map((pairs) => [[first, other], ...pairs]),
      );

/** The pairings of the roots that are proved, at a prime where Frobenius keeps them all. */
function provedPairings(polynomial) {
  const reductions = rationalBase.equation(polynomial).reductions(0);
  let reduction = reductions.next().value;
  while (reduction.cycleType.at(-1) > 1) reduction = reductions.next().value;
  const place = reduction.open();
  const value = { combine: "product", transformation: [2, 1] };
  return matchings(place.parts()[0]).filter(
    (pairs) =>
      decideIncidence(place, setIncidence(place, pairs, place.parts(), value)) === "invariant",
  );
}

test.each([
  ["x^4 + 1", 3],
  ["x^4 - 2", 1],
  ["x^4 - x - 1", 0],
  ["x^6 + 3", 3],
  ["x^6 + x^3 + 2", 0],
])("%s has %d systems of blocks of size 2", (polynomial, count) => {
  expect(provedPairings(polynomial)).toHaveLength(count);
});
