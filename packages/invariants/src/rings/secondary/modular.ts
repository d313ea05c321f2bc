// The modular case, after Kemper and Steel, section 3.2. The invariants are the kernel of g - 1 on
// those of a subgroup of order prime to p. That kernel is taken one degree at a time, which ends by
// Symonds's theorem: over primary invariants of degrees d(i), the module of invariants has its
// generators in degrees up to the sum of the d(i) - 1, and their relations up to one more.
import {
  type MultivariateRing,
  multivariateRing,
  type PolynomialVector,
  reportProgress,
  type Term,
} from "@galoisjs/polys";
import { SparseEchelon, type SparseRow, sparseRow } from "@galoisjs/polys/linear";
import { type Action, coordinatesIn, dimensionIn, invariantsIn } from "../action.js";
import { basisForm, degreeOf, type Form, productsInDegree } from "../forms/form.js";
import { degreeProduct } from "../primary/degree-vectors.js";
import { isFreeBasis } from "./free-basis.js";
import { type Secondaries, SecondarySystem } from "./secondaries.js";

/** A power product of the primary invariants times a secondary one. */
interface ModuleTerm {
  readonly secondary: number;
  readonly exponents: readonly number[];
}

interface BasisTerm<T> extends ModuleTerm {
  readonly form: Form<T>;
}

export interface ModularSecondaries<T> extends Secondaries<T> {
  /** The polynomials in the primary invariants. */
  readonly ring: MultivariateRing<T>;
  /** Generators of the linear relations over `ring` between the secondary invariants. */
  syzygies(): PolynomialVector<T>[];
}

const keyOf = ({ secondary, exponents }: ModuleTerm): string => `${secondary}:${exponents}`;

/** A module order within one degree: by secondary invariant, then grevlex. */
function ascending(a: ModuleTerm, b: ModuleTerm): number {
  const i = a.exponents.findLastIndex((e, j) => e !== b.exponents[j]);
  return a.secondary - b.secondary || b.exponents[i] - a.exponents[i];
}

/** Bases of the invariants made of module terms, as in Buchberger and Möller's algorithm. */
class ModuleBases<T> {
  readonly system: SecondarySystem<T, Form<T>>;
  readonly relations: { terms: readonly ModuleTerm[]; values: readonly T[] }[] = [];
  private readonly bases: Map<string, BasisTerm<T>>[] = [];

  constructor(
    private readonly action: Action<T>,
    private readonly primaries: readonly Form<T>[],
  ) {
    const one = {
      secondary: 0,
      exponents: primaries.map(() => 0),
      form: basisForm(action.field, 0, 0),
    };
    this.system = new SecondarySystem(one.form);
    this.bases.push(new Map([[keyOf(one), one]]));
  }

  get degree(): number {
    return this.bases.length - 1;
  }

  advance(): void {
    const { action, primaries, system } = this;
    const { field } = action;
    const degree = this.bases.length;
    reportProgress(`secondary invariants: ${system.degrees.length} below degree ${degree}`);
    const dimension = dimensionIn(action, degree);
    const coordinates = coordinatesIn(action, degree);
    const multiply = productsInDegree(field, action.basis);
    // Each row carries a tag past its coordinates, so that a dependent one leaves its relation.
    const echelon = new SparseEchelon(field, 2 * dimension + 1);
    const basis: BasisTerm<T>[] = [];
    const relations: typeof this.relations = [];
    const relationOf = (term: BasisTerm<T>): SparseRow<T> | null => {
      const { columns, values } = coordinates(term.form);
      const rest = echelon.reduce(
        sparseRow([...columns, dimension + basis.length], [...values, field.one]),
      );
      if (rest.columns[0] >= dimension) return rest;
      echelon.insert(rest);
      basis.push(term);
      return null;
    };
    for (const { term, primary, lower } of this.border(degree)) {
      const relation = relationOf({ ...term, form: multiply(primaries[primary], lower) });
      if (relation === null) continue;
      const terms = Array.from(relation.columns, (tag) => basis[tag - dimension] ?? term);
      relations.push({
        terms: terms.map(({ secondary, exponents }) => ({ secondary, exponents })),
        values: relation.values,
      });
    }
    system.fill(degree, {
      count: dimension - basis.length,
      batch: 1,
      products: (pairs) => pairs.map(([f, g]) => multiply(f, g)),
      images: (forms) => [...forms],
      candidates: () => invariantsIn(action, degree),
      accept: (form) =>
        relationOf({
          secondary: system.degrees.length,
          exponents: primaries.map(() => 0),
          form,
        }) === null,
    });
    this.relations.push(...relations);
    this.bases.push(new Map(basis.map((term) => [keyOf(term), term])));
    this.bases[degree - Math.max(...primaries.map((f) => f.degree))]?.clear();
  }

  /** The terms of a degree whose every divisor is in a basis, each with its cheapest factoring. */
  private border(degree: number): { term: ModuleTerm; primary: number; lower: Form<T> }[] {
    const { primaries, bases } = this;
    const isBasic = ({ secondary, exponents }: ModuleTerm, i: number): boolean =>
      bases[degree - primaries[i].degree].has(
        keyOf({ secondary, exponents: exponents.with(i, exponents[i] - 1) }),
      );
    return primaries
      .flatMap((f, primary) =>
        [...(bases[degree - f.degree]?.values() ?? [])].flatMap(
          ({ secondary, exponents, form }) => {
            const term = { secondary, exponents: exponents.with(primary, exponents[primary] + 1) };
            const isNew = term.exponents.every(
              (e, i) => e === 0 || (i >= primary && isBasic(term, i)),
            );
            return isNew ? { term, primary, lower: form } : [];
          },
        ),
      )
      .sort((a, b) => ascending(a.term, b.term));
  }
}

export function modularSecondaries<T>(
  action: Action<T>,
  primaries: readonly Form<T>[],
): ModularSecondaries<T> {
  const weights = primaries.map((f) => f.degree);
  const bound = degreeOf(weights) - weights.length;
  const rank = Number(degreeProduct(weights) / action.order);
  const module = new ModuleBases(action, primaries);
  const { system } = module;
  for (let tested = 0; module.degree < bound; module.advance()) {
    if (system.degrees.length !== rank || tested === rank) continue;
    tested = rank;
    if (module.relations.length === 0 && isFreeBasis(action, primaries, system.elements)) break;
  }
  const ring = multivariateRing(action.field, weights.length, { weights });
  const { irreducible, products, degrees } = system;
  const syzygies = (): PolynomialVector<T>[] => {
    if (degrees.length === rank) return [];
    if (module.degree === bound) module.advance();
    return module.relations.map(({ terms, values }) => {
      const entries = degrees.map((): Term<T>[] => []);
      for (const [k, { secondary, exponents }] of terms.entries())
        entries[secondary].push({ coefficient: values[k], exponents });
      return entries.map((list) => ring.fromTerms(list));
    });
  };
  return { irreducible, products, degrees, ring, syzygies };
}
