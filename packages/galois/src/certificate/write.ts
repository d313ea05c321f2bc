import { formatPerm, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import { factorial, permsOf, symmetricGenerators } from "@galoisjs/perm-groups/internal";
import type { Program, Step as ProgramStep } from "@galoisjs/polys/internal";
import { answerOf, orderingOf } from "../answer.js";
import type { Context, Square, Step } from "../descent/context.js";
import { stepDown } from "../descent/descend.js";
import type { Descent } from "../descent/from-top.js";
import { descentsOf, type Solution } from "../descent/solve.js";
import type { Equation } from "../fields/base-field.js";
import { extend, type Ordering } from "../roots/ordering.js";
import {
  type Certificate,
  type CertifiedGroup,
  FORMAT,
  type GroupProof,
  type SquareWitness,
  VERSION,
  type Witness,
} from "./format.js";

export function writeCertificate(equation: Equation, solution: Solution): Certificate {
  const { group } = answerOf(solution);
  const certificate: Certificate = {
    format: FORMAT,
    version: VERSION,
    field: equation.base.name,
    polynomial: equation.text,
    degree: equation.degree,
    ...certified(group.order(), permsOf(group)),
    proof: proofOf(solution),
  };
  // The parts are shared with caches that outlive this call.
  return structuredClone(certificate);
}

function proofOf(solution: Solution): Certificate["proof"] {
  if (solution.kind === "descent" || solution.kind === "join") {
    const ordering = orderingOf(solution);
    const first = solution.kind === "join" ? solution.arithmetic : solution;
    const roots = {
      place: first.context.place.describe(),
      rootOrder: ordering.map((root) => root + 1),
    };
    if (solution.kind === "descent")
      return { method: "descent", ...roots, ...groupProof(solution, ordering) };
    const [arithmetic, geometric] = descentsOf(solution).map((part) => groupProof(part, ordering));
    return { method: "fibre", fibre: solution.fibre.describe(), ...roots, arithmetic, geometric };
  }
  if (solution.kind === "large-factor") throw new Error("this solution has no roots to certify");
  if (solution.kind === "cyclic") return { method: "frobenius" };
  const seen = [...solution.survey.types.values()];
  return {
    method: "cycle-types",
    places: seen.map(({ name, cycleType }) => ({ place: name, cycleType })),
  };
}

function certified(order: bigint, generators: readonly Perm[]): CertifiedGroup {
  return { order: String(order), generators: generators.map((g) => formatPerm(g)) };
}

/** Every step has its own ordering of some of the roots. The certificate has one, of them all. */
class Numbering {
  readonly degree: number;
  /** The certificate's point for each of the step's. */
  readonly points: readonly number[];

  constructor(rootOrder: Ordering, ordering: Ordering) {
    this.degree = rootOrder.length;
    this.points = ordering.map((root) => rootOrder.indexOf(root));
  }

  generators(group: PermGroup): Perm[] {
    return permsOf(group).map((g) => extend(g, this.points, this.degree));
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

function groupProof(descent: Descent, rootOrder: Ordering): GroupProof {
  const { context } = descent;
  const last = new Numbering(rootOrder, descent.ordering);
  // The descent takes short cuts that leave no witness, so the last step is taken again without.
  const bottom = stepDown(context, descent, {});
  if ("subgroup" in bottom) throw new Error("the descent stopped above the Galois group");
  const { squares } = bottom;
  return {
    chain: chainOf(descent, rootOrder),
    ...(squares && { squares: squareWitnesses(context, squares, last) }),
    exclusions: bottom.exclusions.map(({ candidate, shortCosets, trials }) => ({
      ...certified(candidate.subgroup.order(), last.generators(candidate.subgroup)),
      shortCosets,
      ...(shortCosets > 0 && {
        invariant: last.program(candidate.invariant(context.characteristic).program),
        trials,
      }),
    })),
  };
}

/** The group so far on the roots of one factor, or of all. */
interface Piece {
  readonly points: readonly number[];
  readonly order: bigint;
  readonly generators: readonly Perm[];
}

/** A step on the roots of one factor is a step of the product, with the other factors as they are. */
function chainOf({ context, steps }: Descent, rootOrder: Ordering): GroupProof["chain"] {
  let pieces: Piece[] = context.place.parts().map((part) => {
    const { points, degree } = new Numbering(rootOrder, part);
    return {
      points,
      order: factorial(part.length),
      generators: symmetricGenerators(degree, points),
    };
  });
  return steps.map((step) => {
    const numbering = new Numbering(rootOrder, step.ordering);
    const { points } = numbering;
    pieces = pieces.filter((piece) => !points.includes(piece.points[0]));
    pieces.push({
      points,
      order: step.subgroup.order(),
      generators: numbering.generators(step.subgroup),
    });
    const order = pieces.reduce((product, piece) => product * piece.order, 1n);
    const generators = pieces.flatMap((piece) => piece.generators);
    return {
      ...certified(order, generators),
      witness: witnessOf(context, step, numbering, pieces.slice(0, -1)),
    };
  });
}

function witnessOf(
  context: Context,
  { evidence }: Step,
  numbering: Numbering,
  others: readonly Piece[],
): Witness {
  switch (evidence.kind) {
    case "resolvent":
      return {
        kind: "resolvent",
        invariant: numbering.program(evidence.invariant.program),
        transformation: evidence.transformation,
        value: context.base.field.format(evidence.value),
      };
    case "squares":
      return { kind: "squares", squares: squareWitnesses(context, evidence.squares, numbering) };
    case "factor": {
      const { resolvent, program, transformation } = evidence;
      const stabiliser = resolvent.stabiliser();
      const order =
        stabiliser.order() * others.reduce((product, piece) => product * piece.order, 1n);
      const generators = [
        ...numbering.generators(stabiliser),
        ...others.flatMap((piece) => piece.generators),
      ];
      return {
        kind: "factor",
        ...certified(order, generators),
        invariant: numbering.program(program, resolvent.support),
        transformation,
      };
    }
    case "sets":
      return {
        kind: "sets",
        set: numbering.set(evidence.sets[0]),
        count: evidence.sets.length,
        ...evidence.value,
      };
    case "graphs":
      return { kind: "graphs", graphs: evidence.graphs.map((graph) => numbering.graph(graph)) };
    default:
      throw new Error(`a step of kind "${evidence.kind}" has no witness`);
  }
}

function squareWitnesses(
  { base }: Context,
  squares: readonly Square[],
  numbering: Numbering,
): SquareWitness[] {
  return squares.map(({ program, transformation, value }) => ({
    invariant: numbering.program(program),
    transformation,
    square: base.field.format(value),
  }));
}
