// Primary invariants: Kemper and Steel, section 2.
import { checkpoint, type Field, Random, reportProgress } from "@galoisjs/polys";
import { accumulator, combineRows, UnluckyPrime } from "@galoisjs/polys/internal";
import { toSparse } from "@galoisjs/polys/linear";
import { type Action, invariantsIn } from "../action.js";
import type { Form } from "../forms/form.js";
import { asFinite, randomScalar } from "../matrices.js";
import { type Residues, withResidues } from "../residues.js";
import { degreeVectors, fitsMolien } from "./degree-vectors.js";
import { DegreeConditions, isRegular, leastDegrees } from "./dimensions.js";

export interface Primaries<T> {
  readonly forms: readonly Form<T>[];
  /** Whether the product of the degrees, and then their sum, is proved to be the least. */
  readonly isOptimal: boolean;
  /** Whether they generate the symmetric polynomials. */
  readonly isSymmetric: boolean;
}

/** Basis elements tried alone, before sums of them. */
const SINGLES = 4;
const GREEDY_TRIES = SINGLES + 5;
/** Over a finite field, the candidates tried for one place, and for one degree vector in all. */
const TRIES_PER_PLACE = 256;
const TRIES_PER_VECTOR = 4000;

/** A power sum, where those generate the symmetric polynomials; else an elementary one. */
export function symmetricForm<T>(action: Action<T>, degree: number): Form<T> {
  const { field, variables, orbits } = action;
  const usePowers = field.characteristic === 0n || field.characteristic > variables;
  const isTerm = (exponents: readonly number[]): boolean =>
    Math.max(...exponents) === (usePowers ? degree : 1);
  const row = toSparse(
    field,
    orbits?.representatives(degree).map((e) => (isTerm(e) ? field.one : field.zero)) ?? [],
  );
  return { degree, row };
}

export function symmetricPrimaries<T>(action: Action<T>): Primaries<T> {
  const forms = Array.from({ length: action.variables }, (_, i) => symmetricForm(action, i + 1));
  return { forms, isOptimal: false, isSymmetric: true };
}

/** Every vector over a small field whose first non-zero entry is 1, the sparse ones first. */
function projectivePoints<T>(field: Field<T>, elements: readonly T[], length: number): T[][] {
  let points: T[][] = [];
  for (let k = 0; k < length; k++) {
    points = points.flatMap((point) => elements.map((c) => [...point, c]));
    points.push([...new Array<T>(k).fill(field.zero), field.one]);
  }
  const weight = (point: T[]): number => point.filter((c) => !field.isZero(c)).length;
  return points.sort((a, b) => weight(a) - weight(b));
}

/** Weights for a basis, from sparse and small to generic. Returns whether they were all there are. */
function* weightings<T>(field: Field<T>, length: number): Generator<T[], boolean> {
  const finite = asFinite(field);
  const zeros = new Array<T>(length).fill(field.zero);
  if (length <= 1) {
    if (length === 1) yield [field.one];
    return true;
  }
  if (finite && (finite.order ** BigInt(length) - 1n) / (finite.order - 1n) <= TRIES_PER_PLACE) {
    const p = finite.characteristic;
    const digits = (k: number) =>
      Array.from({ length: finite.degree }, (_, i) => (BigInt(k) / p ** BigInt(i)) % p);
    const elements = Array.from({ length: Number(finite.order) }, (_, k) =>
      finite.fromCoordinates(digits(k)),
    );
    yield* projectivePoints(field, elements, length);
    return true;
  }
  for (let i = 0; i < Math.min(length, SINGLES); i++) yield zeros.with(i, field.one);
  const rng = new Random(length);
  for (let round = 1; !finite || round <= TRIES_PER_PLACE; round++) {
    const size = Math.ceil(round / 2);
    const used = zeros.map((_, i) => i < 2 ** round);
    yield used.map((isUsed) =>
      !isUsed ? field.zero : round <= 2 ? field.one : randomScalar(field, rng, size),
    );
  }
  return false;
}

