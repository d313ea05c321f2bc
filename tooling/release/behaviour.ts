// What a built checkout shows when it runs: its flags, and the fields of what it prints and returns.
import { spawnSync } from "node:child_process";
import { join } from "node:path";

type Library = Record<string, (...args: unknown[]) => unknown>;

function galois(root: string, args: readonly string[], input = ""): string {
  const bin = join(root, "packages/galois/bin/galois.cjs");
  return spawnSync(process.execPath, [bin, ...args], { input, encoding: "utf8" }).stdout;
}

export function commandsOf(root: string): string[] {
  const [, list] = galois(root, ["--help"]).split("\nCommands");
  return [...list.split("\n\n")[0].matchAll(/^ {2}([a-z-]+)/gm)].map(([, name]) => name);
}

/** Such as `--json`, and `--field <>` for a flag that takes a value. */
export function flagsOf(root: string, command: string): string[] {
  const rows = galois(root, [command, "--help"]).matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( [<[])?/gm);
  return [...rows].flatMap(([, short, long, value]) => [
    ...(short ? [short] : []),
    value ? `${long} <>` : long,
  ]);
}

/** Such as `.factors[].multiplicity: number`. A certificate has a format and a version of its own. */
export function fieldsOf(value: unknown, path = ""): string[] {
  if (value === undefined) return [];
  if (value === null || typeof value !== "object")
    return [`${path}: ${value === null ? "null" : typeof value}`];
  if (/\.(certificate|program)$/.test(path)) return [`${path}: object`];
  if (Array.isArray(value)) return [...new Set(value.flatMap((x) => fieldsOf(x, `${path}[]`)))];
  if (Object.getPrototypeOf(value) !== Object.prototype && path !== "") return [`${path}: object`];
  return Object.entries(value).flatMap(([key, x]) => fieldsOf(x, `${path}.${key}`));
}

/** Whether a value has a field that `fieldsOf` wrote. A getter will do. */
export function hasField(value: unknown, field: string): boolean {
  const [path, kind] = field.split(": ");
  const reached = (path.match(/\[\]|[^.[]+/g) ?? []).reduce(
    (values: unknown[], step) =>
      values.flatMap((x) => {
        if (step === "[]") return Array.isArray(x) ? x : [];
        return [(x as Record<string, unknown> | undefined)?.[step]];
      }),
    [value],
  );
  return reached.some((x) => (x === null ? "null" : typeof x) === kind);
}

/** Arguments, split at spaces, and after ` < ` the standard input. */
export const RUNS = [
  "x^4-2 --explain --format gap",
  "group x^4-4 --certificate",
  "group x^7-7*x+3 --conditional",
  "group x^3-t --field Q(t)",
  "group --file - < id;polynomial\na;x^3-2\nb;x^3+",
  "verify --file - < CERTIFIED\n{}",
  "subfields x^4-2",
  "splitting-field x^3-2 --defining-polynomial --digits 5",
  "fixed-field x^3-2 --subgroup (1,2)",
  "lattice x^3-2 --dot",
  "resolvent x^4-2 --invariant x1*x2+x3*x4",
  "solve x^3-2 --digits 5 --latex",
  "solve x^5-x-1",
  "decomposition-group x1^2-2,x2+x1 --elements",
  "decomposition-group x1^2-2,x2+x1 --pure",
  "factor x^4-4",
  "identify 4T3 --format sage",
  "identify (1,2) --degree 3",
  "subgroups S4 --format magma",
  "invariant S4",
  "invariant C4 --primitive",
  "orbits C3 --sum 2 --count",
  "orbits C3 --sum 2",
  "orbits --file - --sum 2 < C3",
  "ring C3 --compute primary,secondary,fundamental,hilbert,depth,relations --express x1+x2+x3",
];

function printed(root: string, run: string, style: string): string[] {
  const [args, input = ""] = run.split(" < ");
  const stdin = input.replace("CERTIFIED", () => galois(root, ["x^3-2", "--certificate"]).trim());
  return galois(root, [...args.split(" "), style], stdin)
    .trim()
    .split("\n");
}

export const recordsOf = (root: string, run: string): unknown[] =>
  printed(root, run, "--json").map((line) => JSON.parse(line));

export const columnsOf = (root: string, run: string): string[] =>
  printed(root, run, "--csv")[0].split(",");

/** Functions of `@galoisjs/galois`, with their arguments. */
const CALLS: readonly (readonly [string, ...unknown[]])[] = [
  ["galoisGroup", "x^4 - 4", { certificate: true, explain: true }],
  ["factor", "x^4 - 4"],
  ["subfields", "x^4 - 2"],
  ["splittingField", "x^3 - 2", { definingPolynomial: true, digits: 5 }],
  ["fixedField", "x^3 - 2", "(1,2)"],
  ["galoisLattice", "x^3 - 2"],
  ["resolvent", "x^4 - 2", "x1*x2 + x3*x4"],
  ["solveByRadicals", "x^3 - 2", { digits: 5 }],
  ["decompositionGroup", "x1^2 - 2, x2 + x1", { elements: true }],
  ["testPureGalois", "x1^2 - 2, x2 + x1"],
  ["verifyCertificate", {}],
];

export const resultsOf = (library: Library): Record<string, unknown> =>
  Object.fromEntries(CALLS.map(([name, ...args]) => [name, library[name](...args)]));
