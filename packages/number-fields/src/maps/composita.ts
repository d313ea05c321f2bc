// Two fields K and L lie in a larger one in as many ways as the polynomial of L has factors over K.
import {
  type AlgebraicNumber,
  integers,
  LimitError,
  type NumberField,
  type Poly,
  type Rational,
  rationals,
  type ZPoly,
} from "@galoisjs/polys";
import { smallGcd } from "@galoisjs/polys/integers";
import { numberFieldOfIrreducible, powerSums, zSquarefreePart } from "@galoisjs/polys/internal";
import { SparseEchelon, toDense, toSparse } from "@galoisjs/polys/linear";
import {
  clearDenominators,
  polyAdd,
  polyCompose,
  polyDivideMonic,
  polyScale,
} from "@galoisjs/polys/univariate";
import { imageOf } from "../elements/image.js";
import { withPowerSums, withTraces } from "../elements/traces.js";
import { Order } from "../orders/order.js";
import { reducedGenerator } from "../reduction/small-polynomial.js";
import { factorsIn } from "./embeddings.js";

/** The images of the generators grow as the cube of the degree. */
const MAX_COMPOSITUM_DEGREE = 200;

/** A field, and an element that goes with each of two others. */
export interface Span {
  readonly polynomial: ZPoly;
  readonly first: AlgebraicNumber;
  readonly second: AlgebraicNumber;
}

/** The polynomials over K of the integral generator of L. */
function relations(K: NumberField, L: NumberField): Poly<AlgebraicNumber>[] {
  const { monic } = new Order(L);
  if (smallGcd(K.degree, L.degree) === 1) return [monic.map(K.fromInteger)];
  return factorsIn(K, monic);
}

function checkDegree(degree: number): void {
  if (degree <= MAX_COMPOSITUM_DEGREE) return;
  throw new LimitError(
    `a compositum of degree ${degree} or more is past the limit of ${MAX_COMPOSITUM_DEGREE}`,
  );
}

/** Each field that K and L generate, with the images in it of their generators. */
export function compositaOf(K: NumberField, L: NumberField): Span[] {
  checkDegree((K.degree * L.degree) / smallGcd(K.degree, L.degree));
  const all = relations(K, L);
  for (const h of all) checkDegree(K.degree * (h.length - 1));
  const [leadK, leadL] = [K, L].map(({ modulus, degree }) => modulus[degree]);
  const a = K.element([0n, leadK]);
  return all.map((h) => {
    // The generator is c = b + k a, for the integral generators a and b. Few k are bad.
    for (let k = 0n; ; k = k > 0n ? -k : 1n - k) {
      const shifted = polyCompose(K, h, [K.mul(a, K.fromInteger(-k)), K.one]);
      const sums = powerSums(K, shifted, K.degree * (h.length - 1));
      const F = withPowerSums(sums.map((sum) => K.trace(sum).num));
      if (!F) throw new Error("a sum of two integers is not integral");
      if (zSquarefreePart(F).length < F.length) continue;
      const traces = sums.slice(0, -1).map((sum) => K.trace(K.mul(a, sum)).num);
      const { polynomial, inverse } = reducedGenerator(F);
      const M = numberFieldOfIrreducible(polynomial);
      const first = imageOf(withTraces(numberFieldOfIrreducible(F), traces), M, inverse());
      const second = M.sub(inverse(), M.mul(first, M.fromInteger(k)));
      return {
        polynomial,
        first: M.element(first.num, first.den * leadK),
        second: M.element(second.num, second.den * leadL),
      };
    }
  });
}

/** A basis of the polynomials over Z, of degree below `degree`, that are constant modulo h. */
function constantsModulo(K: NumberField, h: Poly<AlgebraicNumber>, degree: number): ZPoly[] {
  if (h.length > degree) return [[1n]];
  const width = K.degree * (h.length - 2);
  const echelon = new SparseEchelon(rationals, width + degree);
  let power: Poly<AlgebraicNumber> = [K.one];
  for (let j = 0; j < degree; j++) {
    const row: Rational[] = h.slice(2).flatMap((_, i) => K.coordinates(power[i + 1] ?? K.zero));
    for (let i = degree - 1; i >= 0; i--) row.push(i === j ? rationals.one : rationals.zero);
    echelon.add(toSparse(rationals, row));
    power = polyDivideMonic(K, [K.zero, ...power], h).remainder;
  }
  return echelon.reducedRows(echelon.leads.filter((lead) => lead >= width)).map((row) =>
    clearDenominators(
      toDense(rationals, row, width + degree)
        .slice(width)
        .reverse(),
    ),
  );
}

/** The part that K and L share in each compositum, with its generator in each of them. */
export function intersectionsOf(K: NumberField, L: NumberField): Span[] {
  const order = new Order(L);
  return relations(K, L).map((h) => {
    const basis = constantsModulo(K, h, L.degree).sort((a, b) => sizeOf(b) - sizeOf(a));
    // A proper subfield holds this sum for fewer values of t than the basis has elements.
    for (let t = 0n; ; t++) {
      const sum = basis.reduce((c, b) => polyAdd(integers, polyScale(integers, c, t), b), []);
      const second = order.element(sum);
      const minimal = zSquarefreePart(L.characteristicPolynomial(second).map(({ num }) => num));
      if (minimal.length <= basis.length) continue;
      const [first = K.zero] = polyDivideMonic(K, sum.map(K.fromInteger), h).remainder;
      const { polynomial, root } = reducedGenerator(minimal);
      return { polynomial, first: imageOf(root, K, first), second: imageOf(root, L, second) };
    }
  });
}

const sizeOf = (f: ZPoly): number => f.findLastIndex((c) => c !== 0n);