/** Looks for primary invariants of given degrees, one after another. */
class Search<T> {
  /** False once a search over a finite field has been given up before its end. */
  isExhaustive = true;
  private tries = 0;

  constructor(private readonly residues: Residues<T>) {}

  /** A few candidates for each place, and no going back. */
  greedy(degrees: readonly number[]): readonly Form<T>[] | null {
    const chosen: Form<T>[] = [];
    for (const degree of degrees) {
      const candidates = this.candidates(chosen, degree);
      for (let tries = 0; ; tries++) {
        const next = candidates.next();
        if (next.done || tries === GREEDY_TRIES) return null;
        if (!isRegular(this.residues, [...chosen, next.value])) continue;
        chosen.push(next.value);
        break;
      }
    }
    return chosen;
  }

  extend(chosen: readonly Form<T>[], degrees: readonly number[]): readonly Form<T>[] | null {
    if (degrees.length === 0) return chosen;
    const { residues } = this;
    const { field } = residues.action;
    const [degree, ...rest] = degrees;
    const candidates = this.candidates(chosen, degree);
    let isPromising = chosen.length === 0;
    for (let failures = 0; ; ) {
      checkpoint();
      const next = candidates.next();
      const isSpent = field.characteristic > 0n && ++this.tries > TRIES_PER_VECTOR;
      if (next.done || isSpent) {
        if (!(next.done && next.value)) this.isExhaustive = false;
        return null;
      }
      const forms = [...chosen, next.value];
      const isUsable = isRegular(residues, forms);
      const found = isUsable ? this.extend(forms, rest) : null;
      if (found) return found;
      // The conditions cost many Gröbner bases, so they come in only once luck has run out.
      if (!isPromising && (isUsable || ++failures > SINGLES)) {
        isPromising = new DegreeConditions(residues, chosen, false).hold(degrees);
        if (!isPromising) return null;
      }
    }
  }

  /** Invariants of a degree, modulo those chosen. Returns whether they were all there are. */
  private *candidates(chosen: readonly Form<T>[], degree: number): Generator<Form<T>, boolean> {
    const { residues } = this;
    const { field, basis } = residues.action;
    const pool = residues
      .extend(residues.ideal(chosen), invariantsIn(residues.action, degree))
      .map(({ row }) => row);
    const sum = accumulator(field, basis.width(degree));
    for (const weights = weightings(field, pool.length); ; ) {
      const next = weights.next();
      if (next.done) return next.value;
      yield { degree, row: combineRows(sum, toSparse(field, next.value), pool) };
    }
  }
}

/** Primary invariants whose degrees have the least product, and then the least sum. */
export function optimalPrimaries<T>(action: Action<T>): Primaries<T> {
  return withResidues(action, (residues) => {
    const least = action.isModular
      ? leastDegrees(residues)
      : new Array<number>(action.variables).fill(1);
    const conditions = new DegreeConditions(residues, [], true);
    const vectors = degreeVectors(action, least);
    for (let isOptimal = true; ; ) {
      const degrees: number[] = vectors.next().value;
      if (action.orbits && degrees.every((d, i) => d === i + 1))
        return { ...symmetricPrimaries(action), isOptimal };
      if (conditions.knownToFail(degrees) || !fitsMolien(action, degrees)) continue;
      reportProgress(`primary invariants: trying degrees ${degrees.join(", ")}`);
      const search = new Search(residues);
      // Luck saves the many Gröbner bases of Proposition 4, but needs a Molien series to be likely.
      const lucky = action.isModular ? null : search.greedy(degrees);
      if (lucky) return { forms: lucky, isOptimal, isSymmetric: false };
      if (!conditions.hold(degrees)) continue;
      const forms = search.extend([], degrees);
      if (forms) return { forms, isOptimal, isSymmetric: false };
      if (action.field.characteristic === 0n) throw new UnluckyPrime();
      isOptimal &&= search.isExhaustive;
    }
  });
}
