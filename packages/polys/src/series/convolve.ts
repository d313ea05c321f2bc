import { fitsBigint } from "../control/capacity.js";
import { checkpoint } from "../control/checkpoint.js";
import { mulModP } from "../modular/polynomials-mod-p.js";
import { checkSmallPrime } from "../modular/prime-arithmetic.js";
import { convolveBits } from "./binary.js";

/** From this length on, one product of integers beats the kernel's schoolbook product. */
const KRONECKER_LENGTH = 900;

/** The product of two non-empty lists of residues modulo p, not trimmed, at any length. */
export function convolveModP(f: Int32Array, g: Int32Array, p: number): Int32Array {
  const shorter = Math.min(f.length, g.length);
  if (p === 2) return convolveBits(f, g);
  if (shorter < KRONECKER_LENGTH) return Int32Array.from(mulModP(f, g, p));
  checkSmallPrime(p);
  checkpoint();
  // Hexadecimal text is the one way in and out of a bigint that takes linear time. A coefficient
  // of the product is at most shorter * (p - 1)^2, which `width` digits hold.
  const width = Math.ceil((Math.log2(shorter) + 2 * Math.log2(p - 1) + 0.01) / 4);
  const length = f.length + g.length - 1;
  if (!fitsBigint(4 * width * (length + 1))) {
    return f.length < g.length ? byHalves(f, g, p) : byHalves(g, f, p);
  }
  const digits = new TextEncoder().encode((pack(f, width) * pack(g, width)).toString(16));
  const product = new Int32Array(length);
  for (let k = 0, end = digits.length; end > 0; k++, end -= width) {
    let value = 0;
    for (let i = Math.max(0, end - width); i < end; i++) {
      // The next digit then leaves the value below 2^53.
      if (value > 2 ** 48) value %= p;
      value = 16 * value + (digits[i] < 97 ? digits[i] - 48 : digits[i] - 87);
    }
    product[k] = value < 2 ** 31 ? (value | 0) % p : value % p;
  }
  return product;
}

/** The product of f and each half of a g that is no shorter. */
function byHalves(f: Int32Array, g: Int32Array, p: number): Int32Array {
  const half = g.length >> 1;
  const product = new Int32Array(f.length + g.length - 1);
  product.set(convolveModP(f, g.subarray(0, half), p));
  convolveModP(f, g.subarray(half), p).forEach((c, i) => {
    product[i + half] = (product[i + half] + c) % p;
  });
  return product;
}

function pack(f: Int32Array, width: number): bigint {
  const text = new Uint8Array(2 + f.length * width).fill(48);
  text[1] = 120;
  for (let k = 0; k < f.length; k++) {
    for (let rest = f[k], i = text.length - 1 - k * width; rest > 0; rest >>>= 4, i--) {
      text[i] = (rest & 15) + ((rest & 15) < 10 ? 48 : 87);
    }
  }
  return BigInt(new TextDecoder().decode(text));
}
