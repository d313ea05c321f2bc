import {
  DEFAULT_MAX_DEGREE,
  type GaloisLattice,
  galoisLattice,
  type LatticeOptions,
  latticeToDot,
} from "@galoisjs/galois";
import type { Command } from "../command.js";
import { maxDegree } from "../field-options.js";
import { counted, table } from "../layout.js";
import { FIELD, POLYNOMIAL } from "../options.js";

type Result = GaloisLattice & { readonly dot?: string };

const HEADINGS = ["id", "degree", "contains", "conjugates", "subgroup", "generators", "field"];

export const command: Command<LatticeOptions & { readonly dot?: boolean }, Result> = {
  input: POLYNOMIAL,
  options: [
    { flags: "--dot", description: "print a graph for Graphviz" },
    { flags: "--classes", description: "one entry for each class of conjugate subgroups" },
    FIELD,
    maxDegree(`the splitting field: ${DEFAULT_MAX_DEGREE.lattice}`),
  ],
  columns: ["fields"],
  extraColumns: ({ dot }) => (dot ? ["dot"] : []),
  run(input, { field, seed, maxDegree, classes, dot }) {
    const lattice = galoisLattice(input, { field, seed, maxDegree, classes });
    return dot ? { ...lattice, dot: latticeToDot(lattice) } : lattice;
  },
  describe: ({ fields, dot }) =>
    dot ??
    table([
      HEADINGS,
      ...fields.map((field) => [
        `${field.id}`,
        `${field.degree}`,
        field.contains.join(",") || "-",
        `${field.conjugates}`,
        field.name,
        field.generators.join(", "),
        field.polynomial,
      ]),
    ]),
  brief: ({ fields, dot }) =>
    dot?.replace(/\n\s*/g, " ") ??
    `${counted(fields.length, "field")}: ${fields.map((field) => field.polynomial).join(", ")}`,
};
