import { identity, type Perm, PermGroup } from "@galoisjs/perm-groups";
import { isSquare, signOfRoot, unitsModulo } from "../arithmetic/cyclotomic.js";
import { abs, squareRoot } from "../arithmetic/integers.js";
import { toLength } from "../arithmetic/polynomials.js";
import { integers } from "../arithmetic/rings.js";
import { demand } from "../claims.js";
import { modelOf } from "../stem.js";
import type { Method } from "./method.js";

/**
 * The model is the irreducible D_n(y, b) - a. With y = u + b/u, point i stands for ζ^i u, and the
 * group is one of maps i -> k i + t.
 */
export const checkDickson: Method = (equation, proof) => {
  const [scale, shift, a, b] = ["scale", "shift", "a", "b"].map((key) => proof.bigint(key));
  const f = modelOf(equation, scale, shift);
  const n = equation.degree;
  demand(
    n > 2 && shapePolynomial(n, a, b).every((c, i) => c === f[i]),
    "the polynomial does not have the shape",
  );
  const maps = b === 0n ? binomialMaps(n, a) : chebyshevMaps(n, a, b);
  let group = new PermGroup(n, []);
  for (const g of maps) if (!group.contains(g)) group = new PermGroup(n, [...group.generators, g]);
  return { group, parts: [identity(n)] };
};

/** D_n(y, b) - a, by the ratio of each coefficient to the one before. */
function shapePolynomial(n: number, a: bigint, b: bigint): bigint[] {
  const f = toLength(integers, [], n + 1).with(n, 1n);
  for (let i = n, j = 1; i >= 2; i -= 2, j++)
    f[i - 2] = (-f[i] * b * BigInt(i * (i - 1))) / BigInt(j * (n - j));
  return f.with(0, f[0] - a);
}

const affine = (n: number, k: number, t: number): Perm => identity(n).map((i) => (k * i + t) % n);

/** For the largest m such that u^(n/m), which is then ζ_2m √c, lies in the field of ζ. */
function binomialMaps(n: number, a: bigint): Perm[] {
  let maps = [affine(n, 1, 1), ...unitsModulo(n).map((k) => affine(n, k, 0))];
  // Throughout, a = -c^(m/2).
  for (let [m, c] = [2, -a]; n % m === 0; [m, c] = [2 * m, squareRoot(abs(c))]) {
    const sign = signOfRoot(c, 2 * n);
    const step = (k: number): number => ((k - 1) / 2 + (sign?.(k) === 1 ? 0 : m / 2)) % m;
    if (sign && step(n + 1) === 0)
      maps = [affine(n, 1, m), ...unitsModulo(n).map((k) => affine(n, k, step(k)))];
    if (!isSquare(c)) break;
  }
  return maps;
}

/** √Δ changes sign when u and b/u change places. For even n, √A does when t is odd. */
function chebyshevMaps(n: number, a: bigint, b: bigint): Perm[] {
  const delta = a * a - 4n * b ** BigInt(n);
  const half = 2n * b ** BigInt(n >> 1);
  const [A, B] = n % 2 === 0 ? [a + half, a - half] : [1n, delta];
  demand(
    !(n % 3 === 0 && isSquare(-3n * delta)) && !(n % 4 === 0 && (isSquare(-delta) || isSquare(-B))),
    "the theorem does not cover this shape",
  );
  const [ofA, ofB, ofDelta] = [A, B, delta].map((d) => signOfRoot(d, n));
  const maps = [affine(n, 1, n % 2 === 0 ? 2 : 1)];
  for (const k of unitsModulo(n)) {
    for (const x of ofA ? [ofA(k)] : [1, -1]) {
      for (const y of ofB ? [ofB(k)] : [1, -1]) {
        if (!ofDelta || ofDelta(k) === x * y)
          maps.push(affine(n, x === y ? k : n - k, x > 0 ? 0 : 1));
      }
    }
  }
  return maps;
}
