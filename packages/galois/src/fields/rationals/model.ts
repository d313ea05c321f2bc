import type { ZPoly } from "@galoisjs/polys";
import {
  bigGcd,
  bigLcm,
  bigPowerMod,
  bitLength,
  integerRoot,
  nextPrime,
} from "@galoisjs/polys/integers";

/** The model's roots are `scale * root + shift`, and are algebraic integers. */
export interface Model {
  readonly scale: bigint;
  readonly shift: bigint;
}

/** Primes up to here are taken out of the scale one by one. The rest only cost precision. */
const SMALL_PRIMES = 200;

/** The monic polynomial whose roots are the model's; null if it is not integral. */
export function modelPolynomial(f: ZPoly, { scale, shift }: Model): ZPoly | null {
  const n = f.length - 1;
  const g = [...f];
  let power = 1n;
  for (let i = n; i >= 0; i--) {
    const scaled = f[i] * power;
    if (scaled % f[n] !== 0n) return null;
    g[i] = scaled / f[n];
    power *= scale;
  }
  if (shift !== 0n) {
    for (let i = 0; i < n; i++) for (let j = n - 1; j >= i; j--) g[j] -= shift * g[j + 1];
  }
  return g;
}

/** A model with small roots: precision grows with their size, in every step. */
export function chooseModel(f: ZPoly): Model {
  const scale = smallScale(f);
  const n = f.length - 1;
  const mean = (scale * f[n - 1]) / (f[n] * BigInt(n));
  if (mean === 0n) return { scale, shift: 0n };
  const [plain, centred] = [0n, mean].map((shift) => modelPolynomial(f, { scale, shift }) ?? []);
  // Where one root is far above the others, the mean would make them all large.
  const isSmaller = rootBits(centred) < rootBits(plain) && height(centred) < height(plain) + n;
  return { scale, shift: isSmaller ? mean : 0n };
}

const height = (g: ZPoly): number => g.reduce((most, c) => Math.max(most, bitLength(c)), 0);

/** A model whose roots sum to zero. */
export function centredModel(f: ZPoly): Model {
  const n = f.length - 1;
  const integral = smallScale(f);
  const trace = (integral * f[n - 1]) / f[n];
  const common = bigGcd(trace, BigInt(n));
  return { scale: (integral * BigInt(n)) / common, shift: trace / common };
}

/** A small s whose (n - i)-th power is a multiple of the i-th denominator, for each i below n. */
export function scaleForDenominators(denominators: readonly bigint[]): bigint {
  const common = denominators.reduce(bigLcm);
  return smallScale(denominators.map((denominator) => common / denominator));
}

function smallScale(f: ZPoly): bigint {
  const n = f.length - 1;
  if (f[n] === 1n) return 1n;
  // The k-th coefficient from the top is multiplied by the k-th power of the scale.
  let scale = 1n;
  for (let k = 1; k <= n; k++) {
    const missing = f[n] / bigGcd(f[n], (f[n - k] * bigPowerMod(scale, BigInt(k), f[n])) % f[n]);
    const root = integerRoot(missing, k);
    scale *= root ** BigInt(k) === missing ? root : missing;
  }
  scale = bigGcd(scale, f[n]);
  const shrinks = (divisor: bigint): boolean =>
    scale % divisor === 0n && modelPolynomial(f, { scale: scale / divisor, shift: 0n }) !== null;
  for (let p = 2; p < SMALL_PRIMES && scale > 1n; p = nextPrime(p)) {
    const powers = [BigInt(p)];
    while (scale % powers[0] === 0n) powers.unshift(powers[0] ** 2n);
    for (const power of powers) if (shrinks(power)) scale /= power;
  }
  return scale;
}

/** About log2 of the largest root of a monic polynomial. */
function rootBits(g: ZPoly): number {
  const n = g.length - 1;
  return g.slice(0, n).reduce((most, c, i) => Math.max(most, bitLength(c) / (n - i)), 0);
}
