import { fitsBigint } from "../control/capacity.js";
import { checkpoint } from "../control/checkpoint.js";
import { checkLists } from "../control/checks.js";
import { bitLength } from "../integers/arithmetic.js";

/** A polynomial over Z: coefficients from the constant term up, with no trailing zeros. */
export type ZPoly = readonly bigint[];

/** The bit length of the largest coefficient. */
export function zHeightBits(f: ZPoly): number {
  let [low, high] = [0n, 0n];
  for (const c of f) {
    if (c > high) high = c;
    else if (c < low) low = c;
  }
  return bitLength(high > -low ? high : low);
}

/** f(2^bits). */
export function zPack(f: ZPoly, bits: number, from = 0, to = f.length): bigint {
  if (to - from <= 1) return to > from ? f[from] : 0n;
  const half = (to - from) >> 1;
  return (
    zPack(f, bits, from, from + half) + (zPack(f, bits, from + half, to) << BigInt(half * bits))
  );
}

/** Undoes `zPack` for `count` coefficients, each of absolute value below 2^(bits - 1). */
export function zUnpack(value: bigint, bits: number, count: number, out: bigint[] = []): bigint[] {
  if (count === 1) {
    out.push(value);
    return out;
  }
  const half = count >> 1;
  const low = BigInt.asIntN(half * bits, value);
  const high = value >> BigInt(half * bits);
  zUnpack(low, bits, half, out);
  return zUnpack(low < 0n ? high + 1n : high, bits, count - half, out);
}

function schoolbook(f: ZPoly, g: ZPoly): bigint[] {
  const product = new Array<bigint>(f.length + g.length - 1).fill(0n);
  for (let i = 0; i < f.length; i++) {
    const c = f[i];
    if (c !== 0n) for (let j = 0; j < g.length; j++) product[i + j] += c * g[j];
  }
  return product;
}

/** One level of Karatsuba's method, for lists that are both longer than `half`. */
function karatsuba(f: ZPoly, g: ZPoly, half: number): bigint[] {
  const fold = (h: ZPoly): ZPoly => h.slice(0, half).map((c, i) => c + (h[i + half] ?? 0n));
  const low = zMul(f.slice(0, half), g.slice(0, half));
  const high = zMul(f.slice(half), g.slice(half));
  const product = [...low, 0n, ...high];
  zMul(fold(f), fold(g)).forEach((c, i) => {
    product[i + half] += c - low[i] - (high[i] ?? 0n);
  });
  return product;
}

/** The product of f and each half of a longer g. */
function byHalves(f: ZPoly, g: ZPoly, half: number): bigint[] {
  const product = zMul(f, g.slice(0, half));
  zMul(f, g.slice(half)).forEach((c, i) => {
    product[i + half] = (product[i + half] ?? 0n) + c;
  });
  return product;
}

/** The product of two lists of integers, of length `f.length + g.length - 1`: it is not trimmed. */
export function convolution(f: ZPoly, g: ZPoly): bigint[] {
  checkLists({ one: 1n }, f, g);
  return zMul(f, g);
}

/** The product, of length `f.length + g.length - 1` even if the lists end in zeros. */
export function zMul(f: ZPoly, g: ZPoly): bigint[] {
  const shorter = Math.min(f.length, g.length);
  if (shorter === 0) return [];
  if (shorter === 1) return schoolbook(f, g);
  const [fBits, gBits] = [zHeightBits(f), zHeightBits(g)];
  const smaller = Math.min(fBits, gBits);
  const bits = fBits + gBits + 33 - Math.clz32(shorter);
  if (bits * shorter > 100_000) checkpoint();
  const half = (Math.max(f.length, g.length) + 1) >> 1;
  // Kronecker's substitution pads every coefficient to the size of a product. That pays when it
  // saves many small operations, or when the one product is large enough for the engine's FFT.
  if (shorter >= 12 && (bits < 500 || (bits * shorter > 400_000 && 8 * smaller > bits))) {
    if (!fitsBigint(bits * (f.length + g.length))) {
      if (shorter > half) return karatsuba(f, g, half);
      return f.length < g.length ? byHalves(f, g, half) : byHalves(g, f, half);
    }
    const packed = zPack(f, bits);
    return zUnpack(packed * (f === g ? packed : zPack(g, bits)), bits, f.length + g.length - 1);
  }
  return shorter > half && smaller * shorter > 3000 ? karatsuba(f, g, half) : schoolbook(f, g);
}
