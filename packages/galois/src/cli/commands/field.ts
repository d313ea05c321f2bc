import {
  FIELD_INVARIANTS,
  type FieldInvariant,
  type FieldInvariants,
  fieldInvariants,
} from "@galoisjs/galois";
import type { Command } from "../command.js";
import { table } from "../layout.js";
import { POLYNOMIAL } from "../options.js";

interface Options {
  readonly field?: string;
  readonly compute?: readonly FieldInvariant[];
  readonly primes?: readonly string[];
  readonly hints?: readonly string[];
  readonly factorSeconds?: number;
}

function invariants(text: string): string[] {
  const names = text.split(",").map((name) => name.trim());
  if (names.every((name) => FIELD_INVARIANTS.includes(name as FieldInvariant))) return names;
  throw new Error(`Give some of ${FIELD_INVARIANTS.join(", ")}.`);
}

function numbers(text: string): string[] {
  if (/^\s*\d+\s*(,\s*\d+\s*)*$/.test(text)) return text.split(",").map((n) => n.trim());
  throw new Error("Give whole numbers, with commas between them.");
}

function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  throw new Error("Give a number of seconds, 0 or more.");
}

/** As a product of powers of the primes that are known, and of what is left. */
function factored(discriminant: bigint, primes: readonly bigint[] = []): string {
  let rest = discriminant < 0n ? -discriminant : discriminant;
  const powers = primes.map((p) => {
    let exponent = 0;
    for (; rest % p === 0n; rest /= p) exponent++;
    return exponent > 1 ? `${p}^${exponent}` : `${p}`;
  });
  const product =
    (discriminant < 0n ? "-" : "") + [...powers, ...(rest > 1n ? [rest] : [])].join(" * ");
  const isPlain = primes.length === 0 || product === `${discriminant}`;
  return isPlain ? `${discriminant}` : `${discriminant} = ${product}`;
}

/** A name and a text for each line. A list takes a line for each of its items. */
function rowsOf(K: FieldInvariants): [string, string | readonly string[]][] {
  const group = [K.label, K.order && `order ${K.order}`].filter(Boolean).join(", ");
  const unknown = K.unfactored ? [`perhaps the primes of ${K.unfactored}`] : [];
  const rows: [string, string | readonly string[] | undefined][] = [
    ["degree", `${K.degree}`],
    ["signature", K.signature && `(${K.signature.join(", ")})`],
    ["discriminant", K.discriminant ? factored(K.discriminant, K.ramified) : undefined],
    ["ramified", K.ramified && ([...K.ramified, ...unknown].join(", ") || "-")],
    [
      "splitting (e, f)",
      K.splitting?.map(
        ({ prime, primes }) => `${prime}: ${primes.map(({ e, f }) => `(${e}, ${f})`).join(" ")}`,
      ),
    ],
    ["basis", K.basis],
    ["reduced", K.reduced],
    ["  its root", K.reducedRoot],
    ["  the input's root", K.originalRoot],
    ["automorphisms", K.automorphisms],
    ["Galois", K.galois === undefined ? undefined : K.galois ? "yes" : "no"],
    ["group", group || undefined],
    ["proof", K.unfactored ? `conditional on ${K.unfactored} being squarefree` : K.proof],
  ];
  return rows.flatMap(([name, text]) => (text === undefined ? [] : [[name, text]]));
}

/** Too long for the one line that a batch gives to a field, unless they were asked for. */
const LISTS = ["splitting (e, f)", "basis", "automorphisms", "  its root", "  the input's root"];

export const command: Command<Options, FieldInvariants> = {
  input: POLYNOMIAL,
  options: [
    {
      flags: "--compute <LIST>",
      description: `only some of ${FIELD_INVARIANTS.join(", ")}`,
      parse: invariants,
    },
    {
      flags: "--primes <LIST>",
      description: "show how these primes split, in place of the ramified ones",
      parse: numbers,
    },
    {
      flags: "--factor-seconds <S>",
      description: "the time for factoring: by default three quarters of --timeout, or 10",
      parse: seconds,
    },
    {
      flags: "--hints <LIST>",
      description: "numbers that may share primes with the discriminant",
      parse: numbers,
    },
  ],
  columns: ["polynomial", "degree"],
  extraColumns: ({ compute = FIELD_INVARIANTS, primes }) => [
    ...FIELD_INVARIANTS.slice(1)
      .filter((name) => compute.includes(name) || (name === "splitting" && primes))
      .flatMap((name) => (name === "reduced" ? [name, "reducedRoot", "originalRoot"] : [name])),
    "proof",
    "unfactored",
  ],
  ifTooSlow: ({ compute }) => (compute ? undefined : "--compute asks for less"),
  run: (input, { field, seed, deadline, compute, primes, hints, factorSeconds }) =>
    fieldInvariants(input, {
      field,
      seed,
      deadline,
      compute,
      factorSeconds,
      primes: primes?.map(BigInt),
      hints: hints?.map(BigInt),
    }),
  describe: (K) =>
    table([
      ["polynomial", K.polynomial],
      ...rowsOf(K).flatMap(([name, text]) => [text].flat().map((line, i) => [i ? "" : name, line])),
    ]),
  brief(K) {
    const rows = rowsOf(K);
    const isWhole = K.basis && K.automorphisms && K.order;
    const shown = isWhole ? rows.filter(([name]) => !LISTS.includes(name)) : rows;
    const parts = shown.map(([name, text]) => `${name.trim()} ${[text].flat().join(", ")}`);
    return `${K.polynomial}: ${parts.join("; ")}`;
  },
  tally: ({ label, degree, proof }) =>
    `${label ?? `degree ${degree}`}${proof === "proved" ? "" : ", conditional"}`,
};
