// The calls into the kernel's arithmetic modulo p^k (assembly/digits.ts).
import type { ZPoly } from "../integer-polynomials/multiply.js";
import { KERNEL_WORDS } from "../kernels/load.js";
import { type ModularKernel, modularKernel } from "../kernels/modular.js";
import { SMALL_PRIME_LIMIT } from "../modular/prime-arithmetic.js";
import type { RegisterCode } from "./register-code.js";

type Padic = readonly bigint[];

/** (Z/modulus)[y]/(polynomial). */
interface KernelRing {
  readonly polynomial: readonly number[];
  readonly degree: number;
  readonly modulus: bigint;
}

/** Past this many bits the engine's subquadratic `bigint` products beat the kernel's. */
const KERNEL_BITS = 16_000;

/** How the kernel holds a number modulo p^precision. */
export interface DigitLayout {
  readonly p: number;
  readonly precision: number;
  /** The base of the digits, p^exponent. */
  readonly base: number;
  readonly exponent: number;
  /** The power of p that the top digit is taken modulo. */
  readonly topBase: number;
  /** 32-bit words for a signed number in binary. */
  readonly width: number;
}

/**
 * The largest base at which the kernel is exact for a sum of `products` products of numbers, or null
 * if it should not be used. The range, with its proof, is at the head of assembly/digits.ts.
 */
export function digitLayout(p: number, precision: number, products: number): DigitLayout | null {
  const bits = precision * Math.log2(p);
  if (bits > KERNEL_BITS || !(p >= 2 && p < SMALL_PRIME_LIMIT)) return null;
  let [base, exponent] = [p, 1];
  for (; base * p <= 2 ** 30; exponent++) base *= p;
  for (; exponent >= 1; exponent--, base /= p) {
    const digits = Math.ceil(precision / exponent);
    const load = products * digits * base;
    // The sum must fit 64 bits, and its quotient by the base must be found well enough in a double.
    if (!(load * base <= 2 ** 64 && load <= 2 ** 46)) continue;
    let topBase = base;
    for (let extra = digits * exponent - precision; extra > 0; extra--) topBase /= p;
    return { p, precision, base, exponent, topBase, width: 2 * Math.ceil((bits + 1.5) / 64) };
  }
  return null;
}

/**
 * How many products of coefficients, with their weights, reach one coordinate of a product modulo m.
 * Infinite if the kernel cannot hold m.
 */
export function productWeight(m: readonly number[]): number {
  if (m.some((c) => (c | 0) !== c)) return Number.POSITIVE_INFINITY;
  const d = m.length - 1;
  const weights: number[] = [];
  for (let k = 0; k < 2 * d - 1; k++) weights.push(Math.min(k + 1, 2 * d - 1 - k));
  for (let k = 2 * d - 2; k >= d; k--) {
    for (let j = 0; j < d; j++) if (m[j] !== 0) weights[k - d + j] += Math.abs(m[j]) * weights[k];
  }
  return Math.max(...weights);
}

function start(layout: DigitLayout, words: number, accumulators: number): ModularKernel {
  const kernel = modularKernel();
  kernel.begin(layout.p, words);
  kernel.call.startDigits(
    layout.base,
    layout.exponent,
    layout.precision,
    accumulators,
    layout.width,
  );
  return kernel;
}

export function startRing(ring: KernelRing, layout: DigitLayout, words: number): ModularKernel {
  const kernel = start(layout, words + ring.degree, 2 * ring.degree - 1);
  kernel.call.setModulus(kernel.write(ring.polynomial), ring.degree);
  return kernel;
}

/** Appends numbers to a list, each brought below the modulus in absolute value. */
export function appendReduced(
  list: bigint[],
  numbers: readonly bigint[],
  modulus: bigint,
): bigint[] {
  for (const n of numbers) list.push(n >= 0n && n < modulus ? n : n % modulus);
  return list;
}

