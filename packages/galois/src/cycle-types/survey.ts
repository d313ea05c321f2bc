import { checkpoint } from "@galoisjs/polys";
import type { Equation, Reduction } from "../fields/base-field.js";
import { properDivisors } from "./criteria.js";
import { type Facts, factsOf } from "./facts.js";

/** Places tried for a proof of irreducibility, before the polynomial is factored instead. */
const BEFORE_FACTORING = 12;
/** Places with only even types, before the discriminant is computed instead. */
const BEFORE_DISCRIMINANT = 8;

/** The cycle types of Frobenius elements seen so far, and what they prove. */
export class Survey {
  readonly equation: Equation;
  /** The first place seen with each cycle type, by the type's lengths joined with commas. */
  readonly types = new Map<string, Reduction>();
  /** The sizes that blocks can still have. */
  blockSizes: number[];
  /** Whether an odd type was seen. */
  odd = false;
  /** The place of the last new type. */
  latest?: Reduction;
  private readonly reductions: Iterator<Reduction>;
  private count = 0;
  private fixedSizes = -1n;
  private irreducible: boolean;
  private jordan: boolean;

  constructor(equation: Equation, seed: number, irreducible = false) {
    this.equation = equation;
    this.reductions = equation.reductions(seed);
    this.blockSizes = properDivisors(equation.degree);
    this.irreducible = irreducible || equation.degree === 1;
    this.jordan = equation.degree <= 3;
  }

  /** Looks at places until it has seen `total`, or until `enough` holds. */
  sample(total: number, enough?: () => boolean): void {
    while (this.count < total && !enough?.()) {
      if (this.equation.degree > 16) checkpoint();
      const { value, done } = this.reductions.next();
      if (done) return;
      this.count++;
      const facts = factsOf(value.cycleType, this.equation.degree);
      if (!this.types.has(facts.key)) this.learn(facts, value);
    }
  }

  private learn(facts: Facts, reduction: Reduction): void {
    this.types.set(facts.key, reduction);
    this.latest = reduction;
    if (!this.irreducible) {
      this.fixedSizes &= facts.fixedSizes;
      this.irreducible = this.fixedSizes === (1n << BigInt(this.equation.degree)) + 1n;
    }
    if (this.blockSizes.length > 0) {
      this.blockSizes = this.blockSizes.filter((size) => facts.blockSizes.includes(size));
    }
    this.jordan ||= facts.jordan;
    this.odd ||= facts.odd;
  }

  /** Whether the types repeat as those of a small group do. */
  isStale(): boolean {
    return this.count > 8 * this.types.size + 40;
  }

  isIrreducible(): boolean {
    this.sample(BEFORE_FACTORING, () => this.irreducible);
    this.irreducible ||= this.equation.factors().length === 1;
    return this.irreducible;
  }

  /**
   * Whether the types prove that the group holds the alternating group. The descent would find
   * the same, so giving up early only costs time; a primitive group gets more places, as the
   * descent from a large symmetric group is long.
   */
  provesAlternating(): boolean {
    if (!this.isIrreducible()) return false;
    const { degree } = this.equation;
    const proved = (): boolean => this.jordan && this.blockSizes.length === 0;
    this.sample(12 + degree, proved);
    // A small group soon repeats its few types, and a large one keeps showing new ones.
    if (this.types.size > 0.7 * this.count) this.sample(12 + 4 * degree, proved);
    if (this.blockSizes.length === 0) this.sample(8 + 4 * degree, proved);
    return proved();
  }

  /** A transitive group with a cycle of length n - 1 has one orbit on pairs. */
  provesDoubleTransitivity(): boolean {
    return this.types.has(`1,${this.equation.degree - 1}`);
  }

  /** Whether all elements are even; undefined where only the descent can tell. */
  isEven(): boolean | undefined {
    if (this.equation.degree === 1) return true;
    this.sample(this.count + BEFORE_DISCRIMINANT, () => this.odd);
    return this.odd ? false : this.equation.isEven();
  }

  /** For a certificate: the places that proved the group to hold An, and one that was odd. */
  witnesses(): { place: string; cycleType: readonly number[] }[] {
    const { degree } = this.equation;
    let open = { blockSizes: properDivisors(degree), jordan: false, odd: false };
    return [...this.types.values()].flatMap(({ name, cycleType }) => {
      const facts = factsOf(cycleType, degree);
      const blockSizes = open.blockSizes.filter((size) => facts.blockSizes.includes(size));
      const isNews =
        blockSizes.length < open.blockSizes.length ||
        facts.jordan > open.jordan ||
        facts.odd > open.odd;
      open = { blockSizes, jordan: open.jordan || facts.jordan, odd: open.odd || facts.odd };
      return isNews ? { place: name, cycleType } : [];
    });
  }
}
