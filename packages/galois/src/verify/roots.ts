import type { Perm, PermGroup } from "@galoisjs/perm-groups";
import { parseElement } from "@galoisjs/polys";
import { bitLength, divideUp } from "./arithmetic/integers.js";
import { liftRoot, remembering } from "./arithmetic/newton.js";
import { evaluate, type List, scaleRoots, shiftRoots } from "./arithmetic/polynomials.js";
import { larger, plus, type Size, times } from "./arithmetic/size.js";
import { asInteger, type Claims, demand } from "./claims.js";
import type { Completion, GlobalField, Place, Precision } from "./fields/base.js";
import { type IdentityTest, identityTest } from "./identity-test.js";
import { type Program, readProgram, run, sizeOfValue } from "./programs.js";

/** No certificate that this package writes comes near this precision. */
const MOST_BITS = 200_000_000n;
/**
 * A writer may have had more digits than it asked for, and have told values apart with them. So
 * the checker doubles its own this often before it gives up.
 */
const DOUBLINGS = 3;
const SPARE_DIGITS = 16;

export type Approximation = Precision<unknown, unknown>;

/** Integral elements, as many as the points of a group or its cosets, and a bound on them all. */
export interface Values {
  readonly size: Size;
  at(approximation: Approximation): List<unknown>;
}

/** The conjugates of an invariant at the transformed roots. */
export interface Conjugates {
  readonly program: Program;
  readonly size: Size;
  at(approximation: Approximation, cosets: readonly Perm[]): unknown[];
}

/** The roots of a certificate: integral, distinct at the place, and in the order of the points. */
export class Roots implements Values {
  readonly base: GlobalField<unknown>;
  readonly completion: Completion<unknown, unknown>;
  readonly degree: number;
  readonly size: Size;
  /** The monic factors whose roots these are. */
  readonly models: readonly List<unknown>[];
  /** The points of each factor. */
  readonly parts: readonly (readonly number[])[];
  /** An element of the Galois group. */
  readonly frobenius: Perm;
  /** The cycles of Frobenius, each in its order. */
  readonly cycles: (readonly number[])[] = [];
  readonly at: (approximation: Approximation) => List<unknown>;
  private knownTest?: IdentityTest;

  /** `factors` are monic, and point i is the root at position `order[i]` of the place. */
  constructor(
    base: GlobalField<unknown>,
    factors: readonly List<unknown>[],
    { scale, shift, residues, completion }: Place<unknown>,
    order: readonly number[],
  ) {
    const { field } = base;
    this.base = base;
    this.completion = completion;
    this.degree = order.length;
    const models = factors.map((f) => shiftRoots(field, scaleRoots(field, f, scale), shift));
    demand(
      !field.isZero(scale) && models.flat().every((c) => base.sizeOf(c) !== null),
      "the scale does not make the roots integral",
    );
    this.models = models;
    this.size = models.map((model) => base.rootSize(model)).reduce(larger);
    const modelsAt = remembering((digits: number) =>
      models.map((model) => model.map((c) => completion.at(digits).embed(c))),
    );

    const { ring, residue, frobenius } = completion.at(1);
    demand(residues.length === this.degree, `the place does not hold ${this.degree} roots`);
    const starts = order.map((position) => completion.fromResidue(residues[position]));
    const points = new Map(starts.map((start, i) => [residue(start), i]));
    this.parts = modelsAt(1).map((model) =>
      starts.flatMap((start, i) => (ring.isZero(evaluate(ring, model, start)) ? i : [])),
    );
    demand(
      points.size === this.degree &&
        new Set(this.parts.flat()).size === this.degree &&
        this.parts.every((part, k) => part.length === models[k].length - 1),
      "the place does not hold the distinct roots of the polynomial",
    );
    this.frobenius = starts.map((start) => points.get(residue(frobenius(start))) as number);

    // Newton's method lifts the first root of each cycle, and Frobenius gives the others.
    const seen = new Set<number>();
    const lifts: ((digits: number) => unknown)[] = [];
    this.parts.forEach((part, k) => {
      for (const first of part) {
        if (seen.has(first)) continue;
        const cycle = [first];
        for (let i = this.frobenius[first]; i !== first; i = this.frobenius[i]) cycle.push(i);
        for (const i of cycle) seen.add(i);
        this.cycles.push(cycle);
        const model = (digits: number): List<unknown> => modelsAt(digits)[k];
        lifts.push(liftRoot(completion.at, model, starts[first], completion.invert));
      }
    });
    this.at = remembering((approximation) => {
      const roots = [...starts];
      this.cycles.forEach((cycle, c) => {
        roots[cycle[0]] = lifts[c](approximation.digits);
        for (let j = 1; j < cycle.length; j++)
          roots[cycle[j]] = approximation.frobenius(roots[cycle[j - 1]]);
      });
      return roots;
    });
  }

