import { ringPower } from "@galoisjs/polys";
import type { Padic } from "@galoisjs/polys/padic";
import type { RationalEquation } from "../fields/rationals/equation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { rootOfUnity } from "../stem/roots-of-unity.js";
import type { AffineGroup } from "./group.js";
import { splitPrimes } from "./lagrange.js";
import type { Shape } from "./shape.js";

/** Numbers the roots by their values of y, at a prime that holds ζ. */
export function numberRoots(
  equation: RationalEquation,
  shape: Shape,
  { m, c }: AffineGroup,
): { place: RationalPlace; ordering: number[] } {
  const n = equation.degree;
  for (const primes = splitPrimes(equation.polynomial); ; ) {
    const { p, type } = primes.next().value;
    if (type[type.length - 1] > 2 || shape.scale % BigInt(p) === 0n || !equation.accepts(p))
      continue;
    const place = equation.open(p);
    const { ring } = place.residues();
    const ys = place.residuesIn(shape);
    const positions = new Map(ys.map((y, i) => [y.join(), i]));

    // With s = ζ + 1/ζ, the two neighbours of y have the sum s y and the product y^2 + b (s^2 - 4).
    const zeta = rootOfUnity(n, p);
    const s = zeta + (zeta ** BigInt(n - 1) % BigInt(p));
    const product = ring.add(ring.mul(ys[0], ys[0]), ring.fromInteger(shape.b * (s * s - 4n)));
    const next = ys.find((y) =>
      ring.equals(ring.mul(y, ring.sub(ring.scale(ys[0], s), y)), product),
    );
    const list = [ys[0], next as Padic];
    for (let i = 1; i < 2 * n; i++) list.push(ring.sub(ring.scale(list[i], s), list[i - 1]));
    // Point 0 must have u^(2n/m) = ζ^(n/m) c.
    const power = (i: number, k: number): Padic => ringPower(ring, list[i], (k * n) / m);
    const first = c
      ? list.findIndex((_, i) => ring.equals(power(i, 3), ring.scale(power(i + 1, 1), c)))
      : 0;
    const ordering = list.slice(first, first + n).map((y) => positions.get(y.join()) as number);
    if (new Set(ordering).size < n)
      throw new Error("the roots do not have the shape that was proved");
    return { place, ordering };
  }
}
