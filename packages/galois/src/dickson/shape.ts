import type { ZPoly } from "@galoisjs/polys";
import { centredModel, type Model, modelPolynomial } from "../fields/rationals/model.js";

/**
 * The roots of the model are those of D_n(y, b) = a. Dickson's polynomial has
 * D_n(u + b/u, b) = u^n + (b/u)^n, so it is y^n for b = 0, and Chebyshev's for b = 1.
 */
export interface Shape extends Model {
  readonly a: bigint;
  readonly b: bigint;
}

/** D_n(y, b) - a. */
export function shapePolynomial(n: number, a: bigint, b: bigint): ZPoly {
  const f = new Array<bigint>(n + 1).fill(0n).with(n, 1n);
  for (let i = n, j = 1; i > 1; i -= 2, j++)
    f[i - 2] = (-f[i] * b * BigInt(i * (i - 1))) / BigInt(j * (n - j));
  return f.with(0, f[0] - a);
}

/** Whether the cubes of the centred roots sum to zero, as they do for a shape. It costs next to nothing. */
export function hasEvenCubes(f: ZPoly): boolean {
  const n = BigInt(f.length - 1);
  const [c3, c2, c1, c0] = f.slice(-4);
  return 3n * n * c0 * (n * c0 * c3 - (n - 2n) * c1 * c2) === (1n - n) * (n - 2n) * c1 ** 3n;
}

/** The shape, if a linear function of the root of f is such a y. */
export function evidentShape(f: ZPoly): Shape | null {
  const n = f.length - 1;
  const d = BigInt(n);
  let model = centredModel(f);
  if ((modelPolynomial(f, model) as ZPoly)[n - 2] % d !== 0n)
    model = { scale: model.scale * d, shift: model.shift * d };
  const g = modelPolynomial(f, model) as ZPoly;
  const b = -g[n - 2] / d;
  const known = shapePolynomial(n, 0n, b);
  return known.every((c, i) => i === 0 || c === g[i]) ? { ...model, a: known[0] - g[0], b } : null;
}
