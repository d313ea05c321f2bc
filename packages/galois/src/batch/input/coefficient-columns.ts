// Tables with a coefficient in each column, under names such as a0, a1, a2 or x^2, x, 1.
import { UsageError } from "../../cli/command.js";
import { NUMBER, shown } from "./cells.js";
import type { Wanted } from "./columns.js";

export interface CoefficientColumns {
  /** The places of the columns, from the constant up; -1 for a power that has none. */
  readonly places: readonly number[];
  /** Whether a leading coefficient 1 is left out. */
  readonly monic: boolean;
}

const INDEXED = /^(\p{L}[\p{L} ]*?)[ _]?[[({]?(\d{1,4})[\])}]?$/u;

function powerOf(name: string): number | undefined {
  const plain = name
    .replace(/^coef\w*[ _](?:of )?|[${}]/gi, "")
    .replace(/[⁰¹²³⁴-⁹]+/, "^$&")
    .normalize("NFKC");
  if (/^(?:1|const(?:ant)?(?: term)?)$/i.test(plain)) return 0;
  const match = /^[xXtyz](?:(?:\^|\*\*)(\d{1,4}))?$/.exec(plain);
  return match ? Number(match[1] ?? 1) : undefined;
}

function powerColumns(names: readonly string[]): number[] | undefined {
  const powers = names.map(powerOf);
  const given = powers.filter((power) => power !== undefined);
  if (!given.includes(0) || given.length < 2 || new Set(given).size < given.length)
    return undefined;
  return Array.from({ length: Math.max(...given) + 1 }, (_, power) => powers.indexOf(power));
}

/** The places of columns by their indices, if those run on from `least` with no gap. */
function run(indices: readonly (number | undefined)[], least: number): number[] | undefined {
  const count = indices.filter((index) => index !== undefined).length;
  const places = Array.from({ length: count }, (_, i) => indices.indexOf(least + i));
  return count >= 2 + least && !places.includes(-1) ? places : undefined;
}

/** The columns that `--column 2-5` names, in the order of a list. */
export function columnRange({
  column = "",
  descending,
  monic = false,
}: Wanted): CoefficientColumns | undefined {
  const [from, to] = (/^([1-9]\d{0,3})-([1-9]\d{0,3})$/.exec(column) ?? []).slice(1).map(Number);
  if (!(from < to)) return undefined;
  const places = Array.from({ length: to - from + 1 }, (_, i) => from - 1 + i);
  return { places: descending ? places.reverse() : places, monic };
}

/** Finds such columns by their names. Throws if the rows below can be read in two ways. */
export function coefficientColumns(
  names: readonly string[],
  below: readonly (readonly string[])[],
  { descending, monic }: Wanted,
): CoefficientColumns | undefined {
  const powers = names.some((name) => /\^|\*\*|²/.test(name)) && powerColumns(names);
  const isNumeric = (places: readonly number[]): boolean =>
    below.some((row) => places.some((place) => NUMBER.test(row[place] ?? "")));
  if (powers && isNumeric(powers)) return { places: powers, monic: monic ?? false };

  // A data frame numbers its columns, and leaves the corner above its index empty.
  const prefix = names[0] === "" ? "column " : "";
  const matches = names.map((name) =>
    INDEXED.exec(/^\d+$/.test(name) ? prefix + name : name.normalize("NFKC")),
  );
  const families = [...new Set(matches.flatMap((match) => match?.[1] ?? []))].flatMap((letters) => {
    const indices = matches.map((match) => (match?.[1] === letters ? Number(match[2]) : undefined));
    const places = run(indices, 0) ?? run(indices, 1);
    return places && isNumeric(places) ? [{ places, fromOne: !indices.includes(0) }] : [];
  });
  if (families.length === 0) return undefined;
  const span = ({ places }: { places: number[] }): string =>
    `${names[places[0]]} to ${names[places[places.length - 1]]}`;
  if (families.length > 1) {
    const ranges = families.map(
      ({ places }) => `--column ${Math.min(...places) + 1}-${Math.max(...places) + 1}`,
    );
    throw new UsageError(
      `the coefficients are ${families.map(span).join(", or ")}: give ${ranges.join(" or ")}`,
    );
  }
  const [{ places, fromOne }] = families;
  const n = places.length;
  const rows = below.filter((row) =>
    places.every((place) => !row[place] || NUMBER.test(row[place])),
  );
  const tops = rows.map((row) =>
    places.map((place) => row[place] ?? "").findLast((cell) => Number(cell) !== 0),
  );
  const degreeAt = names.findIndex((name) => /^(?:deg(?:ree)?|n)$/i.test(name));
  const areMonic = tops.every((top) => top === "1" || top === undefined);
  const areLeading =
    rows.every((row) => Number(row[places[n - 1]]) > 0) ||
    (places[0] < places[1] && rows.length > 2 && rows.every((row) => row[places[0]] === "1"));
  const lacksTop =
    rows.some((row) => Number(row[degreeAt]) === n) || !(areMonic || (areLeading && !fromOne));
  if (monic === undefined && lacksTop) {
    throw new UsageError(
      `the columns ${span(families[0])} hold all the coefficients, or all but those of a leading x^${n}: give --no-monic or --monic`,
    );
  }
  // In x^n + a1 x^(n-1) + … + an, and in a0 x^n + … + an, the indices run against the powers.
  const reversed = (fromOne && monic) || (descending && places[0] < places[1]);
  return { places: reversed ? places.reverse() : places, monic: monic ?? false };
}

/** Spreadsheets write numbers in ways that a formula would read otherwise. */
function faultOf(entry: string, delimiter: string): string | undefined {
  if (entry === "") return "is empty: write 0 for a zero";
  const holds = (cause: string): string => `holds ${shown(entry)}, which ${cause}`;
  if (/[#[\]]|^[-+]$|\d-$/.test(entry)) return holds("is not a number");
  if (/^\([\d.]+\)$/.test(entry)) return holds("may be negative: write its sign, and no brackets");
  if (/,|\d\s+\d/.test(entry) || (delimiter === ";" && /^-?[1-9]\d{0,2}(?:\.\d{3})+$/.test(entry)))
    return holds("may mark thousands or decimals: write an integer or a fraction");
  const [, decimals, exponent] = /\.(\d+)E\+(\d+)$/.exec(entry) ?? [];
  return Number(exponent) > decimals?.length
    ? holds("may be rounded: write every digit")
    : undefined;
}

/** The row's polynomial, as a list in the order in which lists are read; or why it has none. */
export function coefficientList(
  cells: readonly string[],
  { places, monic }: CoefficientColumns,
  delimiter: string,
  { descending }: Wanted,
): { input: string; error?: string } {
  const entries = places.map((place) =>
    (place < 0 ? "0" : (cells[place] ?? "")).trim().replace(/^'/, ""),
  );
  while (entries.at(-1) === "") entries.pop();
  for (const [i, entry] of entries.entries()) {
    const fault = faultOf(entry, delimiter);
    if (fault) return { input: "", error: `column ${places[i] + 1} ${fault}` };
  }
  if (entries.length === 0) return { input: "" };
  if (monic) entries.push("1");
  return { input: `[${descending ? entries.reverse() : entries}]` };
}