  /** Exact for the elements of R within `size`. Near sizes share one, since each has a set-up cost. */
  approximate(size: Size): Approximation {
    const needed = this.completion.digitsFor(size);
    const step = needed < 64n ? 4n : 1n << (bitLength(needed) - 4n);
    return this.withDigits(divideUp(needed, step) * step);
  }

  /** `approximate(size)`, and then more digits, for a test that few may not pass. */
  *refinements(size: Size): Generator<Approximation> {
    let approximation = this.approximate(size);
    for (let round = 0; ; round++) {
      yield approximation;
      if (round === DOUBLINGS) return;
      approximation = this.withDigits(BigInt(2 * approximation.digits + SPARE_DIGITS));
    }
  }

  private withDigits(digits: bigint): Approximation {
    demand(
      digits * this.completion.digitBits <= MOST_BITS,
      "a witness needs too many digits to check",
    );
    return this.completion.at(Number(digits));
  }

  /** The images of the roots under the `transformation` of a witness. */
  transformed(witness: Claims): Values {
    const codes = witness.list("transformation").map((c) => asInteger(c, "a coefficient", 0));
    demand(codes.length >= 2, "a transformation is constant");
    return this.transformedBy(codes.join());
  }

  private readonly transformedBy = remembering((codes: string): Values => {
    if (codes === "0,1") return this;
    const { base } = this;
    const coefficients = codes.split(",").map((c) => base.constant(BigInt(c)));
    const size = coefficients.slice(0, -1).reduceRight<Size>(
      (high, c) => {
        const shifted = times(high, this.size);
        return base.field.isZero(c) ? shifted : plus(shifted, base.sizeOf(c) as Size);
      },
      base.sizeOf(coefficients.at(-1)) as Size,
    );
    const at = remembering((approximation: Approximation) => {
      const polynomial = coefficients.map((c) => approximation.embed(c));
      return this.at(approximation).map((root) => evaluate(approximation.ring, polynomial, root));
    });
    return { size, at };
  });

  /** See `IdentityTest`. */
  signs(program: Program, group: PermGroup): number[] {
    this.knownTest ??= identityTest(this.base.field.characteristic);
    return this.knownTest(program, group.generators);
  }

  /** The `invariant` of a witness, which `group` must fix. */
  invariantOf(witness: Claims, group: PermGroup): Program {
    const program = readProgram(witness, this.degree);
    demand(
      this.signs(program, group).every((sign) => sign === 1),
      "a group does not fix its invariant",
    );
    return program;
  }

  /** At the roots under the `transformation` of a witness. */
  conjugates(program: Program, witness: Claims): Conjugates {
    const inputs = this.transformed(witness);
    return {
      program,
      size: sizeOfValue(program, inputs.size),
      at: (approximation, cosets) =>
        cosets.map((coset) => run(program, approximation.ring, inputs.at(approximation), coset)),
    };
  }

  /** The element of R that a witness gives under `key`. */
  readElement(witness: Claims, key: string): { value: unknown; size: Size } {
    const value = parseElement(witness.text(key), this.base.field);
    const size = this.base.sizeOf(value);
    demand(size, `the "${key}" of a witness is not integral`);
    return { value, size };
  }
}
