import { bigInverseMod, bigPowerMod, powerModP, primeDivisors } from "@galoisjs/polys/integers";

/** A primitive n-th root of 1 modulo a prime that is 1 modulo n. */
export function rootOfUnity(n: number, p: number): bigint {
  for (let g = 2; ; g++) {
    const z = powerModP(g, (p - 1) / n, p);
    if (primeDivisors(n).every((q) => powerModP(z, n / q, p) !== 1)) return BigInt(z);
  }
}

/** The powers of that root, modulo a power of the prime. Each of Newton's steps doubles the digits. */
export function rootsOfUnity(n: number, p: number, modulus: bigint): bigint[] {
  let zeta = rootOfUnity(n, p);
  const overN = bigInverseMod(BigInt(n), modulus);
  for (let known = BigInt(p); known < modulus; known *= known)
    zeta = (zeta - zeta * (bigPowerMod(zeta, BigInt(n), modulus) - 1n) * overN) % modulus;
  const powers = [1n];
  while (powers.length < n) powers.push((powers[powers.length - 1] * zeta) % modulus);
  return powers;
}
