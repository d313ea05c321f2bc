import {
  abelianInvariants,
  centre,
  conjugacyClasses,
  describeGroup,
  fewGenerators,
  formatPerm,
  identify,
  normalSubgroups,
  type PermGroup,
  parseGroup,
  smallGroupId,
  subgroupClasses,
  sylowSubgroup,
} from "@galoisjs/perm-groups";
import { LimitError } from "@galoisjs/polys";
import { isPrime } from "@galoisjs/polys/integers";
import type { Command } from "../command.js";
import { counted, groupTitle, table } from "../layout.js";
import { DEGREE, GROUP, integerFrom } from "../options.js";

interface Subgroup {
  readonly order: bigint;
  readonly generators: readonly string[];
}

interface Facts {
  readonly id: string | null;
  readonly abelianInvariants: readonly bigint[];
  readonly centre: Subgroup;
  readonly sylow: readonly (Subgroup & { readonly prime: number })[];
  readonly classes: readonly { size: bigint; order: bigint; representative: string }[];
  readonly normalSubgroups: readonly Subgroup[];
  readonly subgroupClasses: readonly Subgroup[];
}
type Fact = keyof Facts;

interface Options {
  readonly degree?: number;
  readonly compute?: readonly Fact[];
  readonly limit?: number;
}

interface Result extends Partial<Facts> {
  readonly label: string | null;
  readonly name: string;
  readonly order: bigint;
  readonly degree: number;
  /** Why each fact that was not asked for by name is missing. */
  readonly omitted?: Partial<Record<Fact, string>>;
}

/** Above this degree, to find fewer generators would take longer than to find the subgroup. */
const TIDY_DEGREE = 48;

function shown(H: PermGroup): Subgroup {
  const { generators } = H.degree <= TIDY_DEGREE ? fewGenerators(H) : H;
  const texts = new Set(generators.map((g) => formatPerm(g)));
  return { order: H.order(), generators: [...texts].filter((text) => text !== "()") };
}

const FACTS: { [Key in Fact]: (G: PermGroup, options: { limit?: number }) => Facts[Key] } = {
  id: (G) => smallGroupId(G),
  abelianInvariants: (G) => abelianInvariants(G),
  centre: (G) => shown(centre(G)),
  sylow: (G) =>
    Array.from({ length: G.degree + 1 }, (_, p) => p)
      .filter((p) => isPrime(p) && G.order() % BigInt(p) === 0n)
      .map((prime) => ({ prime, ...shown(sylowSubgroup(G, prime)) })),
  classes: (G, options) =>
    conjugacyClasses(G, options).map(({ size, order, representative }) => ({
      size,
      order,
      representative: formatPerm(representative),
    })),
  normalSubgroups: (G, options) => normalSubgroups(G, options).map(shown),
  subgroupClasses: (G, options) => subgroupClasses(G, options).map(shown),
};
const NAMES = Object.keys(FACTS) as Fact[];

const LARGEST_UNASKED = 400_000n;

/** A list that is not asked for by name is left out where it would take more than seconds. */
function unaskedLimit(name: Fact, order: bigint): number {
  if (name !== "subgroupClasses" || order <= 1000n) return 6000;
  if (order <= LARGEST_UNASKED) return 1000;
  throw new LimitError(`the order is past ${LARGEST_UNASKED}`);
}

function factsFrom(text: string): Fact[] {
  const words = text.split(",").map((word) => word.trim());
  if (words.every((word) => NAMES.includes(word as Fact)))
    return NAMES.filter((name) => words.includes(name));
  throw new Error(`Give a comma list of: ${NAMES.join(", ")}.`);
}

function everything(G: PermGroup, limit: number | undefined): Partial<Result> {
  const [facts, omitted]: [Record<string, unknown>, Result["omitted"] & object] = [{}, {}];
  for (const name of NAMES) {
    try {
      facts[name] = FACTS[name](G, { limit: limit ?? unaskedLimit(name, G.order()) });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      omitted[name] = `${error.message}; see --compute ${name}, and --limit`;
    }
  }
  return Object.keys(omitted).length > 0 ? { ...facts, omitted } : facts;
}

const generatorList = ({ generators }: Subgroup): string => generators.join(", ") || "()";

function subgroupTable(heading: string, subgroups: readonly Subgroup[]): string {
  const rows = subgroups.map((H) => [`${H.order}`, generatorList(H)]);
  return `${heading}\n${table([["order", "generators"], ...rows])}`;
}

/** The headings of the lists that the result has. */
function counts({ classes, normalSubgroups, subgroupClasses }: Result): (string | undefined)[] {
  return [
    classes && counted(classes.length, "conjugacy class", "conjugacy classes"),
    normalSubgroups && counted(normalSubgroups.length, "normal subgroup"),
    subgroupClasses && `${counted(subgroupClasses.length, "class", "classes")} of subgroups`,
  ];
}

export const command: Command<Options, Result> = {
  input: GROUP,
  options: [
    {
      flags: "--compute <FIELDS>",
      description: `only these: ${NAMES.join(", ")}`,
      parse: factsFrom,
    },
    {
      flags: "--limit <N>",
      description: "the most classes or subgroups that a list may have",
      parse: integerFrom(1),
    },
    DEGREE,
  ],
  columns: ["label", "name", "order", "degree"],
  extraColumns: ({ compute }) => compute ?? [...NAMES, "omitted"],
  run(input, { degree, compute, limit }) {
    const G = parseGroup(input, { degree });
    const facts = compute
      ? Object.fromEntries(compute.map((name) => [name, FACTS[name](G, { limit })]))
      : everything(G, limit);
    const [label, name] = [identify(G)?.label ?? null, describeGroup(G)];
    return { label, name, order: G.order(), degree: G.degree, ...facts };
  },
  describe(result) {
    const { id, abelianInvariants, centre, sylow, classes, omitted = {} } = result;
    const [classCount, normalCount = "", subgroupCount = ""] = counts(result);
    const head = [
      ["group", `${groupTitle(result)}, of order ${result.order}`],
      id !== undefined && ["SmallGroup", id ?? "none: the order is past 255"],
      abelianInvariants && ["abelian invariants", abelianInvariants.join(", ") || "none"],
      centre && ["centre", `of order ${centre.order}: ${generatorList(centre)}`],
      ...(sylow ?? []).map((P) => [`Sylow ${P.prime}`, `of order ${P.order}: ${generatorList(P)}`]),
      ...Object.entries(omitted).map(([name, cause]) => [`no ${name}`, cause]),
    ];
    const rows = classes?.map((c) => [`${c.order}`, `${c.size}`, c.representative]);
    const parts = [
      table(head.filter((row) => Array.isArray(row))),
      rows && `${classCount}\n${table([["order", "size", "representative"], ...rows])}`,
      result.normalSubgroups && subgroupTable(normalCount, result.normalSubgroups),
      result.subgroupClasses && subgroupTable(subgroupCount, result.subgroupClasses),
    ];
    return parts.filter(Boolean).join("\n\n");
  },
  brief(result) {
    const { order, id, abelianInvariants, centre, sylow, omitted } = result;
    const parts = [
      `${groupTitle(result)}, order ${order}`,
      id && `SmallGroup ${id}`,
      abelianInvariants && `abelian invariants [${abelianInvariants.join(", ")}]`,
      centre && `centre of order ${centre.order}`,
      sylow && `Sylow orders [${sylow.map((P) => P.order).join(", ")}]`,
      ...counts(result),
      omitted && `past the limits for ${Object.keys(omitted).join(" and ")}`,
    ];
    return parts.filter(Boolean).join(", ");
  },
  tally: groupTitle,
};
