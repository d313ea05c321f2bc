import type { ZPoly } from "@galoisjs/polys";
import { bigInverseMod, bigMod, zMul, zTrim } from "@galoisjs/polys/internal";

/**
 * A lattice between Z[a] and the integers of Q(a), by a triangular basis. Element i is a monic
 * polynomial of degree i in a, over a denominator that divides the next one.
 */
export type Order = readonly { readonly numerator: ZPoly; readonly denominator: bigint }[];

export function equationOrder(degree: number): Order {
  return Array.from({ length: degree }, (_, i) => ({
    numerator: [...new Array<bigint>(i).fill(0n), 1n],
    denominator: 1n,
  }));
}

export const denominatorOf = (order: Order): bigint => order[order.length - 1].denominator;

/** The element with these coordinates, times `denominatorOf(order)`. */
export function numeratorOf(order: Order, coordinates: readonly bigint[]): bigint[] {
  const sum = order.map(() => 0n);
  coordinates.forEach((c, i) => {
    if (c === 0n) return;
    const { numerator, denominator } = order[i];
    const scale = c * (denominatorOf(order) / denominator);
    for (let j = 0; j <= i; j++) sum[j] += scale * numerator[j];
  });
  return sum;
}

/** The coordinates of the product of two elements of a ring, which are given by `numeratorOf`. */
export function productCoordinates(order: Order, g: ZPoly, a: ZPoly, b: ZPoly): bigint[] {
  const rest = zMul(zTrim([...a]), zTrim([...b]));
  const degree = order.length;
  while (rest.length > degree) {
    const top = rest.pop() ?? 0n;
    const start = rest.length - degree;
    for (let j = 0; top !== 0n && j < degree; j++) if (g[j] !== 0n) rest[start + j] -= top * g[j];
  }
  const square = denominatorOf(order) ** 2n;
  const coordinates = order.map(() => 0n);
  for (let i = rest.length - 1; i >= 0; i--) {
    const [top, { numerator, denominator }] = [rest[i], order[i]];
    coordinates[i] = top / (square / denominator);
    if (top !== 0n) for (let j = 0; j < i; j++) rest[j] -= top * numerator[j];
  }
  return coordinates;
}

/** The sum of two orders whose denominators are coprime. */
export function sumOfOrders(first: Order, second: Order): Order {
  return first.map((a, i) => {
    const b = second[i];
    if (a.denominator === 1n || b.denominator === 1n) return a.denominator === 1n ? b : a;
    const denominator = a.denominator * b.denominator;
    const unit = a.denominator * bigInverseMod(a.denominator, b.denominator);
    const numerator = a.numerator.map((c, j) =>
      bigMod(c + unit * (b.numerator[j] - c), denominator),
    );
    return { numerator, denominator };
  });
}
