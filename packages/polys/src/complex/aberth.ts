import { checkpoint } from "../control/checkpoint.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import { bitLength, log2Abs } from "../integers/arithmetic.js";

/** A Gaussian integer. With a count of bits, the point (re + i im) / 2^bits. */
export type Gaussian = readonly [re: bigint, im: bigint];

/** Discs that each hold exactly one root. A real root has a real centre. */
export interface Isolation {
  readonly bits: number;
  readonly centres: readonly Gaussian[];
  /** Upper bounds on log2 of the radii, in units of 2^-bits. */
  readonly radii: readonly number[];
}

/** (re + i im) 2^exponent, in doubles. */
type Scaled = readonly [re: number, im: number, exponent: number];

function scaled([re, im]: Gaussian): Scaled {
  const [x, y] = [Number(re), Number(im)];
  if (Math.abs(x) + Math.abs(y) < 1e120) return [x, y, 0];
  const shift = Math.max(bitLength(re), bitLength(im)) - 60;
  return [Number(re >> BigInt(shift)), Number(im >> BigInt(shift)), shift];
}

export function log2Length(z: Gaussian): number {
  const [x, y, exponent] = scaled(z);
  return Math.log2(Math.hypot(x, y)) + exponent;
}

const minus = (a: Gaussian, b: Gaussian): Gaussian => [a[0] - b[0], a[1] - b[1]];

function fromDouble(x: number, exponent: number): bigint {
  return BigInt(Math.round(x * 2 ** 50)) << BigInt(exponent - 50);
}

/** Bini's starting points: a circle for each edge of the Newton polygon, as log2 radius and angle. */
function startingPoints(f: ZPoly): [number, number][] {
  const heights = f.map(log2Abs);
  const points: [number, number][] = [];
  for (let from = 0; from < f.length - 1; ) {
    const slope = (to: number): number => (heights[to] - heights[from]) / (to - from);
    let to = from + 1;
    for (let next = to + 1; next < f.length; next++) if (slope(next) >= slope(to)) to = next;
    for (let k = 0; k < to - from; k++) {
      points.push([-slope(to), (2 * Math.PI * k) / (to - from) + from + 0.7]);
    }
    from = to;
  }
  return points;
}

/**
 * f(z) and f'(z) by Horner's rule in fixed point. Each step truncates by less than 2 units, so both
 * errors are below 2 n^2 max(1, |z|)^n units, which is 2^noise.
 */
function evaluate(f: ZPoly, z: Gaussian, bits: number) {
  const [x, y] = z;
  const shift = BigInt(bits);
  const n = f.length - 1;
  let [a, b, c, d] = [f[n] << shift, 0n, 0n, 0n];
  for (let k = n - 1; k >= 0; k--) {
    [c, d] = [((c * x - d * y) >> shift) + a, ((c * y + d * x) >> shift) + b];
    [a, b] = [((a * x - b * y) >> shift) + (f[k] << shift), (a * y + b * x) >> shift];
  }
  const noise = 1.01 + 2 * Math.log2(n) + n * Math.max(0, log2Length(z) - bits + 1e-6);
  return { value: [a, b] as Gaussian, slope: [c, d] as Gaussian, noise };
}

/** Moves point i by Aberth's correction N / (1 - sum N / (z_i - z_j)); false if it has settled. */
function improve(f: ZPoly, points: Gaussian[], i: number, bits: number): boolean {
  const { value, slope, noise } = evaluate(f, points[i], bits);
  const [[a, b], [c, d]] = [value, slope];
  const norm = c * c + d * d;
  if (norm === 0n || log2Length(value) <= noise) return false;
  const shift = BigInt(bits);
  const newton: Gaussian = [((a * c + b * d) << shift) / norm, ((b * c - a * d) << shift) / norm];
  const [p, q, exponent] = scaled(newton);
  let [s, t] = [1, 0];
  for (const other of points) {
    const [u, v, gap] = scaled(minus(points[i], other));
    if (u === 0 && v === 0) continue;
    const factor = 2 ** Math.min(exponent - gap, 60) / (u * u + v * v);
    s -= (p * u + q * v) * factor;
    t -= (q * u - p * v) * factor;
  }
  const length = Math.hypot(s, t);
  const scale = length > 0 ? Math.round(Math.log2(length)) : 0;
  const [x, y] = (length > 0 ? [s / length, -t / length] : [1, 0]).map((part) =>
    fromDouble(length > 0 ? (part * 2 ** scale) / length : part, 50),
  );
  const down = BigInt(50 + scale);
  const step: Gaussian = [
    (newton[0] * x - newton[1] * y) >> down,
    (newton[0] * y + newton[1] * x) >> down,
  ];
  points[i] = minus(points[i], step);
  return log2Length(newton) > 4;
}

/** Some root lies within n |f(z) / f'(z)| of z. */
function inclusionRadius(f: ZPoly, z: Gaussian, bits: number): number {
  const { value, slope, noise } = evaluate(f, z, bits);
  if (log2Length(slope) < noise + 1) return Number.POSITIVE_INFINITY;
  const above = Math.max(log2Length(value), noise) + 1;
  const below = log2Length(slope) - 1;
  return Math.max(0, Math.log2(f.length - 1) + above - below + bits + 0.1);
}

/**
 * Isolates the roots of a squarefree f with f(0) != 0, each to `relativeBits` of its absolute value.
 *
 * The n discs each hold a root, so when they are disjoint each holds one. They are kept 16 radii
 * apart: then the mirror image of one that meets the real axis meets no other, and its root is real.
 */
export function isolateRoots(f: ZPoly, relativeBits: number): Isolation {
  const starts = startingPoints(f);
  const tiny = Math.max(0, Math.ceil(-starts[0][0]));
  let bits = tiny + 96;
  let points = starts.map(([radius, angle]): Gaussian => {
    const length = 2 ** (radius - Math.floor(radius));
    const exponent = bits + Math.floor(radius);
    return [
      fromDouble(length * Math.cos(angle), exponent),
      fromDouble(length * Math.sin(angle), exponent),
    ];
  });
  for (;;) {
    let moving = points.map((_, i) => i);
    // Towards a cluster the points gain only a bit or so in each round.
    for (let round = 0; moving.length > 0 && round < bits + 4 * f.length; round++) {
      moving = moving.filter((i) => {
        checkpoint();
        return improve(f, points, i, bits);
      });
    }
    const radii = points.map((z) => inclusionRadius(f, z, bits));
    const isolated = points.every(
      (z, i) =>
        radii[i] < log2Length(z) - relativeBits &&
        points.every((other, j) => i === j || log2Length(minus(z, other)) > radii[i] + 4),
    );
    if (isolated) {
      const centres = points.map(([x, y], i): Gaussian => [x, log2Abs(y) <= radii[i] ? 0n : y]);
      return { bits, centres, radii };
    }
    const missing = tiny + relativeBits + 96 - bits;
    const more = missing > 0 ? Math.min(bits, Math.max(missing, 32)) : bits;
    // The nudge parts points that have met, and frees those that are caught on a line of symmetry.
    points = points.map(([x, y], i) => [
      ((x << 8n) + BigInt(i + 1)) << BigInt(more - 8),
      ((y << 8n) + BigInt(((i * i) % 7) + 1)) << BigInt(more - 8),
    ]);
    bits += more;
  }
}
