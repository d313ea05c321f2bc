import { checkpoint, integers, type ZPoly } from "@galoisjs/polys";
import { polyDerivative } from "@galoisjs/polys/univariate";
import { localStructure } from "../local/montes.js";
import { residuesAtPrime } from "../local/residue-rings.js";
import { type Branch, expansion, nextBranch } from "../local/valuation.js";

/**
 * A factor over Q_p. The key is irreducible there, defines the same field as the factor, and agrees
 * with it to the digits that were asked for. The valuation is that of a root of either.
 */
export interface LocalFactor extends Branch {
  readonly e: number;
  readonly f: number;
}

/** The factors over Q_p of a monic g that is irreducible over Q, ascending in e and then in f. */
export function localFactors(g: ZPoly, p: bigint, digits: number): LocalFactor[] {
  return localStructure(g, residuesAtPrime(p))
    .primes.map(({ e, f, branch }) => ({ ...refined(g, branch(), digits), e, f }))
    .sort((a, b) => a.e - b.e || a.f - b.f);
}

/**
 * Let the key have the value w at the root, and its derivative the value d. Past w = 2 d, Hensel's
 * lemma gives it a root in the same field. The integers of that field lie in Z_p[root] over the
 * derivative, so the key and the factor differ by p^(w - d) times a polynomial over Z_p.
 */
function refined(g: ZPoly, start: Branch, digits: number): Branch {
  const { valuation } = start;
  if (start.key.length === g.length) return { ...start, key: g };
  for (let branch = start; ; ) {
    checkpoint();
    const [low, high] = expansion(g, branch.key, 2).digits.map((digit) => valuation.leading(digit));
    const value = low.value - high.value;
    const slope = valuation.leading(polyDerivative(integers, branch.key)).value;
    if (value > 2 * slope + digits * valuation.ramification) return branch;
    const { ring } = valuation;
    branch = nextBranch(branch, value, 1, [
      ring.mul(low.residue, ring.inv(high.residue)),
      ring.one,
    ]);
  }
}
