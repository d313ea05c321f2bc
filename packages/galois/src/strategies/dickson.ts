import { affineGroup } from "../dickson/group.js";
import { hiddenShape, looksAffine } from "../dickson/lagrange.js";
import { numberRoots } from "../dickson/numbering.js";
import { evidentShape, hasEvenCubes, shapePolynomial } from "../dickson/shape.js";
import type { RationalEquation } from "../fields/rationals/equation.js";
import { throughModel } from "./below.js";
import { overStem } from "./over-stem.js";
import { showAsItIs } from "./shown.js";
import type { Strategy } from "./strategy.js";

/** For x^n - a and Chebyshev's T_n(x) - a, shifted and scaled. Kummer theory gives the group. */
export const byDickson: Strategy = overStem(
  ({ equation }) => hasEvenCubes((equation as RationalEquation).polynomial),
  ({ equation }) => {
    const n = equation.degree;
    const shape = evidentShape(equation.polynomial);
    const affine = shape && affineGroup(n, shape);
    if (!affine) return null;
    const { scale, shift, a, b } = shape;
    return {
      shown: showAsItIs(affine.group, true),
      unproved: [],
      roots: () => numberRoots(equation, shape, affine),
      proof: () => ({
        method: "dickson",
        scale: `${scale}`,
        shift: `${shift}`,
        a: `${a}`,
        b: `${b}`,
      }),
      explain: () => [
        `Up to a shift and a scale, a root is ${b === 0n ? `u, where u^${n} is rational` : `u + b/u, where b and u^${n} + (b/u)^${n} are rational`}. Point i + 1 has ζ^i u in place of u, for a root of unity ζ of order ${n}, so every automorphism is a map i -> k i + t modulo ${n}.`,
        `By Kummer theory, only the square roots and roots of unity that u shares with the field of ζ restrict k and t. That leaves ${affine.group.order()} maps.`,
      ],
    };
  },
);

/** For any other generator of such a field. */
export const byHiddenDickson: Strategy = overStem(looksAffine, (problem) => {
  const { equation, stem } = problem;
  // A shape that the theorem leaves would only be found again.
  const found = !evidentShape(equation.polynomial) && hiddenShape(stem);
  if (!found) return null;
  const monic = shapePolynomial(stem.degree, found.a, found.b);
  const why = "Lagrange's resolvents lead to a binomial, or a polynomial of Chebyshev's.";
  return throughModel(problem, { monic, numerator: found.numerator }, why);
});
