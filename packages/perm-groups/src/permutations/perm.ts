import { InputError, LimitError } from "@galoisjs/polys";

/** The images of the points 0, 1, ... Permutations act on the right. */
export type Perm = readonly number[];

export const MAX_DEGREE = 1_000_000;

/** For messages. An object may have no text, or a huge one. */
export const shown = (value: unknown): string =>
  typeof value === "number" || value == null ? `${value}` : `a value of type ${typeof value}`;

export function checkList<T>(list: readonly T[], what: string): readonly T[] {
  if (Array.isArray(list)) return list;
  throw new InputError(`${what} must be an array`);
}

export function checkDegree(degree: number): void {
  if (!Number.isInteger(degree) || degree < 0) {
    throw new InputError(`a degree must be a whole number, 0 or more, not ${shown(degree)}`);
  }
  if (degree > MAX_DEGREE) {
    throw new LimitError(`degree ${degree} is past the limit of ${MAX_DEGREE} points`);
  }
}

/** Throws unless `points` are distinct points below `degree`. */
export function checkPoints(points: readonly number[], degree: number, what: string): void {
  checkList(points, what);
  const seen = new Array<boolean>(degree).fill(false);
  for (const point of points) {
    if (!Number.isInteger(point) || point < 0 || point >= degree) {
      throw new InputError(
        `${what} holds ${shown(point)}, which is not in the range 0 to ${degree - 1}`,
      );
    }
    if (seen[point]) throw new InputError(`${what} holds ${point} twice`);
    seen[point] = true;
  }
}

/** A quick way past the check, with a bit for each point. */
function isSmallPerm(g: Perm, degree: number): boolean {
  if (!Array.isArray(g) || g.length !== degree || degree > 31) return false;
  let seen = 0;
  for (let i = 0; i < degree; i++) {
    const point = g[i];
    if (typeof point === "number" && (point & 31) === point) seen |= 1 << point;
  }
  return seen === ~(-1 << degree);
}

export function checkPerm(g: Perm, degree: number): void {
  if (isSmallPerm(g, degree)) return;
  checkPoints(g, degree, "a permutation");
  if (g.length !== degree) {
    throw new InputError(`expected a permutation of degree ${degree}, not of degree ${g.length}`);
  }
}

export function identity(degree: number): number[] {
  const result = new Array<number>(degree);
  for (let i = 0; i < degree; i++) result[i] = i;
  return result;
}

/** Unlike `slice`, it gives an array of small integers in V8 even when `a` is frozen. */
export function copyPerm(a: Perm): number[] {
  const result = new Array<number>(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i];
  return result;
}

/** First `a`, then `b`. */
export function multiply(a: Perm, b: Perm): number[] {
  const n = a.length;
  if (b.length !== n) throw new InputError(`cannot multiply degree ${n} by degree ${b.length}`);
  const result = new Array<number>(n);
  for (let i = 0; i < n; i++) result[i] = b[a[i]];
  return result;
}

export function inverse(a: Perm): number[] {
  const result = new Array<number>(a.length);
  for (let i = 0; i < a.length; i++) result[a[i]] = i;
  return result;
}

/** g^-1 a g. */
export function conjugate(a: Perm, g: Perm): number[] {
  const n = a.length;
  if (g.length !== n) throw new InputError(`cannot conjugate degree ${n} by degree ${g.length}`);
  const result = new Array<number>(n);
  for (let i = 0; i < n; i++) result[g[i]] = g[a[i]];
  return result;
}

/** a^-1 b^-1 a b. */
export function commutator(a: Perm, b: Perm): number[] {
  const result = new Array<number>(a.length);
  for (let i = 0; i < a.length; i++) result[a[b[i]]] = b[a[i]];
  return result;
}

export function power(a: Perm, exponent: number | bigint): number[] {
  if (typeof exponent !== "bigint" && !Number.isSafeInteger(exponent)) {
    throw new InputError(`an exponent must be an exact integer, not ${shown(exponent)}`);
  }
  const result = identity(a.length);
  for (const cycle of cycles(a)) {
    const length = cycle.length;
    const rest =
      typeof exponent === "number" ? exponent % length : Number(exponent % BigInt(length));
    for (let i = 0; i < length; i++) result[cycle[i]] = cycle[(i + rest + length) % length];
  }
  return result;
}

export function isIdentity(a: Perm): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== i) return false;
  return true;
}

export function commute(a: Perm, b: Perm): boolean {
  for (let i = 0; i < a.length; i++) if (a[b[i]] !== b[a[i]]) return false;
  return true;
}

/** The cycles of length 2 or more, each from its least point, in order of that point. */
export function cycles(a: Perm): number[][] {
  const seen = new Array<boolean>(a.length).fill(false);
  const result: number[][] = [];
  for (let start = 0; start < a.length; start++) {
    if (seen[start] || a[start] === start) continue;
    const cycle: number[] = [];
    for (let i = start; seen[i] === false; i = a[i]) {
      seen[i] = true;
      cycle.push(i);
    }
    result.push(cycle);
  }
  return result;
}

/** The lengths of all cycles, fixed points included, ascending. */
export function cycleType(a: Perm): number[] {
  const seen = new Array<boolean>(a.length).fill(false);
  const lengths: number[] = [];
  for (let start = 0; start < a.length; start++) {
    let length = 0;
    for (let i = start; seen[i] === false; i = a[i], length++) seen[i] = true;
    if (length === 0) continue;
    let at = lengths.length;
    for (; at > 0 && lengths[at - 1] > length; at--) lengths[at] = lengths[at - 1];
    lengths[at] = length;
  }
  return lengths;
}

/** For each point, the length of its cycle. */
export function cycleLengths(a: Perm): number[] {
  const lengths = new Array<number>(a.length).fill(1);
  for (const cycle of cycles(a)) for (const point of cycle) lengths[point] = cycle.length;
  return lengths;
}

export function sign(a: Perm): 1 | -1 {
  const seen = new Array<boolean>(a.length).fill(false);
  let transpositions = 0;
  for (let start = 0; start < a.length; start++) {
    if (seen[start]) continue;
    seen[start] = true;
    for (let i = a[start]; seen[i] === false; i = a[i], transpositions++) seen[i] = true;
  }
  return transpositions % 2 === 0 ? 1 : -1;
}

export function permOrder(a: Perm): bigint {
  let order = 1n;
  for (const length of new Set(cycleType(a))) {
    const rest = Number(order % BigInt(length));
    let factor = 1;
    while ((rest * factor) % length !== 0) factor++;
    order *= BigInt(factor);
  }
  return order;
}

/** A string that is equal for equal lists of points: a key for a `Map`. */
export function permKey(a: readonly number[]): string {
  if (a.length > 4096) return a.join();
  for (let i = 0; i < a.length; i++) if (a[i] > 0xfffe) return `\uffff${a.join()}`;
  return String.fromCharCode.apply(null, a as number[]);
}

/** `a` on the first points and `b` on the points after them. */
export function directSum(a: Perm, b: Perm): number[] {
  const n = a.length;
  const result = new Array<number>(n + b.length);
  for (let i = 0; i < n; i++) result[i] = a[i];
  for (let i = 0; i < b.length; i++) result[n + i] = n + b[i];
  return result;
}

/** The permutation of `degree` points with one cycle. */
export function cyclePerm(degree: number, cycle: readonly number[]): number[] {
  const result = identity(degree);
  for (let i = 0; i < cycle.length; i++) result[cycle[i]] = cycle[(i + 1) % cycle.length];
  return result;
}
