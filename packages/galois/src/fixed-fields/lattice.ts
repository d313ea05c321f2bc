import { PermGroup } from "@galoisjs/perm-groups";
import {
  allSubgroups,
  describeGroup,
  fewGenerators,
  permsOf,
} from "@galoisjs/perm-groups/internal";
import { checkOptions, reportProgress, withControl } from "@galoisjs/polys/internal";
import { type PolynomialInput, readEquation } from "../fields/index.js";
import type { FieldOptions } from "../galois-group.js";
import { OPTIONS_OF } from "../options.js";
import { checkedDegree, type DegreeLimit, degreeLimit, tooLarge } from "../splitting/limit.js";
import { generatorsOf, numberedRoots } from "../splitting/numbered-roots.js";
import { fixedPolynomial } from "./fixed-field.js";

export interface LatticeOptions extends FieldOptions, DegreeLimit {
  /** One entry for each conjugacy class, instead of one for each subgroup. */
  readonly classes?: boolean;
}

/** A subgroup of the Galois group, and the field that it fixes. */
export interface LatticeField {
  /** From 1, by increasing degree. */
  readonly id: number;
  readonly degree: number;
  /** Conjugate fields have the same polynomial. */
  readonly polynomial: string;
  readonly order: bigint;
  readonly name: string;
  readonly generators: readonly string[];
  /** The size of the conjugacy class: 1 for a normal subgroup, whose field is Galois. */
  readonly conjugates: number;
  /** The ids of the maximal subfields; with `classes`, of their classes. */
  readonly contains: readonly number[];
}

export interface GaloisLattice {
  /** From the base field to the splitting field. */
  readonly fields: readonly LatticeField[];
}

const SUBGROUPS_PER_DEGREE = 25;

/** The Galois correspondence: every subgroup of the Galois group, with its fixed field. */
export function galoisLattice(
  polynomial: PolynomialInput,
  options: LatticeOptions = {},
): GaloisLattice {
  checkOptions("galoisLattice", options, OPTIONS_OF.galoisLattice, arguments);
  const limit = degreeLimit(options, "lattice");
  return withControl(options, () => {
    const equation = readEquation(polynomial, options.field);
    const { group: G, roots } = numberedRoots(equation, options);
    checkedDegree("the splitting field", G.order(), limit);
    const most = SUBGROUPS_PER_DEGREE * limit;
    const nodes = allSubgroups(G, most);
    if (!nodes) throw tooLarge(`a group of order ${G.order()} has too many subgroups`, most);

    const shownAs = (i: number): number => (options.classes ? nodes[i].representative : i);
    const shown = [...nodes.keys()]
      .filter((i) => shownAs(i) === i)
      .sort((i, j) => Number(nodes[j].group.order() - nodes[i].group.order()));
    const ids = new Map(shown.map((i, position) => [i, position + 1]));
    const below = nodes.map(() => new Set<number>());
    const conjugates = nodes.map(() => 0);
    nodes.forEach(({ maximal, representative }, i) => {
      conjugates[representative]++;
      for (const j of maximal) below[shownAs(j)].add(ids.get(shownAs(i)) ?? 0);
    });

    const labelled = roots();
    const byClass = new Map<number, { polynomial: string; name: string }>();
    const fields = shown.map((i, position): LatticeField => {
      reportProgress(`field ${position + 1} of ${shown.length}`);
      const { group, representative } = nodes[i];
      const { polynomial, name } = byClass.get(representative) ?? {
        polynomial: fixedPolynomial(equation, G, labelled, group),
        name: describeGroup(group),
      };
      byClass.set(representative, { polynomial, name });
      return {
        id: position + 1,
        degree: Number(G.order() / group.order()),
        polynomial,
        order: group.order(),
        name,
        generators: generatorsOf(i === 0 ? G : irredundant(fewGenerators(group))),
        conjugates: conjugates[representative],
        contains: [...below[i]].sort((a, b) => a - b),
      };
    });
    return { fields };
  });
}

/** The same group, without any generator that the others give. */
function irredundant(group: PermGroup): PermGroup {
  return permsOf(group).reduceRight((H, _, i) => {
    const rest = new PermGroup(H.degree, permsOf(H).toSpliced(i, 1));
    return rest.contains(permsOf(H)[i]) ? rest : H;
  }, group);
}

const LONGEST_LABEL = 60;

/** The lattice in Graphviz's DOT, with the base field at the bottom and Galois fields in bold. */
export function latticeToDot({ fields }: GaloisLattice): string {
  const lines = fields.flatMap(({ id, degree, polynomial, name, conjugates, contains }) => {
    const field = polynomial.length <= LONGEST_LABEL ? polynomial : `degree ${degree}`;
    const label = JSON.stringify(`${id}: ${name}\n${degree === 1 ? "the base field" : field}`);
    const edges = contains.map(
      (other) => `  ${other} -- ${id} [label="${degree / fields[other - 1].degree}"];`,
    );
    return [`  ${id} [label=${label}${conjugates === 1 ? ", style=bold" : ""}];`, ...edges];
  });
  return ["graph lattice {", "  rankdir=BT;", "  node [shape=box];", ...lines, "}"].join("\n");
}
