import {
  conjugateInside,
  formatProgram,
  INVARIANT_METHODS,
  type InvariantMethod,
  primitiveInvariant,
  type RelativeInvariant,
  relativeInvariant,
} from "@galoisjs/invariants";
import {
  formatPerm,
  maximalSubgroups,
  type PermGroup,
  parseGroup,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import { InputError } from "@galoisjs/polys";
import type { Command } from "../command.js";
import { counted } from "../layout.js";
import { DEGREE, GROUP, integerFrom } from "../options.js";

interface Options {
  readonly subgroup?: string;
  readonly degree?: number;
  readonly method?: InvariantMethod;
  readonly characteristic?: number;
  readonly primitive?: boolean;
}

interface Entry extends RelativeInvariant {
  readonly subgroup: readonly string[];
  readonly index: bigint;
}

interface Result {
  readonly group: readonly string[];
  readonly invariants: readonly Entry[];
}

/** Longer formulas are of no use on a terminal. */
const FORMULA_LIMIT = 4000;

const generatorsOf = (group: PermGroup): string[] => group.generators.map((g) => formatPerm(g));

/** Generators mean the group that they generate; a label or a name means any conjugate of it. */
function subgroupOf(group: PermGroup, text: string): PermGroup {
  const given = parseGroup(text);
  const isNamed = /\p{L}/u.test(text);
  if (isNamed && given.degree > group.degree) {
    throw new InputError(
      `the subgroup has degree ${given.degree}, but the group has degree ${group.degree}`,
    );
  }
  const subgroup = parseGroup(text, { degree: group.degree });
  const inside = isNamed ? conjugateInside(group, subgroup) : subgroup;
  if (!inside) throw new InputError("no conjugate of the second group is a subgroup of the first");
  return inside;
}

function describeEntry({
  subgroup,
  index,
  construction,
  degree,
  multiplications,
  program,
}: Entry): string {
  const formula = program.length <= FORMULA_LIMIT ? formatProgram(program) : undefined;
  const lines =
    formula && formula.length <= 2 * FORMULA_LIMIT
      ? formula.split("\n").map((line, i, all) => (i + 1 < all.length ? line : `F = ${line}`))
      : [`F is a program of ${program.length} steps: --json prints it`];
  return [
    `subgroup of index ${index}: ${subgroup.join(", ") || "()"}`,
    `  ${construction}, degree ${degree}, ${counted(multiplications, "multiplication")}`,
    ...lines.map((line) => `  ${line}`),
  ].join("\n");
}

export const command: Command<Options, Result> = {
  input: GROUP,
  arguments: [
    {
      name: "subgroup",
      description: "a proper subgroup; by default, each class of maximal transitive subgroups",
    },
  ],
  options: [
    DEGREE,
    {
      flags: "--method <NAME>",
      description: "use this construction",
      choices: INVARIANT_METHODS,
    },
    {
      flags: "--characteristic <P>",
      description: "a prime modulo which the invariant must keep its stabiliser",
      parse: integerFrom(0),
    },
    {
      flags: "--primitive",
      description: "an invariant of least degree whose stabiliser in Sn is the group",
    },
  ],
  columns: ["group", "invariants"],
  check({ primitive, subgroup, method, characteristic }) {
    if (primitive && (subgroup ?? method ?? (characteristic || undefined)) !== undefined) {
      throw new InputError("--primitive takes no subgroup, --method or --characteristic");
    }
  },
  run(input, { subgroup: text, degree, method, characteristic, primitive }) {
    const group = parseGroup(input, { degree });
    if (primitive) {
      const index = symmetricGroup(group.degree).order() / group.order();
      const entry = { subgroup: generatorsOf(group), index, ...primitiveInvariant(group) };
      return { group: entry.subgroup, invariants: [entry] };
    }
    const maximal = text === undefined;
    const subgroups = maximal
      ? maximalSubgroups(group, { transitiveOnly: true })
      : [subgroupOf(group, text)];
    const invariants = subgroups.map((subgroup) => {
      const { program, ...costs } = relativeInvariant(group, subgroup, {
        method,
        characteristic,
        maximal,
      });
      return {
        subgroup: generatorsOf(subgroup),
        index: group.order() / subgroup.order(),
        ...costs,
        program,
      };
    });
    return { group: generatorsOf(group), invariants };
  },
  describe({ group, invariants }) {
    const heading = `group: ${group.join(", ") || "()"}`;
    if (invariants.length === 0) return `${heading}\nno maximal subgroup has the same orbits`;
    return [heading, ...invariants.map(describeEntry)].join("\n");
  },
  brief({ invariants }) {
    const costs = invariants.map(
      ({ index, multiplications }) =>
        `index ${index}: ${counted(multiplications, "multiplication")}`,
    );
    return costs.join("; ") || "no maximal subgroup has the same orbits";
  },
};