export function readElements(
  kernel: ModularKernel,
  address: number,
  width: number,
  d: number,
  count: number,
): Padic[] {
  const elements: Padic[] = [];
  for (let i = 0; i < count; i++)
    elements.push(kernel.readIntegers(address + 4 * i * d * width, width, d));
  return elements;
}

/** Whether so many elements, as digits and in binary, leave half of the kernel's memory free. */
export function hasRoomFor(elements: number, degree: number, layout: DigitLayout): boolean {
  const stride = 8 + Math.ceil(layout.precision / layout.exponent);
  return elements * degree * (stride + layout.width) < KERNEL_WORDS / 2;
}

export function runInKernel(
  ring: KernelRing,
  layout: DigitLayout,
  code: RegisterCode,
  inputs: readonly Padic[],
  perms: readonly (readonly number[])[],
): Padic[] {
  const { width, topBase } = layout;
  const { steps, variables, constants } = code;
  const numbers: bigint[] = [];
  for (const input of inputs) appendReduced(numbers, input, ring.modulus);
  appendReduced(numbers, constants, ring.modulus);
  const outWords = perms.length * ring.degree * width;
  const permWords = perms.length * variables;
  const kernel = startRing(
    ring,
    layout,
    steps.length + numbers.length * width + permWords + outWords,
  );
  const table = kernel.reserve(permWords);
  const { words } = kernel;
  let next = table >>> 2;
  for (const perm of perms) for (let i = 0; i < variables; i++) words[next++] = perm[i];
  const out = kernel.reserve(outWords);
  // biome-ignore format: grouped as code, inputs, permutations, output
  kernel.call.runProgram(
    kernel.write(steps), steps.length / 4, code.registers, code.result, variables, constants.length,
    kernel.writeIntegers(numbers, width), inputs.length,
    table, perms.length,
    out, width, topBase,
  );
  return readElements(kernel, out, width, ring.degree, perms.length);
}

/** The roots of f in the Frobenius orbits of the given residues, orbit after orbit. */
export function liftOrbitsInKernel(
  ring: KernelRing,
  layout: DigitLayout,
  f: ZPoly,
  orbits: readonly { readonly size: number; readonly residue: readonly number[] }[],
): Padic[] {
  const { width, topBase, precision } = layout;
  const numbers = appendReduced([], [...f, ...ring.polynomial.map(BigInt)], ring.modulus);
  const entries: number[] = [];
  let count = 0;
  for (const { size, residue } of orbits) {
    entries.push(size, ...residue);
    count += size;
  }
  const outWords = count * ring.degree * width;
  const kernel = startRing(ring, layout, numbers.length * width + entries.length + outWords);
  const out = kernel.reserve(outWords);
  const [source, table] = [kernel.writeIntegers(numbers, width), kernel.write(entries)];
  kernel.call.liftOrbits(
    source,
    f.length - 1,
    table,
    orbits.length,
    precision,
    out,
    width,
    topBase,
  );
  return readElements(kernel, out, width, ring.degree, count);
}

/** The monic factors of f modulo p^precision that lie above the given ones modulo p. */
export function liftFactorsInKernel(
  layout: DigitLayout,
  modulus: bigint,
  f: ZPoly,
  factors: readonly (readonly number[])[],
): ZPoly[] {
  const { width, topBase, precision } = layout;
  const degrees = factors.map((g) => g.length - 1);
  const kernel = start(layout, (2 * width + 3) * f.length, 2 * Math.max(1, ...degrees));
  let out = kernel.reserve(f.length * width);
  const source = kernel.writeIntegers(appendReduced([], f, modulus), width);
  const [packed, table] = [
    kernel.write(([] as number[]).concat(...factors)),
    kernel.write(degrees),
  ];
  kernel.call.liftFactors(
    source,
    f.length,
    packed,
    table,
    factors.length,
    precision,
    out,
    width,
    topBase,
  );
  return degrees.map((degree) => {
    const lifted = kernel.readIntegers(out, width, degree);
    out += 4 * degree * width;
    lifted.push(1n);
    return lifted;
  });
}
