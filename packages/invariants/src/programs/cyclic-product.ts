import type { Node, ProgramBuilder } from "./builder.js";

/** The product of two polynomials of one length, by Karatsuba's method. */
function karatsuba(builder: ProgramBuilder, a: readonly Node[], b: readonly Node[]): Node[] {
  if (a.length === 1) return [builder.mul(a[0], b[0])];
  const half = Math.ceil(a.length / 2);
  const fold = (f: readonly Node[]): Node[] =>
    f.slice(0, half).map((c, i) => (half + i < f.length ? builder.add(c, f[half + i]) : c));
  const low = karatsuba(builder, a.slice(0, half), b.slice(0, half));
  const high = karatsuba(builder, a.slice(half), b.slice(half));
  const mixed = karatsuba(builder, fold(a), fold(b));
  const result = [...low, builder.constant(0), ...high];
  mixed.forEach((c, i) => {
    const middle = builder.sub(c, i < high.length ? builder.add(low[i], high[i]) : low[i]);
    result[half + i] = builder.add(result[half + i], middle);
  });
  return result;
}

/** Arithmetic in Z[t]/(t^m - 1), or in its quotient Z[zeta_m], for a power m of a prime p. */
export interface CyclicRing {
  readonly m: number;
  readonly p: number;
  /** Whether t is a primitive root of unity. That is cheaper, but loses all in characteristic p. */
  readonly primitive: boolean;
}

function reduce(builder: ProgramBuilder, f: readonly Node[], ring: CyclicRing): Node[] {
  const { m, p } = ring;
  const folded = f.slice(0, m);
  for (let i = m; i < f.length; i++) folded[i % m] = builder.add(folded[i % m], f[i]);
  if (!ring.primitive) return folded;
  // The cyclotomic polynomial is 1 + t^step + ... + t^((p - 1) step).
  const step = m / p;
  return folded.slice(0, m - step).map((c, i) => {
    const top = m - step + (i % step);
    return top < folded.length ? builder.sub(c, folded[top]) : c;
  });
}

/**
 * The product z of factors given by their m coefficients, and of it the rational component at
 * `shift`: the coefficient of t^shift, or (p/m) Trace(z / zeta^shift) for a primitive root.
 * Either is unchanged when t becomes t^u for a unit u, and `shift` becomes u * shift.
 */
export function cyclicComponent(
  builder: ProgramBuilder,
  factors: readonly (readonly Node[])[],
  shift: number,
  ring: CyclicRing,
): Node {
  const { m, p } = ring;
  const z = factors
    .map((factor) => reduce(builder, factor, ring))
    .reduce((a, b) => reduce(builder, karatsuba(builder, a, b), ring));
  if (!ring.primitive) return z[shift];
  const others = z.filter((_, i) => i !== shift && (i - shift) % (m / p) === 0);
  const own = shift < z.length ? builder.multiple(z[shift], p - 1) : builder.constant(0);
  return builder.sub(own, builder.sum(others));
}
