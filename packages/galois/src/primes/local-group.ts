import { conjugatorToCatalogue, fewGenerators } from "@galoisjs/perm-groups";
import { type ControlOptions, checkOptions, withControl } from "@galoisjs/polys";
import { generatorTexts } from "../elements/numbered-roots.js";
import { type PolynomialInput, readEquation } from "../fields/index.js";
import type { RationalEquation } from "../fields/rationals/equation.js";
import type { GaloisGroupResult } from "../galois-group.js";
import { withJson } from "../json.js";
import { show } from "../strategies/shown.js";
import { completionsOf, groupsOfCompletions } from "./completions.js";
import { type PrimeInput, readPrime } from "./prime.js";

/** The `field` is such as "Q_2". */
export interface LocalGaloisGroupResult
  extends Omit<GaloisGroupResult, "unproved" | "factors" | "certificate" | "explanation"> {
  readonly solvable: true;
  /** Every step is exact or has a proved precision, but there is no certificate. */
  readonly proof: "proved";
  /** The ramification index of the splitting field. */
  readonly e: bigint;
  /** Its residue degree. */
  readonly f: bigint;
  readonly inertia: { readonly order: bigint; readonly generators: readonly string[] };
  /** The same for the field of each factor over Q_p. The roots are numbered in this order. */
  readonly primes: readonly { readonly e: number; readonly f: number }[];
}

/**
 * The Galois group over Q_p of a polynomial with rational coefficients, with its inertia subgroup.
 *
 * @example
 * ```js
 * import { localGaloisGroup } from "@galoisjs/galois";
 *
 * const { label, e, f } = localGaloisGroup("x^4 + 2*x + 2", 2);
 * console.log(label, e, f); // 4T5 12n 2n
 * ```
 */
export function localGaloisGroup(
  polynomial: PolynomialInput,
  prime: PrimeInput,
  options: ControlOptions = {},
): LocalGaloisGroupResult {
  checkOptions("localGaloisGroup", options, {}, arguments);
  return withControl(options, () => {
    const p = readPrime(prime);
    const equation = readEquation(polynomial, "Q") as RationalEquation;
    const factors = completionsOf(equation, p);
    const local = groupsOfCompletions(factors, p);
    const { group, label, name } = show(local.decomposition);
    const inertia = label
      ? local.inertia.conjugate(conjugatorToCatalogue(local.decomposition))
      : local.inertia;
    const result: Omit<LocalGaloisGroupResult, "group"> = {
      polynomial: equation.text,
      field: `Q_${p}`,
      degree: equation.degree,
      order: group.order(),
      label,
      name,
      generators: generatorTexts(group),
      transitive: factors.length === 1,
      solvable: true,
      proof: "proved",
      e: inertia.order(),
      f: group.order() / inertia.order(),
      inertia: { order: inertia.order(), generators: generatorTexts(fewGenerators(inertia)) },
      primes: factors.map(({ e, f }) => ({ e, f })),
    };
    return withJson(
      Object.defineProperty(result, "group", { value: group }),
    ) as LocalGaloisGroupResult;
  });
}
