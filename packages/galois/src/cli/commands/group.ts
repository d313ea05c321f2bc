import {
  describeBounds,
  type GaloisGroupResult,
  galoisGroup,
  type LocalGaloisGroupResult,
  localGaloisGroup,
  type OrderBounds,
} from "@galoisjs/galois";
import { smallGroupId } from "@galoisjs/perm-groups";
import { InputError } from "@galoisjs/polys";
import type { Command } from "../command.js";
import {
  FORMAT,
  type FormatOptions,
  type Formatted,
  formatColumns,
  formatted,
} from "../format-option.js";
import { counted, groupTitle, table } from "../layout.js";
import { localPrime, orLocal } from "../local-field.js";
import { FIELD, POLYNOMIAL } from "../options.js";

interface Options extends FormatOptions {
  readonly field?: string;
  readonly conditional?: boolean;
  readonly certificate?: boolean;
  readonly explain?: boolean;
}

type Result = Omit<GaloisGroupResult, "group"> &
  Partial<Pick<LocalGaloisGroupResult, "e" | "f" | "inertia" | "primes">> &
  Formatted & { readonly id?: string; readonly ms: number };

/** By label. A batch meets few groups, and each of them often. */
const ids = new Map<string, string>();

function idOf({ label, group }: GaloisGroupResult): { id?: string } {
  const id = ids.get(label ?? "") ?? smallGroupId(group);
  if (id && label) ids.set(label, id);
  return id ? { id } : {};
}

const explanationOf = ({ explanation }: Result): string =>
  explanation ? `\n\n${explanation.join("\n")}` : "";

export const command: Command<Options, Result> = {
  input: orLocal(POLYNOMIAL),
  options: [
    { ...FIELD, description: `${FIELD.description}; also Q_2, for a p-adic field` },
    FORMAT,
    { flags: "--explain", description: "tell how the group was found, step by step" },
    {
      flags: "--certificate",
      description: 'add a proof that "galois verify" checks; implies --json',
    },
    { flags: "--conditional", description: "skip the proofs that cost time, and say which" },
  ],
  columns: [
    "polynomial",
    "field",
    "degree",
    "order",
    "label",
    "name",
    "generators",
    "transitive",
    "solvable",
    "proof",
    "ms",
  ],
  laterColumns: ["id"],
  extraColumns: (options) => [
    ...formatColumns(options),
    ...(localPrime(options.field) ? ["e", "f", "inertia"] : []),
    ...(options.conditional ? ["unproved"] : []),
    ...(options.explain ? ["explanation"] : []),
    ...(options.certificate ? ["certificate"] : []),
  ],
  ifTooSlow: ({ conditional }) => (conditional ? undefined : "--conditional skips the long proofs"),
  check({ conditional, certificate }) {
    if (conditional && certificate)
      throw new InputError("give --certificate or --conditional, not both");
  },
  run(input, options) {
    const { field, seed, conditional, certificate, explain, onKnown, onLikely } = options;
    let isTold = false;
    const hear = (bounds: OrderBounds): void => {
      onKnown?.(describeBounds(bounds));
      if (!bounds.likely || isTold) return;
      isTold = true;
      const { likely } = bounds;
      onLikely?.(
        `likely group, unproved: ${groupTitle(likely)}, of order ${likely.order}; the proof goes on`,
      );
    };
    const onBounds = onKnown && hear;
    const start = performance.now();
    const p = localPrime(field);
    if (p && (certificate || explain)) {
      throw new InputError(
        `there is no ${certificate ? "certificate" : "explanation"} for a group over Q_${p}, though the group is proved`,
      );
    }
    const result = p
      ? localGaloisGroup(input, p)
      : galoisGroup(input, { field, seed, conditional, certificate, explain, onBounds });
    const ms = Math.round((performance.now() - start) * 1000) / 1000;
    return Object.assign({}, result, idOf(result), formatted(result.group, options), { ms });
  },
  describe: (result) =>
    (result.formatted ??
      table([
        ["polynomial", `${result.polynomial} over ${result.field}`],
        ...(result.factors ? [["factors", result.factors.join(", ")]] : []),
        ["group", `${groupTitle(result)}, of order ${result.order}`],
        ...(result.id ? [["SmallGroup", result.id]] : []),
        ["generators", result.generators.join(", ") || "()"],
        [
          "action",
          `${result.transitive ? "transitive" : "intransitive"} on ${counted(result.degree, "root")}`,
        ],
        ...(result.inertia
          ? [
              ["ramification", `e = ${result.e}, f = ${result.f}`],
              ["inertia", result.inertia.generators.join(", ")],
            ]
          : []),
        ["solvable", result.solvable ? "yes" : "no"],
        ["proof", result.proof],
        ...(result.unproved ?? []).map((step) => ["unproved", step]),
      ])) + explanationOf(result),
  brief: (result) =>
    (result.formatted ??
      `${result.polynomial}: ${groupTitle(result)}, order ${result.order}, ${result.proof}`) +
    explanationOf(result),
  tally: groupTitle,
};
