// Integer polynomials taken modulo a prime p < 2^26, computed in the WebAssembly kernel.
import { InputError } from "../errors.js";
import { type ModularKernel, modularKernel } from "../kernels/modular.js";
import { checkPrime, checkSmallPrime, residueOf, SMALL_PRIME_LIMIT } from "./prime-arithmetic.js";

/** Coefficients as integers of either type, from the constant term up. */
type Coefficients = readonly bigint[] | readonly number[];

function start(p: number, words: number): ModularKernel {
  checkSmallPrime(p);
  const kernel = modularKernel();
  kernel.begin(p, words);
  return kernel;
}

function writeResidues(kernel: ModularKernel, f: Coefficients, p: number): number {
  const address = kernel.reserve(f.length);
  const { words } = kernel;
  for (let i = 0; i < f.length; i++) words[(address >>> 2) + i] = residueOf(f[i], p);
  return address;
}

function checkModP(f: Coefficients, p: number): void {
  checkPrime(p);
  if (!Array.isArray(f) || !f.every((c) => typeof c === "bigint" || Number.isSafeInteger(c)))
    throw new InputError("expected a list of integers, constant term first");
}

function keepsDegree(f: Coefficients, p: number): boolean {
  return f.length > 0 && residueOf(f[f.length - 1], p) !== 0;
}

/**
 * The degrees of the irreducible factors of f modulo p, ascending: the cycle type of Frobenius.
 * Null if p divides the leading coefficient, or f is not squarefree modulo p.
 */
export function factorDegreesModP(f: Coefficients, p: number): number[] | null {
  checkModP(f, p);
  const n = f.length - 1;
  const kernel = start(p, 2 * f.length);
  if (!keepsDegree(f, p)) return null;
  if (n === 0) return [];
  const degrees = kernel.reserve(n);
  const count = kernel.call.factorSquarefree(writeResidues(kernel, f, p), n, degrees, 0);
  return count < 0 ? null : kernel.read(degrees, count);
}

/** Whether a non-constant f keeps its degree and is irreducible modulo p. */
export function isIrreducibleModP(f: Coefficients, p: number): boolean {
  const kernel = start(p, f.length);
  if (f.length < 2 || !keepsDegree(f, p)) return false;
  return kernel.call.factorSquarefree(writeResidues(kernel, f, p), f.length - 1, 0, 0) === 1;
}

/** The monic irreducible factors of f modulo p, by ascending degree; null as above. */
export function factorsModP(f: Coefficients, p: number): number[][] | null {
  checkModP(f, p);
  const n = f.length - 1;
  const kernel = start(p, 4 * f.length);
  if (!keepsDegree(f, p)) return null;
  if (n === 0) return [];
  const degrees = kernel.reserve(n);
  let address = kernel.reserve(2 * n);
  const count = kernel.call.factorSquarefree(writeResidues(kernel, f, p), n, degrees, address);
  if (count < 0) return null;
  return kernel.read(degrees, count).map((degree) => {
    address += 4 * (degree + 1);
    return kernel.read(address - 4 * (degree + 1), degree + 1);
  });
}

/** Writes integers that are, as a rule, residues already. */
function writeReduced(kernel: ModularKernel, f: ArrayLike<number>, p: number): number {
  const address = kernel.reserve(f.length);
  const { words } = kernel;
  for (let i = 0; i < f.length; i++) {
    const c = f[i];
    words[(address >>> 2) + i] = c >= 0 && c < p ? c : residueOf(c, p);
  }
  return address;
}

/** The product modulo p of two non-empty lists of integers, not trimmed. */
export function mulModP(f: ArrayLike<number>, g: ArrayLike<number>, p: number): number[] {
  const length = f.length + g.length - 1;
  const kernel = start(p, 2 * length);
  const out = kernel.reserve(length);
  const [a, b] = [writeReduced(kernel, f, p), writeReduced(kernel, g, p)];
  kernel.call.multiply(out, a, f.length, b, g.length);
  return kernel.read(out, length);
}

/** The monic gcd modulo p, or null if p divides a leading coefficient. */
export function gcdModP(f: Coefficients, g: Coefficients, p: number): number[] | null {
  const kernel = start(p, f.length + g.length);
  if (!keepsDegree(f, p) || !keepsDegree(g, p)) return null;
  const [a, b] = [writeResidues(kernel, f, p), writeResidues(kernel, g, p)];
  return kernel.read(a, kernel.call.gcd(a, f.length, b, g.length));
}

/** The resultant modulo p, or null if p divides a leading coefficient. */
export function resultantModP(f: Coefficients, g: Coefficients, p: number): number | null {
  const kernel = start(p, f.length + g.length);
  if (!keepsDegree(f, p) || !keepsDegree(g, p)) return null;
  const [a, b] = [writeResidues(kernel, f, p), writeResidues(kernel, g, p)];
  return kernel.call.resultant(a, f.length, b, g.length);
}

/**
 * The roots in the field GF(p)[y]/(m) of monic irreducible polynomials whose degrees divide that
 * of m. Each factor gives r, r^p, r^(p^2) and so on, in turn.
 */
export function rootsInExtension(
  factors: readonly (readonly number[])[],
  m: readonly number[],
  p: number,
): number[][] {
  const d = m.length - 1;
  const degrees = factors.map((g) => g.length - 1);
  const total = degrees.reduce((a, b) => a + b, 0);
  const kernel = start(p, (d + 3) * (total + 1));
  const out = kernel.reserve(total * d);
  const packed = kernel.write(([] as number[]).concat(...factors));
  kernel.call.findRoots(
    packed,
    kernel.write(degrees),
    factors.length,
    writeReduced(kernel, m, p),
    d,
    out,
  );
  const roots: number[][] = [];
  for (let i = 0; i < total; i++) roots.push(kernel.read(out + 4 * i * d, d));
  return roots;
}

const irreducibles = new Map<number, readonly number[]>();

/** A monic irreducible of degree d modulo p, sparse and with tiny non-negative coefficients. */
export function smallIrreducible(p: number, d: number): readonly number[] {
  const key = d * SMALL_PRIME_LIMIT + p;
  const known = irreducibles.get(key);
  if (known) return known;
  for (let base = Math.min(p, 4); ; base = Math.min(p, 2 * base)) {
    for (let index = d === 1 ? 0 : 1; index < base ** d; index++) {
      const m = new Array<number>(d + 1).fill(0);
      for (let i = 0, rest = index; rest > 0; i++, rest = Math.floor(rest / base))
        m[i] = rest % base;
      m[d] = 1;
      if ((d > 1 && m[0] === 0) || !isIrreducibleModP(m, p)) continue;
      if (irreducibles.size > 10_000) irreducibles.clear();
      irreducibles.set(key, m);
      return m;
    }
  }
}
