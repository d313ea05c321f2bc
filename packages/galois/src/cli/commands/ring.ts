import { type InvariantRing, invariantRing, type MatrixInput } from "@galoisjs/invariants";
import { parseGroup } from "@galoisjs/perm-groups";
import { type Field, formatHilbertSeries, InputError, parseField } from "@galoisjs/polys";
import type { Command } from "../command.js";
import { counted } from "../layout.js";
import { DEGREE, GROUP } from "../options.js";

const PARTS = ["primary", "secondary", "fundamental", "hilbert", "depth", "relations"];
const DEFAULT_PARTS = PARTS.slice(0, -1);

interface Options {
  readonly field?: string;
  readonly degree?: number;
  readonly compute?: readonly string[];
  readonly primary?: "optimal" | "symmetric";
  readonly express?: string;
}

interface Result {
  field: string;
  variables: number;
  order: bigint;
  modular: boolean;
  primary?: string[];
  primaryDegrees?: number[];
  primaryOptimal?: boolean;
  secondary?: string[];
  secondaryDegrees?: number[];
  /** The secondary invariants again, as products of h1, h2, …, the irreducible ones. */
  secondaryProducts?: string[];
  irreducibleSecondary?: string[];
  fundamental?: string[];
  fundamentalDegrees?: number[];
  beta?: number;
  hilbertSeries?: string;
  cohenMacaulay?: boolean;
  depth?: number;
  /** In f1, f2, …, the fundamental invariants; and so is `expression`. */
  relations?: string[];
  completeIntersection?: boolean;
  expression?: string;
}

function partsIn(text: string): string[] {
  const parts = text.split(",").map((part) => part.trim());
  if (parts.every((part) => PARTS.includes(part))) return parts;
  throw new Error(`Give a comma list of ${PARTS.join(", ")}.`);
}

function fieldNamed(text = "Q"): { name: string; field: Field<unknown> } {
  const parsed = parseField(text);
  if (parsed.kind !== "function-field") return parsed;
  throw new InputError("invariant rings need Q, a number field or a finite field");
}

/** Numbers are read as they are written: as doubles they could be rounded. */
function matricesIn(text: string): MatrixInput[] {
  const json = text.replace(/^\uFEFF/, "");
  try {
    JSON.parse(json);
  } catch (error) {
    throw new InputError(`the matrices are not JSON: ${(error as Error).message}`);
  }
  const quoted = json.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    token[0] === '"' ? token : `"${token}"`,
  );
  const matrices = JSON.parse(quoted);
  if (Array.isArray(matrices)) return matrices;
  throw new InputError("expected a JSON list of matrices, as in [[[0, 1], [1, 0]]]");
}

/** A power product, left unexpanded. */
function productOf(factors: readonly number[], name: (index: number) => string): string {
  const powers = [...new Set(factors)].map((index) => {
    const exponent = factors.filter((other) => other === index).length;
    return exponent === 1 ? name(index) : `${name(index)}^${exponent}`;
  });
  return powers.join("*") || "1";
}

function secondaryFields(ring: InvariantRing<unknown>): Partial<Result> {
  const { irreducible, products, degrees } = ring.secondary();
  const texts = irreducible.map(ring.ambient.format);
  return {
    secondary: products.map((factors) =>
      factors.length === 1 ? texts[factors[0]] : productOf(factors, (i) => `(${texts[i]})`),
    ),
    secondaryDegrees: degrees,
    secondaryProducts: products.map((factors) => productOf(factors, (i) => `h${i + 1}`)),
    irreducibleSecondary: texts,
    cohenMacaulay: ring.isCohenMacaulay(),
  };
}

function computeParts(
  ring: InvariantRing<unknown>,
  parts: readonly string[],
  invariant?: string,
): Partial<Result> {
  const result: Partial<Result> = {};
  // First, so that a polynomial that is not invariant is refused at once.
  const expression = invariant === undefined ? undefined : ring.express(invariant);
  // Secondary invariants and relations mean nothing without what they refer to.
  if (parts.includes("primary") || parts.includes("secondary")) {
    const { polynomials, degrees, optimal } = ring.primary();
    result.primary = polynomials.map(ring.ambient.format);
    result.primaryDegrees = degrees;
    result.primaryOptimal = optimal;
  }
  if (parts.includes("secondary")) Object.assign(result, secondaryFields(ring));
  if (parts.includes("fundamental") || parts.includes("relations") || expression) {
    const { polynomials, degrees, beta } = ring.fundamental();
    result.fundamental = polynomials.map(ring.ambient.format);
    result.fundamentalDegrees = degrees;
    result.beta = beta;
  }
  if (parts.includes("hilbert")) result.hilbertSeries = formatHilbertSeries(ring.hilbertSeries());
  if (parts.includes("depth")) {
    result.cohenMacaulay = ring.isCohenMacaulay();
    result.depth = ring.depth();
  }
  if (parts.includes("relations")) {
    const { polynomials, completeIntersection } = ring.relations();
    result.relations = polynomials.map(ring.generatorRing().format);
    result.completeIntersection = completeIntersection;
  }
  if (expression) result.expression = ring.generatorRing().format(expression);
  return result;
}

