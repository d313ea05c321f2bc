// Complex roots for a lattice, with no bound on their errors: a bad one only gives a larger polynomial.
import { checkpoint, type ZPoly } from "@galoisjs/polys";
import { log2Abs } from "@galoisjs/polys/integers";

/** (re + i im) / 2^bits. */
export type Point = readonly [re: bigint, im: bigint];

/** Doubles serve as a start if their errors are this far below the distances between the roots. */
const MARGIN = 2 ** -6;

/** Aberth's iteration in doubles, with log2 of each root's condition; null if they are too coarse. */
function roughRoots(g: ZPoly): { x: number; y: number; error: number }[] | null {
  const n = g.length - 1;
  const c = g.map(Number);
  const [xs, ys, errors] = [0, 1, 2].map(() => new Float64Array(n));
  const centre = -c[n - 1] / n;
  const radius = Math.abs(c.reduceRight((value, a) => value * centre + a)) ** (1 / n) || 1;
  for (let i = 0; i < n; i++) {
    xs[i] = centre + radius * Math.cos((2 * Math.PI * i) / n + 0.7);
    ys[i] = radius * Math.sin((2 * Math.PI * i) / n + 0.7);
  }
  for (let round = 0, moving = n; moving > 0; round++) {
    if (round > 200) return null;
    for (let i = 0; i < n; i++) {
      if (errors[i] > 0) continue;
      const x = xs[i];
      const y = ys[i];
      const length = Math.sqrt(x * x + y * y);
      let a = 1;
      let b = 0;
      let u = 0;
      let v = 0;
      let size = 1;
      for (let k = n - 1; k >= 0; k--) {
        const slope = u * x - v * y + a;
        v = u * y + v * x + b;
        u = slope;
        const value = a * x - b * y + c[k];
        b = a * y + b * x;
        a = value;
        size = size * length + Math.abs(c[k]);
      }
      const noise = size * 2 ** -51;
      if (!(noise < 1e130)) return null;
      const norm = a * a + b * b;
      if (norm <= noise * noise) {
        errors[i] = noise / Math.hypot(u, v);
        moving--;
        continue;
      }
      let s = (u * a + v * b) / norm;
      let t = (v * a - u * b) / norm;
      for (let j = 0; j < n; j++) {
        if (j === i) continue;
        const dx = x - xs[j];
        const dy = y - ys[j];
        const gap = dx * dx + dy * dy;
        s -= dx / gap;
        t += dy / gap;
      }
      xs[i] -= s / (s * s + t * t);
      ys[i] += t / (s * s + t * t);
    }
  }
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const gap = Math.abs(xs[i] - xs[j]) + Math.abs(ys[i] - ys[j]);
      if (j !== i && !(errors[i] < MARGIN * gap)) return null;
    }
  }
  const roots = Array.from(xs, (x, i) => {
    const y = Math.abs(ys[i]) < 4 * errors[i] ? 0 : ys[i];
    return { x, y, error: errors[i] };
  });
  const count = (sign: number): number => roots.filter(({ y }) => Math.sign(y) === sign).length;
  return count(1) === count(-1) ? roots.filter(({ y }) => y >= 0) : null;
}

/** Newton's step at a point with `bits` after the point. */
function newtonStep(g: ZPoly, [x, y]: Point, bits: number): Point {
  const shift = BigInt(bits);
  const n = g.length - 1;
  if (y === 0n) {
    let [a, u] = [1n << shift, 0n];
    for (let k = n - 1; k >= 0; k--) {
      u = ((u * x) >> shift) + a;
      a = ((a * x) >> shift) + (g[k] << shift);
    }
    return [u === 0n ? 0n : (a << shift) / u, 0n];
  }
  let [a, b, u, v] = [1n << shift, 0n, 0n, 0n];
  for (let k = n - 1; k >= 0; k--) {
    const slope = ((u * x - v * y) >> shift) + a;
    v = ((u * y + v * x) >> shift) + b;
    u = slope;
    const value = ((a * x - b * y) >> shift) + (g[k] << shift);
    b = (a * y + b * x) >> shift;
    a = value;
  }
  const norm = u * u + v * v || 1n;
  return [((a * u + b * v) << shift) / norm, ((b * u - a * v) << shift) / norm];
}

/**
 * The real roots of a monic squarefree g and those above the axis, to about `bits` after the point.
 * Null if doubles cannot tell them apart.
 */
export function conjugatesFromDoubles(g: ZPoly, bits: number): Point[] | null {
  const rough = roughRoots(g);
  if (!rough) return null;
  const points: Point[] = [];
  for (const { x, y, error } of rough) {
    checkpoint();
    // Horner's rule in fixed point loses no more bits than it did in doubles.
    const guard = 16 + Math.max(0, Math.ceil(53 + Math.log2(error)));
    let precision = 128;
    let point = [x, y].map((part) => BigInt(Math.round(part * 2 ** precision))) as unknown as Point;
    for (let known = -Math.log2(error), steps = 0; known < bits; steps++) {
      if (steps > 40) return null;
      const next = Math.ceil(Math.min(bits, 2 * Math.max(known, 24))) + guard;
      const shift = BigInt(next - precision);
      point = [point[0] << shift, point[1] << shift];
      precision = next;
      const step = newtonStep(g, point, precision);
      point = [point[0] - step[0], point[1] - step[1]];
      const before = precision - Math.max(log2Abs(step[0]), log2Abs(step[1]));
      known = Math.min(precision - guard, 2 * before - 16);
    }
    const shift = BigInt(bits - precision);
    points.push([point[0] << shift, point[1] << shift]);
  }
  return points;
}
