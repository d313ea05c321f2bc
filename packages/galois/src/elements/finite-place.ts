import { evaluateProgram } from "@galoisjs/invariants";
import { identity, type Perm } from "@galoisjs/perm-groups";
import {
  checkpoint,
  type FiniteField,
  LimitError,
  type Poly,
  type Program,
  Random,
  ringPower,
} from "@galoisjs/polys";
import {
  type CountedField,
  factorSquarefreeOverFinite,
  finiteExtension,
  isIrreducibleOverFinite,
} from "@galoisjs/polys/internal";
import { polyMul } from "@galoisjs/polys/univariate";
import type { Json } from "../certificate/format.js";
import type { Approximation, Equation, LinearForm, Place } from "../fields/base-field.js";
import { ONE, type Size } from "../fields/size.js";

type Element = Poly<unknown>;

/** The search for a modulus and for the roots grows with the cube of the degree, or faster. */
const MAX_DEGREE = 256;

/**
 * The roots of a polynomial over GF(q), in its splitting field. They are exact, so this place is its
 * own approximation. They come factor by factor, each the q-th power of the one before.
 */
export class FinitePlace implements Place<unknown, Element>, Approximation<unknown, Element> {
  readonly name = "0";
  readonly model: readonly [unknown, unknown];
  readonly frobenius: Perm;
  readonly rootSize = ONE;
  readonly digits = 1;
  readonly constantCount: number;
  readonly ring: CountedField<Element>;
  readonly roots: Element[] = [];
  private readonly constants: FiniteField;
  private readonly cycles: number[][];

  /** The Galois group has this order. */
  constructor(equation: Equation, order: bigint) {
    if (order > MAX_DEGREE) {
      throw new LimitError(
        `the roots lie in an extension of degree ${order}, past the fixed limit of ${MAX_DEGREE} over a finite field`,
      );
    }
    const degree = Number(order);
    const constants = equation.base.field as FiniteField;
    const factors = equation.factors().map((factor) => factor.coefficients());
    const random = new Random();
    let modulus = factors.find(({ length }) => length === degree + 1);
    while (!modulus) {
      checkpoint();
      const f = [...identity(degree).map(() => constants.random(random)), constants.one];
      if (isIrreducibleOverFinite(constants, f)) modulus = f;
    }
    const ring = finiteExtension(constants, modulus, "y");
    this.constants = constants;
    this.constantCount = Number(constants.characteristic);
    this.ring = ring;
    this.model = [constants.zero, constants.one];
    this.cycles = factors.map((f) => {
      const lifted = f.map((c) => (constants.isZero(c) ? [] : [c]));
      let root =
        f === modulus && degree > 1
          ? [constants.zero, constants.one]
          : ring.neg(factorSquarefreeOverFinite(ring, lifted)[0][0]);
      return f.slice(1).map(() => {
        root = this.conjugate(root);
        return this.roots.push(root) - 1;
      });
    });
    this.frobenius = this.cycles.flatMap((cycle) => [...cycle.slice(1), cycle[0]]);
  }

  parts(): number[][] {
    return this.cycles;
  }

  approximate(): this {
    return this;
  }

  widen(bound: Size): Size {
    return bound;
  }

  bits(): number {
    return Math.log2(Number(this.constants.order));
  }

  constantSize(): Size {
    return ONE;
  }

  describe(): Json {
    return this.roots.map((root) => this.ring.format(root));
  }

  constant(c: number): Element {
    return this.ring.fromInteger(BigInt(c));
  }

  run(program: Program, inputs: readonly Element[], perms: readonly Perm[]): Element[] {
    return perms.map((perm) => {
      checkpoint();
      const values = perm.map((i) => inputs[i]);
      return evaluateProgram(program, this.ring, values);
    });
  }

  mulPolynomials(f: readonly Element[], g: readonly Element[]): Element[] {
    const product = polyMul(this.ring, f, g);
    return identity(f.length + g.length - 1).map((i) => product[i] ?? this.ring.zero);
  }

  withLinearFactors(): null {
    return null;
  }

  recognise(value: Element): unknown {
    return value.length > 1 ? null : (value[0] ?? this.constants.zero);
  }

  traceForm(weights: readonly Element[], lengths: readonly number[]): LinearForm<Element> {
    const { ring } = this;
    const trace = (a: Element, length: number): Element =>
      identity(length).reduce((sum) => ring.add(this.conjugate(sum), a), ring.zero);
    return {
      at: (values) =>
        values.reduce((sum, a, r) => ring.add(sum, trace(ring.mul(weights[r], a), lengths[r])), []),
    };
  }

  valuation(value: Element): number {
    return Number(this.ring.isZero(value));
  }

  residue(value: Element): string {
    return this.ring.format(value);
  }

  private conjugate(a: Element): Element {
    return ringPower(this.ring, a, this.constants.order);
  }
}
