// The search among small sums of a reduced basis, in doubles.
import { checkpoint, Random } from "@galoisjs/polys";

/** For each degree, so many of the shortest generators have their polynomials compared. */
const CANDIDATES = 4;
/** Conjugates that are closer than this, beside their size, count as equal. */
const TOLERANCE = 1e-9;

/** A sum of basis elements, each as its place and its sign. */
export type Sum = readonly (readonly [place: number, sign: number])[];

/**
 * A row has re + im of each conjugate of an element, so its squared length is the sum of their
 * squared absolute values. `mirror` pairs the complex conjugates. The sums that are given back seem to
 * generate the field, and come in the order of the sizes of their polynomials.
 */
export function shortGenerators(rows: readonly Float64Array[], mirror: readonly number[]): Sum[] {
  const n = rows.length;
  const most = CANDIDATES * n;
  const vectorOf = (sum: Sum): Float64Array => {
    const vector = new Float64Array(n);
    for (const [place, sign] of sum) for (let j = 0; j < n; j++) vector[j] += sign * rows[place][j];
    return vector;
  };
  /** The degree of the field over that of the element. */
  const repeats = (v: Float64Array): number => {
    const tolerance = TOLERANCE * v.reduce((most, c) => Math.max(most, Math.abs(c)), 0);
    let count = 0;
    for (let j = 0; j < n; j++)
      if (Math.abs(v[j] - v[0]) + Math.abs(v[mirror[j]] - v[mirror[0]]) <= tolerance) count++;
    return count;
  };
  const found: { sum: Sum; vector: Float64Array; length: number }[] = [];
  const consider = (sum: Sum): void => {
    const vector = vectorOf(sum);
    const length = dot(vector, vector);
    if (found.length === most && length >= found[most - 1].length) return;
    if (repeats(vector) > 1) return;
    found.splice(found.findLastIndex((other) => other.length <= length) + 1, 0, {
      sum,
      vector,
      length,
    });
    found.length = Math.min(found.length, most);
  };

  const lengths = rows.map((row) => dot(row, row));
  for (let i = 0; i < n; i++) consider([[i, 1]]);
  // A longer element may have the smaller polynomial, if its conjugates differ much in size.
  const singles = [...found];
  for (let i = 0; i < n; i++) {
    checkpoint();
    for (let j = 0; j < i; j++) {
      const cross = 2 * dot(rows[i], rows[j]);
      for (const sign of [1, -1]) {
        const bound = found[most - 1]?.length ?? Number.POSITIVE_INFINITY;
        if (lengths[i] + lengths[j] + sign * cross < bound)
          consider([
            [i, 1],
            [j, sign],
          ]);
      }
    }
  }
  // With many subfields a generator needs several summands. Each must make its field larger.
  const random = new Random(1);
  for (let trial = 0; n > 3 && trial < 2 * n; trial++) {
    let [sum, missing]: [Sum, number] = [[], n];
    for (let draw = 0; missing > 1 && draw < 4 * n; draw++) {
      const longer: Sum = [...sum, [random.below(n), 1 - 2 * random.below(2)]];
      const count = repeats(vectorOf(longer));
      if (count < missing) [sum, missing] = [longer, count];
    }
    if (sum.length > 2) consider(sum);
  }
  return [...new Set([...singles, ...found])]
    .map(({ sum, vector }) => ({ sum, key: sizeAndShape(vector, mirror) }))
    .sort(({ key: a }, { key: b }) => {
      const k = a.findIndex((c, i) => Math.abs(c - b[i]) > TOLERANCE);
      return k < 0 ? 0 : a[k] - b[k];
    })
    .map(({ sum }) => sum);
}

function dot(u: Float64Array, v: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < u.length; j++) sum += u[j] * v[j];
  return sum;
}

/**
 * About log2 of the length of the element's polynomial, after its mean is brought near zero. To settle
 * ties, its coefficients follow from the top, over that length, and with the sign of x that makes them least.
 */
function sizeAndShape(v: Float64Array, mirror: readonly number[]): number[] {
  const n = v.length;
  const mean = Math.round(v.reduce((a, b) => a + b) / n);
  const f = new Float64Array(n + 1).fill(1, 0, 1);
  let bits = 0;
  for (let j = 0; j < n; j++) {
    if (mirror[j] < j) continue;
    const [x, y] = [(v[j] + v[mirror[j]]) / 2 - mean, (v[j] - v[mirror[j]]) / 2];
    const [a, b] = mirror[j] === j ? [-x, 0] : [-2 * x, x * x + y * y];
    for (let k = n; k > 0; k--) f[k] += a * f[k - 1] + (k > 1 ? b * f[k - 2] : 0);
    const length = Math.sqrt(dot(f, f));
    for (let k = 0; k <= n; k++) f[k] /= length;
    bits += Math.log2(length);
  }
  const sign = -Math.sign(f.find((c, k) => k % 2 === 1 && Math.abs(c) > TOLERANCE) ?? -1);
  return [bits, ...f.map((c, k) => (k % 2 === 1 ? sign * c : c))];
}
