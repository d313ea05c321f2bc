import { conjugatorToCatalogue, identity } from "@galoisjs/perm-groups";
import { type FunctionField, formatPolynomialOver } from "@galoisjs/polys";
import { Survey } from "../cycle-types/survey.js";
import type { Settings } from "../descent/from-top.js";
import type { RationalFunctionEquation } from "../fields/rational-functions/index.js";
import { byGenericModular, projectiveGroup } from "../strategies/projective.js";
import { solve } from "../strategies/solve.js";
import type { Found } from "./found.js";

/** The modular polynomial of a prime level l is X0(l), over the j-line. Null for any other. */
export function ofModular(equation: RationalFunctionEquation, settings: Settings): Found | null {
  const survey = new Survey(equation, settings.seed);
  const evidence = byGenericModular({
    equation,
    survey,
    settings,
    solve: (e) => solve(e, settings),
  });
  if (!evidence) return null;
  const l = equation.degree - 1;
  const { field, numbers } = equation.constants;
  const { variable } = equation.base.field as FunctionField;
  const radicand = field.fromInteger(BigInt(l % 4 === 1 ? l : -l));
  const overK = projectiveGroup(l, numbers.isSquare(radicand));
  /** Above an elliptic point of order e, all but `fixed` points have the index e. */
  const elliptic = (j: bigint, e: number, fixed: number): Found["branches"][number] => ({
    point: formatPolynomialOver([field.fromInteger(-j), field.one], field, variable),
    count: 1,
    types: [
      [...new Array<number>(fixed).fill(1), ...new Array<number>((l + 1 - fixed) / e).fill(e)],
    ],
  });
  return {
    evidence,
    arithmetic: evidence.shown.label
      ? overK.conjugate(conjugatorToCatalogue(projectiveGroup(l, true)))
      : overK,
    parts: [identity(l + 1)],
    constants: numbers.format([field.neg(radicand), field.zero, field.one]),
    branches: [
      elliptic(0n, 3, l % 3 === 1 ? 2 : 0),
      elliptic(1728n, 2, l % 4 === 1 ? 2 : 0),
      { point: "infinity", count: 1, types: [[1, l]] },
    ],
  };
}
