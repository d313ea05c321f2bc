import type { Homomorphism, Perm, PermGroup } from "@galoisjs/perm-groups";
import { actionByRule, chainOf, groupOfOrder, permsOf } from "@galoisjs/perm-groups/internal";
import type { Program } from "@galoisjs/polys";
import type { Pair } from "../pairs/pair.js";
import { buildProgram, type Node, type ProgramBuilder } from "../programs/builder.js";

/** Distinct polynomials y_0, y_1, ... that a group permutes: y_i^g = y_j for j = `act(g)[i]`. */
export interface Polynomials {
  readonly count: number;
  act(g: Perm): Perm;
  write(builder: ProgramBuilder): Node[];
}

/** The variables of an invariant list of points. */
export function variablesAt(degree: number, points: readonly number[]): Polynomials {
  const position = new Array<number>(degree).fill(-1);
  points.forEach((point, i) => {
    position[point] = i;
  });
  return {
    count: points.length,
    act: (g) => points.map((point) => position[g[point]]),
    write: (builder) => builder.variables(points),
  };
}

export function concatenate(a: Polynomials, b: Polynomials): Polynomials {
  if (b.count === 0) return a;
  return {
    count: a.count + b.count,
    act: (g) => a.act(g).concat(b.act(g).map((i) => a.count + i)),
    write: (builder) => a.write(builder).concat(b.write(builder)),
  };
}

/** Substitutions y -> t(y), for polynomials that satisfy a relation: the exponents in each t. */
const TRANSFORMATIONS = [[1], [2], [3], [3, 1], [4, 3, 2], [5, 2, 1], [7, 4, 3, 1]];

/** A change of representation (Elsenhans, 3.1): G as it permutes some polynomials. */
export class Representation {
  readonly homomorphism: Homomorphism;

  constructor(
    G: PermGroup,
    readonly polynomials: Polynomials,
  ) {
    this.homomorphism = actionByRule(G, polynomials.count, polynomials.act);
  }

  /** The image of H, if that is smaller than the image of G. */
  properImage({ H, maximal }: Pair): PermGroup | undefined {
    const { count, act } = this.polynomials;
    const kernel = this.homomorphism.kernel();
    const chain = chainOf(H);
    if (permsOf(kernel).every((g) => chain.contains(g))) {
      return groupOfOrder(count, permsOf(H).map(act), H.order() / kernel.order());
    }
    // A maximal subgroup that misses part of the kernel supplements it.
    if (maximal) return undefined;
    const image = actionByRule(H, count, act).image;
    return image.order() < this.homomorphism.image.order() ? image : undefined;
  }

  /** An invariant of the image of H, with the polynomials, or a function of them, put into it. */
  *pullBack(pair: Pair, solve = pair.separate): Iterable<Program> {
    const image = this.properImage(pair);
    if (!image) return;
    const inner = solve(this.homomorphism.image, image, pair.maximal);
    for (const exponents of TRANSFORMATIONS) {
      yield buildProgram((builder) => {
        const transformed = (y: Node): Node =>
          builder.sum(exponents.map((e) => builder.power(y, e)));
        return builder.inline(inner, this.polynomials.write(builder).map(transformed));
      });
    }
  }
}
