import { checkpoint } from "@galoisjs/polys";
import type { Node, ProgramBuilder } from "./builder.js";

/** A product of nodes, with repeats for powers, and its sign in a sum. */
export interface Term {
  readonly factors: readonly Node[];
  readonly negative?: boolean;
}

function commonestFactor(terms: readonly Term[]): Node {
  const counts = new Map<Node, number>();
  let best = -1;
  let most = 0;
  for (const { factors } of terms) {
    for (let i = 0; i < factors.length; i++) {
      const node = factors[i];
      if (factors.indexOf(node) < i) continue;
      const count = (counts.get(node) ?? 0) + 1;
      counts.set(node, count);
      if (count > most || (count === most && node < best)) [best, most] = [node, count];
    }
  }
  return best;
}

/**
 * A sum of products in greedy Horner form: the commonest factor comes out of the terms that hold
 * it, and so on, down to products of `tail` factors, which the builder shares between all terms.
 * With half the degree for `tail`, the sum is a bilinear form in such products: any form of
 * degree 4 in n variables then takes about n^2 multiplications, however many terms it has.
 */
export function hornerSum(builder: ProgramBuilder, terms: readonly Term[], tail: number): Node {
  const added: Node[] = [];
  const subtracted: Node[] = [];
  let rest: Term[] = [];
  for (const term of terms) {
    if (term.factors.length > tail && terms.length > 1) rest.push(term);
    else (term.negative ? subtracted : added).push(builder.product(term.factors));
  }
  if (rest.length > 1000) checkpoint();
  const cofactors = new Map<Node, Node[]>();
  while (rest.length > 0) {
    const factor = commonestFactor(rest);
    const quotients: Term[] = [];
    rest = rest.filter(({ factors, negative }) => {
      const at = factors.indexOf(factor);
      if (at >= 0) quotients.push({ factors: factors.toSpliced(at, 1), negative });
      return at < 0;
    });
    const quotient = hornerSum(builder, quotients, tail);
    cofactors.set(quotient, [...(cofactors.get(quotient) ?? []), factor]);
  }
  for (const [quotient, factors] of cofactors) {
    added.push(builder.mul(builder.sum(factors), quotient));
  }
  const sum = builder.sum(added);
  return subtracted.length > 0 ? builder.sub(sum, builder.sum(subtracted)) : sum;
}

/** The lengths of `tail` worth trying for terms of a degree; the likeliest comes first. */
export function hornerTails(degree: number): number[] {
  const half = Math.max(1, degree >> 1);
  return [...new Set([half, Math.max(1, half - 1), Math.min(2, half), 1])];
}
