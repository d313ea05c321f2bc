import type { PermGroup } from "@galoisjs/perm-groups";
import { LimitError } from "@galoisjs/polys";
import { type Certificate, certified, FORMAT, VERSION } from "../certificate/format.js";
import { Survey } from "../cycle-types/survey.js";
import { Bounds } from "../descent/bounds.js";
import { titled } from "../descent/explain.js";
import type { Settings } from "../descent/from-top.js";
import type { Equation } from "../fields/base-field.js";
import { UpperBoundError } from "../proof/by-squares.js";
import { byAutomorphisms } from "./automorphisms.js";
import { byRootsOfUnity } from "./cyclotomic.js";
import { byDescent } from "./descent.js";
import { byDickson, byHiddenDickson } from "./dickson.js";
import { byDivision } from "./division.js";
import { byFibres } from "./fibre.js";
import { byFrobenius } from "./frobenius.js";
import { byJordan } from "./jordan.js";
import { byKummer } from "./kummer.js";
import { byLargeFactor } from "./large-factor.js";
import { byMonodromy } from "./monodromy.js";
import { byGenericModular, byModular } from "./projective.js";
import { byRationalRoots } from "./rational-roots.js";
import type { Evidence, NumberedRoots, Problem, Solution, Strategy } from "./strategy.js";
import { bySubfields } from "./subfields.js";
import { bySubsets } from "./subsets.js";
import { byComposition } from "./wreath.js";

export type { Solution };

/** The cheapest first. The last never declines. */
const STRATEGIES: readonly Strategy[] = [
  byFrobenius,
  byGenericModular,
  // No strategy after this one sees an equation over C(t).
  byMonodromy,
  byRootsOfUnity,
  byDickson,
  byAutomorphisms,
  byHiddenDickson,
  byDivision,
  byModular,
  byComposition,
  byKummer,
  bySubfields,
  byJordan,
  bySubsets,
  byLargeFactor,
  byRationalRoots,
  byFibres,
  byDescent,
];

export function solve(
  equation: Equation,
  settings: Settings,
  survey = new Survey(equation, settings.seed),
): Solution {
  if (!equation.base.isFinite) settings.bounds.follow(survey);
  const problem: Problem = {
    equation,
    survey,
    settings,
    solve: (smaller, begun) => solve(smaller, { ...settings, bounds: new Bounds() }, begun),
  };
  try {
    for (const strategy of STRATEGIES) {
      const evidence = strategy(problem);
      if (evidence) return new Solved(equation, evidence);
    }
  } catch (error) {
    if (!(error instanceof UpperBoundError && settings.conditional)) throw error;
    return solve(equation, { ...settings, conditional: false });
  }
  throw new Error("every strategy declined");
}

export class Solved implements Solution {
  readonly equation: Equation;
  readonly group: PermGroup;
  readonly label: string | null;
  readonly name: string;
  readonly solvable: boolean;
  readonly unproved: readonly string[];
  private readonly evidence: Evidence;
  private knownRoots?: NumberedRoots;
  private knownProof?: Certificate["proof"];

  constructor(equation: Equation, evidence: Evidence) {
    this.equation = equation;
    this.evidence = evidence;
    this.unproved = evidence.unproved;
    ({
      group: this.group,
      label: this.label,
      name: this.name,
      solvable: this.solvable,
    } = evidence.shown);
  }

  roots(): NumberedRoots {
    this.knownRoots ??= this.evidence.roots();
    return this.knownRoots;
  }

  certificate(): Certificate {
    const { equation, group, unproved } = this;
    if (unproved.length > 0) throw new LimitError(`there is no certificate, since ${unproved[0]}`);
    this.knownProof ??= this.evidence.proof();
    return structuredClone({
      format: FORMAT,
      version: VERSION,
      field: equation.base.name,
      polynomial: equation.text,
      degree: equation.degree,
      ...certified(group.order(), group.generators),
      proof: this.knownProof,
    });
  }

  explain(): string[] {
    const conclusion = `So the Galois group is ${titled(this.name, this.label, this.group)}.`;
    return [this.opening(), ...this.evidence.explain(), conclusion];
  }

  private opening(): string {
    const { text, base, degree } = this.equation;
    if (degree === 1) return `${text} has one root, and it lies in ${base.name}.`;
    if (this.group.isTransitive()) {
      return `${text} has ${degree} distinct roots, all of one irreducible factor over ${base.name}, so its Galois group is a transitive subgroup of S${degree}.`;
    }
    const degrees = this.group.orbits().map((orbit) => orbit.length);
    return `${text} has irreducible factors of degrees ${degrees.join(", ")} over ${base.name}. The Galois group permutes the roots of each, so we find the group of each factor, and then look inside their product.`;
  }
}
