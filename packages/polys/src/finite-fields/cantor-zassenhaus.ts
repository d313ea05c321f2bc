// Factoring over any finite field. Small prime fields go to the kernel, which does the same.
import { checkpoint } from "../control/checkpoint.js";
import { Random } from "../control/random.js";
import { factorsModP } from "../modular/polynomials-mod-p.js";
import { ringPower } from "../rings/power.js";
import { polyDivideMonic, polyGcd, residueProduct } from "../univariate/euclid.js";
import { type Poly, polyAdd, polyScale, polySub, polyTrim } from "../univariate/polynomial-ring.js";
import type { CountedField } from "./quotient-field.js";

type Frobenius<T> = (a: Poly<T>) => Poly<T>;

/** The linear map a -> a^q modulo f. */
function frobeniusModulo<T>(field: CountedField<T>, f: Poly<T>): Frobenius<T> {
  const residues = residueProduct(field, f);
  const images = [residues.one, ringPower(residues, [field.zero, field.one], field.order)];
  return (a) => {
    checkpoint();
    while (images.length < a.length)
      images.push(residues.mul(images[images.length - 1], images[1]));
    return a.reduce<Poly<T>>(
      (sum, c, i) => polyAdd(field, sum, polyScale(field, images[i], c)),
      [],
    );
  };
}

/** For each degree that occurs, from the least, the product of the factors of that degree. */
function* distinctDegreeParts<T>(
  field: CountedField<T>,
  f: Poly<T>,
  frobenius: Frobenius<T>,
): Generator<{ part: Poly<T>; degree: number }> {
  const x = [field.zero, field.one];
  let [rest, power]: Poly<T>[] = [f, x];
  for (let degree = 1; 2 * degree < rest.length; degree++) {
    power = frobenius(power);
    const part = polyGcd(field, rest, polySub(field, power, x));
    if (part.length === 1) continue;
    yield { part, degree };
    rest = polyDivideMonic(field, rest, part).quotient;
  }
  if (rest.length > 1) yield { part: rest, degree: rest.length - 1 };
}

/** The monic irreducible factors of a monic squarefree f, without the kernel. */
export function cantorZassenhaus<T>(field: CountedField<T>, f: Poly<T>): Poly<T>[] {
  if (f.length === 2) return [f];
  const frobenius = frobeniusModulo(field, f);
  const rng = new Random();
  const split = (g: Poly<T>, degree: number): Poly<T>[] => {
    const residues = residueProduct(field, g);
    while (g.length - 1 > degree) {
      // The trace lies in GF(q) modulo each factor; its character, or its own trace, parts them.
      let conjugate: Poly<T> = polyTrim(
        field,
        g.slice(1).map(() => field.random(rng)),
      );
      let trace = conjugate;
      for (let j = 1; j < degree; j++) {
        conjugate = polyDivideMonic(field, frobenius(conjugate), g).remainder;
        trace = polyAdd(field, trace, conjugate);
      }
      let test = trace;
      if (field.characteristic === 2n) {
        for (let q = 2n; q < field.order; q *= 2n)
          test = polyAdd(field, residues.mul(test, test), trace);
      } else test = polySub(field, ringPower(residues, trace, field.order / 2n), residues.one);
      const part = polyGcd(field, g, test);
      if (part.length === 1 || part.length === g.length) continue;
      return [part, polyDivideMonic(field, g, part).quotient].flatMap((h) => split(h, degree));
    }
    return [g];
  };
  return [...distinctDegreeParts(field, f, frobenius)].flatMap(({ part, degree }) =>
    split(part, degree),
  );
}

/** The monic irreducible factors of a monic squarefree f. */
export function factorSquarefreeOverFinite<T>(field: CountedField<T>, f: Poly<T>): Poly<T>[] {
  if (typeof field.zero !== "number" || field.order !== field.characteristic)
    return cantorZassenhaus(field, f);
  return factorsModP(f as Poly<number>, Number(field.order)) as Poly<unknown>[] as Poly<T>[];
}

/** The degrees of the irreducible factors of a monic squarefree f, ascending. */
export function factorDegreesOverFinite<T>(field: CountedField<T>, f: Poly<T>): number[] {
  return [...distinctDegreeParts(field, f, frobeniusModulo(field, f))].flatMap(({ part, degree }) =>
    new Array<number>((part.length - 1) / degree).fill(degree),
  );
}

/** Whether a monic non-constant f is irreducible. */
export function isIrreducibleOverFinite<T>(field: CountedField<T>, f: Poly<T>): boolean {
  const [{ degree }] = distinctDegreeParts(field, f, frobeniusModulo(field, f));
  return degree === f.length - 1;
}
