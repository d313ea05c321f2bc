import { fewGenerators } from "@galoisjs/perm-groups";
import {
  checkOptions,
  InputError,
  OPTION,
  parseCoefficientField,
  withControl,
} from "@galoisjs/polys";
import { bigLcm } from "@galoisjs/polys/integers";
import { Bounds } from "../descent/bounds.js";
import { degreeLimit } from "../elements/limit.js";
import { generatorTexts } from "../elements/numbered-roots.js";
import { type PolynomialInput, readForGroup, readInput } from "../fields/index.js";
import type { RationalFunctionEquation } from "../fields/rational-functions/index.js";
import { type FieldOptions, type GaloisGroupResult, resultOf, seedOf } from "../galois-group.js";
import { withJson } from "../json.js";
import { showAsItIs } from "../strategies/shown.js";
import { Solved } from "../strategies/solve.js";
import type { Branch } from "./branch-points.js";
import { byDescents } from "./by-descents.js";
import { ofModular } from "./modular.js";

export interface MonodromyOptions extends FieldOptions {
  /** Where the coefficients lie: Q(t), the default, or K(t) for a number field. C(t) reads as Q(t). */
  readonly field?: string;
  readonly certificate?: boolean;
  /** The largest degree of a field of constants whose polynomial is wanted. The default is 200. */
  readonly maxDegree?: number;
}

/** Branch points that are conjugate over K. */
export interface BranchPoint {
  /** The monic irreducible polynomial in t whose roots they are, or "infinity". */
  readonly point: string;
  readonly count: number;
  /** The lengths of the cycles of a loop round one of them, ascending. */
  readonly cycleType: readonly number[];
}

/** The fields that it shares with the result of `galoisGroup` are about the group over C(t). */
export interface MonodromyResult extends GaloisGroupResult {
  /** The group over K(t), on the same numbering of the roots. */
  readonly arithmetic: Pick<GaloisGroupResult, "field" | "order" | "label" | "name" | "generators">;
  /** The algebraic numbers in the splitting field, over K. Past `maxDegree`, the polynomial is null. */
  readonly constants: { readonly degree: bigint; readonly polynomial: string | null };
  readonly branchPoints: readonly BranchPoint[];
  /** Each irreducible factor over K(t) is `count` conjugate curves over C, of this genus. */
  readonly components: readonly {
    readonly factor: string;
    readonly count: number;
    readonly genus: number;
  }[];
  /** Of the curve, made smooth and complete. Null if it is reducible over C. */
  readonly genus: number | null;
  /** Of the splitting field over C(t). */
  readonly closureGenus: bigint;
}

/**
 * A polynomial over K(t), as a cover of the line: its groups over C(t) and K(t), its field of
 * constants, its branch points and its genus. All are proved.
 *
 * @example
 * ```js
 * import { monodromy } from "@galoisjs/galois";
 *
 * const cover = monodromy("x^5 - t");
 * console.log(cover.name, cover.arithmetic.order, cover.genus); // C5 20n 0
 * console.log(cover.branchPoints.map(({ point }) => point)); // [ 't', 'infinity' ]
 * ```
 */
export function monodromy(
  polynomial: PolynomialInput,
  options: MonodromyOptions = {},
): MonodromyResult {
  const rules = { field: OPTION.text, certificate: OPTION.boolean, maxDegree: OPTION.number };
  checkOptions("monodromy", options, rules, arguments);
  const limit = degreeLimit(options, "lattice");
  return withControl(options, () => {
    const equation = readOverComplex(polynomial, options.field);
    const settings = { seed: seedOf(options), conditional: false, bounds: new Bounds() };
    const found = ofModular(equation, settings) ?? byDescents(equation, settings, limit);
    const { evidence, branches, parts } = found;
    const { group } = evidence.shown;
    const degree = found.arithmetic.order() / group.order();
    const whole = showAsItIs(degree === 1n ? group : fewGenerators(found.arithmetic));
    const { field, format } = equation.base;
    const components = equation.factors().map(({ text, degree: size }, k) => {
      const count = size / group.orbit(parts[k][0]).length;
      const sum = branches.reduce((sum, b) => sum + b.count * (size - b.types[k].length), 0);
      // Riemann and Hurwitz, for `count` conjugate curves.
      return { factor: text, count, genus: 1 + (sum - 2 * size) / (2 * count) };
    });

    const solution = new Solved(equation, evidence);
    const { certificate, ...first } = resultOf(solution, { certificate: options.certificate });
    const result: Omit<MonodromyResult, "group"> = {
      ...first,
      arithmetic: {
        field: `Q${equation.base.name.slice(1)}`,
        order: whole.group.order(),
        label: whole.label,
        name: whole.name,
        generators: generatorTexts(whole.group),
      },
      constants: {
        degree,
        polynomial:
          degree === 1n ? format([field.zero, field.one]) : degree > limit ? null : found.constants,
      },
      branchPoints: branches.map(({ point, count, types }) => ({
        point,
        count,
        cycleType: types.flat().sort((a, b) => a - b),
      })),
      components,
      genus: group.isTransitive() ? components[0].genus : null,
      closureGenus: closureGenus(group.order(), branches),
      ...(certificate && { certificate }),
    };
    return withJson(Object.defineProperty(result, "group", { value: group })) as MonodromyResult;
  });
}

function readOverComplex(input: PolynomialInput, given?: string): RationalFunctionEquation {
  const { text, field } = readInput(input, given);
  const parsed = parseCoefficientField(field);
  if (parsed.field.characteristic > 0n)
    throw new InputError(`monodromy needs a field of characteristic 0, not ${parsed.name}`);
  const name = `C${parsed.name.slice(1)}${parsed.kind === "function-field" ? "" : "(t)"}`;
  return readForGroup(text, name) as RationalFunctionEquation;
}

/** In the Galois closure, each point above a branch point has the order of its cycle as its index. */
function closureGenus(order: bigint, branches: readonly Branch[]): bigint {
  const ramification = branches.map(
    ({ count, types }) => BigInt(count) * (order - order / types.flat().map(BigInt).reduce(bigLcm)),
  );
  return 1n - order + ramification.reduce((a, b) => a + b, 0n) / 2n;
}