/** Such as `1, 2, 3 (4 times)`. */
function degreeList(degrees: readonly number[] = []): string {
  return [...new Set(degrees)]
    .map((d) => {
      const count = degrees.filter((other) => other === d).length;
      return count > 3 ? `${d} (${count} times)` : new Array(count).fill(d).join(", ");
    })
    .join(", ");
}

/** The headings of a result, each with the lines under it. */
function sections(result: Result): [heading: string, lines?: string[]][] {
  const { primary, secondaryProducts, irreducibleSecondary = [], fundamental, relations } = result;
  const named = (letter: string, list: readonly string[]) =>
    list.map((text, i) => `${letter}${i + 1} = ${text}`);
  const where = `on ${counted(result.variables, "variable")} over ${result.field}`;
  const found: ReturnType<typeof sections> = [
    [`a group of order ${result.order} ${where}${result.modular ? " (modular)" : ""}`],
  ];
  if (primary) {
    const note = result.primaryOptimal ? "optimal" : "not proved optimal";
    found.push([
      `primary invariants of degrees ${degreeList(result.primaryDegrees)} (${note})`,
      named("p", primary),
    ]);
  }
  if (secondaryProducts) {
    const heading = `${counted(secondaryProducts.length, "secondary invariant")} of degrees ${degreeList(result.secondaryDegrees)}`;
    found.push([heading, [secondaryProducts.join(", "), ...named("h", irreducibleSecondary)]]);
  }
  if (fundamental) {
    const heading = `${counted(fundamental.length, "fundamental invariant")} of degrees ${degreeList(result.fundamentalDegrees)}`;
    found.push([`${heading} (beta = ${result.beta})`, named("f", fundamental)]);
  }
  if (result.hilbertSeries) found.push([`Hilbert series ${result.hilbertSeries}`]);
  if (result.cohenMacaulay !== undefined) {
    const depth = result.depth === undefined ? "" : `, of depth ${result.depth}`;
    found.push([`${result.cohenMacaulay ? "" : "not "}Cohen-Macaulay${depth}`]);
  }
  if (relations) {
    const kind = `${result.completeIntersection ? "" : "not "}a complete intersection`;
    found.push([
      `${counted(relations.length, "relation")}: ${kind}`,
      relations.map((text) => `${text} = 0`),
    ]);
  }
  if (result.expression) found.push([`the given invariant is ${result.expression}`]);
  return found;
}

export const command: Command<Options, Result> = {
  input: {
    ...GROUP,
    document: {
      option: "--matrices",
      description:
        "a file with a JSON list of matrices, entries as numbers or strings (- for stdin)",
    },
  },
  options: [
    {
      flags: "--field <K>",
      description: 'the field: Q (default), "Q[a]/(a^2-2)", "GF(7)" or "GF(9)"',
    },
    DEGREE,
    {
      flags: "--compute <PARTS>",
      description: `a comma list of ${PARTS.join(", ")} (default: all but relations)`,
      parse: partsIn,
    },
    {
      flags: "--primary <KIND>",
      description:
        "the primary invariants (default: optimal; symmetric for over 64 permutations of over 7 points)",
      choices: ["optimal", "symmetric"],
    },
    {
      flags: "--express <INVARIANT>",
      description: "write an invariant, in x1 … xn, in the fundamental invariants",
    },
  ],
  columns: [
    "order",
    "primaryDegrees",
    "secondaryDegrees",
    "fundamentalDegrees",
    "beta",
    "hilbertSeries",
    "cohenMacaulay",
    "depth",
    "completeIntersection",
  ],
  extraColumns: ({ express }) => (express === undefined ? [] : ["fundamental", "expression"]),
  check: ({ field }) => void fieldNamed(field),
  run(input, { field: fieldText, degree, compute, primary, express, fromDocument }) {
    const { name, field } = fieldNamed(fieldText);
    const group = fromDocument ? matricesIn(input) : parseGroup(input, { degree });
    const ring = invariantRing(group, { field, primary });
    const variables = ring.ambient.variables.length;
    if (degree !== undefined && degree !== variables) {
      throw new InputError(
        `--degree is ${degree}, but the matrices act on ${counted(variables, "variable")}`,
      );
    }
    return {
      field: name,
      variables,
      order: ring.groupOrder,
      modular: ring.modular,
      ...computeParts(ring, compute ?? (express === undefined ? DEFAULT_PARTS : []), express),
    };
  },
  describe: (result) =>
    sections(result)
      .flatMap(([heading, lines = []]) => [heading, ...lines.map((line) => `  ${line}`)])
      .join("\n"),
  brief: (result) =>
    sections(result)
      .map(([heading]) => heading)
      .join("; "),
};
