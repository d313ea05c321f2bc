import { type Perm, type PermGroup, symmetricGroup } from "@galoisjs/perm-groups";
import type { Program, Step as ProgramStep } from "@galoisjs/polys";
import {
  type CertifiedGroup,
  certified,
  type GroupProof,
  type Witness,
} from "../certificate/format.js";
import type { BaseField, Place } from "../fields/base-field.js";
import { extend, type Ordering } from "../roots/ordering.js";
import { isTrivial, type Transformation } from "../roots/transformation.js";

export interface Step {
  readonly above: PermGroup;
  readonly subgroup: PermGroup;
  /** Under it both groups hold the Galois group. */
  readonly ordering: Ordering;
  readonly reason: Reason;
}

/** Why the Galois group lies in the subgroup of a step. */
export interface Reason {
  /** What was left without proof, or null. */
  readonly gap: string | null;
  explain(): string;
  witness(numbering: Numbering): Witness;
}

export const unproved = (gap: string): Reason => ({
  gap,
  explain: () => `The approximations say so, but ${gap}.`,
  witness() {
    throw new Error(`there is no witness, since ${gap}`);
  },
});

/** The group so far on the roots of some factors, in the certificate's points. */
export interface Piece {
  readonly points: readonly number[];
  readonly order: bigint;
  readonly generators: readonly Perm[];
}

/** Every step has its own ordering of some of the roots. The certificate has one, of them all. */
export class Numbering {
  /** The certificate's point for each of the step's. */
  readonly points: readonly number[];
  /** The groups on the factors that the step leaves alone. */
  readonly others: readonly Piece[];
  private readonly degree: number;

  constructor(rootOrder: Ordering, ordering: Ordering, pieces: readonly Piece[] = []) {
    this.degree = rootOrder.length;
    this.points = ordering.map((root) => rootOrder.indexOf(root));
    this.others = pieces.filter((piece) => !this.points.includes(piece.points[0]));
  }

  piece(group: PermGroup): Piece {
    const { points, degree } = this;
    const generators = group.generators.map((g) => extend([...g], points, degree));
    return { points, order: group.order(), generators };
  }

  /** The product of a group on the step's points with the others. */
  group(group: PermGroup): CertifiedGroup {
    const pieces = [...this.others, this.piece(group)];
    return certified(
      pieces.reduce((product, { order }) => product * order, 1n),
      pieces.flatMap(({ generators }) => generators),
    );
  }

  /** `variables` are the points that the program's variables stand for, if not all in order. */
  program(program: Program, variables?: readonly number[]): Program {
    const points = variables?.map((i) => this.points[i]) ?? this.points;
    return program.map(
      (step): ProgramStep => (step[0] === "x" ? ["x", points[step[1] - 1] + 1] : step),
    );
  }

  set(set: readonly number[]): number[] {
    return set.map((i) => this.points[i] + 1).sort((a, b) => a - b);
  }

  graph(neighbours: readonly (readonly number[])[]): number[][] {
    return Array.from({ length: this.degree }, (_, point) =>
      this.set(neighbours[this.points.indexOf(point)] ?? []),
    );
  }
}

export function chainProof(
  place: Place,
  steps: readonly Step[],
  rootOrder: Ordering,
): GroupProof["chain"] {
  // A step on the roots of one factor is a step of the product, with the other factors as they are.
  let pieces = place
    .parts()
    .map((part) => new Numbering(rootOrder, part).piece(symmetricGroup(part.length)));
  return steps.map(({ ordering, subgroup, reason }) => {
    const numbering = new Numbering(rootOrder, ordering, pieces);
    pieces = [...numbering.others, numbering.piece(subgroup)];
    return { ...numbering.group(subgroup), witness: reason.witness(numbering) };
  });
}

const LONGEST_VALUE = 40;

/** For an explanation. */
export function abridged({ field }: BaseField, value: unknown): string {
  const text = field.format(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE / 2)}…` : text;
}

/** For an explanation: a last sentence, if there is anything to say. */
export function afterTransforming(transformation: Transformation): string {
  if (isTrivial(transformation)) return "";
  return ` (The roots were first put through a polynomial of degree ${transformation.length - 1}, a Tschirnhausen transformation, to pull equal values apart.)`;
}
