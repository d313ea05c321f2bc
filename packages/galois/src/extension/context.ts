import { symmetricGroup } from "@galoisjs/perm-groups";
import { type Field, once, type Poly, Polynomial, parseField } from "@galoisjs/polys";
import { type NumberedRoots, provedRoots } from "../elements/numbered-roots.js";
import { underSymmetricGroup } from "../elements/resolvent.js";
import type { Equation } from "../fields/base-field.js";
import { type GaloisGroupOptions, seedOf, solutionOf } from "../galois-group.js";
import { AtPrimes } from "../primes/at-primes.js";
import { type ComplexList, Embedding } from "../splitting/complex-roots.js";
import { relationsAmongRoots } from "../splitting/relations.js";
import type { Solution } from "../strategies/strategy.js";

const LAST_CATALOGUED_DEGREE = 31;

/** What an extension has worked out so far. Each part is computed when first asked for, and kept. */
export class Context {
  readonly equation: Equation;
  readonly options: GaloisGroupOptions;
  solved?: Solution;
  private knownEmbedding?: Embedding;
  private knownComplex?: ComplexList;

  constructor(equation: Equation, options: GaloisGroupOptions) {
    this.equation = equation;
    this.options = options;
  }

  /**
   * A group fixes the numbering of the roots only up to its normaliser, and the prime settles the
   * rest. So wherever the generators that are shown do not depend on the seed, it is left out.
   */
  solution(): Solution {
    const { equation, options } = this;
    const ignoresSeed = () =>
      options.seed && equation.degree <= LAST_CATALOGUED_DEGREE && equation.factors().length === 1;
    this.solved ??= solutionOf(equation, ignoresSeed() ? { ...options, seed: 0 } : options);
    return this.solved;
  }

  readonly numbered = once(() => provedRoots(this.solution()));

  readonly relations = once(() => relationsAmongRoots(this.numbered()));

  readonly atPrimes = once(() => new AtPrimes(this.numbered()));

  /** The roots under Sn. */
  unnumbered(): NumberedRoots<unknown> {
    const { equation, options } = this;
    if (!equation.base.isFinite) return underSymmetricGroup(equation, seedOf(options));
    return { ...this.numbered(), group: symmetricGroup(equation.degree) };
  }

  /** Throws `InputError` about `what` unless the base field lies in the complex numbers. */
  embedding(what: string): Embedding {
    this.knownEmbedding ??= new Embedding(this.equation, what);
    return this.knownEmbedding;
  }

  /** Root i is point i. To find that order may need the relations, for a field up to `limit`. */
  complex(limit: number): ComplexList {
    this.knownComplex ??= this.embedding("complex values").numbered(
      this.numbered(),
      this.relations,
      limit,
    );
    return this.knownComplex;
  }

  /** The base field is shared with other calls, so callers are shown one of the extension's own. */
  readonly shownField = once((): Field<unknown> => parseField(this.equation.base.name).field);

  polynomial(coefficients: Poly<unknown>, variable?: string): Polynomial<unknown> {
    const field = this.shownField();
    const name = variable ?? (field.symbols?.has("x") ? "X" : "x");
    return new Polynomial(coefficients.map(frozenCopy), field, name);
  }
}

/** The elements of every base field are numbers, and lists and records of them. */
function frozenCopy(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy));
  const entries = Object.entries(value).map(([key, part]) => [key, frozenCopy(part)]);
  return Object.freeze(Object.fromEntries(entries));
}
