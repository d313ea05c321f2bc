import {
  alternatingGroup,
  alternatingLabel,
  identity,
  symmetricGroup,
  symmetricLabel,
} from "@galoisjs/perm-groups";
import { Cache } from "../cache.js";
import { choosePlace } from "../cycle-types/choose-place.js";
import { isEvenType, isJordanType } from "../cycle-types/criteria.js";
import { Survey } from "../cycle-types/survey.js";
import type { Reduction } from "../fields/base-field.js";
import type { Shown, Strategy } from "./strategy.js";

/** A batch has few degrees. */
const giants = new Cache<number, Shown>(128);

/** Sn or An, by cycle types alone. No root is computed. */
export const byJordan: Strategy = ({ equation, survey, settings }) => {
  const even = survey.provesAlternating() ? survey.isEven() : undefined;
  if (even === undefined) return null;
  const n = equation.degree;
  return {
    shown: giants.get(even ? -n : n, () => giant(n, even)),
    unproved: [],
    // Both groups are normal in Sn, so any numbering fits.
    roots: () => ({
      place: choosePlace(new Survey(equation, settings.seed), false).open(),
      ordering: identity(n),
    }),
    proof: () => ({ method: "cycle-types", places: survey.witnesses() }),
    explain: () => (n === 1 ? [] : explain([...survey.types.values()], n, even)),
  };
};

const giant = (n: number, even: boolean): Shown => ({
  group: even ? alternatingGroup(n) : symmetricGroup(n),
  label: even ? alternatingLabel(n) : symmetricLabel(n),
  name: n <= 2 || (n === 3 && even) ? `C${n}` : `${even ? "A" : "S"}${n}`,
  solvable: n <= 4,
});

function explain(seen: readonly Reduction[], n: number, even: boolean): string[] {
  const shape = ({ name, cycleType }: Reduction): string => `${cycleType.join("+")} modulo ${name}`;
  const jordan = seen.find(({ cycleType }) => isJordanType(cycleType, n));
  const odd = seen.find(({ cycleType }) => !isEvenType(cycleType));
  return [
    `Modulo a prime, the degrees of the factors are the cycle lengths of an element of the group (Dedekind). We saw ${seen.map(shape).join(", ")}.`,
    jordan && n > 3
      ? `No system of blocks fits all of these, so the group is primitive. A power of the element ${shape(jordan)} is one short cycle of prime length, and a primitive group with such a cycle holds A${n} (Jordan).`
      : `Every transitive group of degree ${n} holds A${n}.`,
    odd
      ? `The element ${shape(odd)} is odd, so the group is not A${n}.`
      : `The discriminant is ${even ? "a square, so every element is even" : "not a square, so some element is odd"}.`,
  ];
}
