/** A monic irreducible factor of least degree of a monic polynomial over GF(p), by trial division. */
export function leastFactor(f: readonly number[], p: number): readonly number[] {
  for (let degree = 1; 2 * degree < f.length; degree++) {
    for (let code = 0; code < p ** degree; code++) {
      const divisor = Array.from({ length: degree }, (_, i) => Math.floor(code / p ** i) % p);
      const rest = f.slice();
      for (let shift = f.length - 1 - degree; shift >= 0; shift--) {
        const minus = p - rest[shift + degree];
        for (let i = 0; i < degree; i++)
          rest[shift + i] = (rest[shift + i] + minus * divisor[i]) % p;
      }
      if (divisor.every((_, i) => rest[i] === 0)) return [...divisor, 1];
    }
  }
  return f;
}
