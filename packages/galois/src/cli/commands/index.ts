import type { Command } from "../command.js";

interface Entry {
  readonly summary: string;
  readonly load: () => Promise<{ command: Command }>;
}

export const DEFAULT_COMMAND = "group";

/** Every command, in the order of the help. Only the one that runs is loaded. */
export const COMMANDS: Readonly<Record<string, Entry>> = {
  group: {
    summary: "the Galois group of a polynomial (the default command)",
    load: () => import("./group.js"),
  },
  verify: {
    summary: "whether each result that --certificate wrote is valid",
    load: () => import("./verify.js"),
  },
  field: {
    summary: "the signature, discriminant, integers and automorphisms of a number field",
    load: () => import("./field.js"),
  },
  isomorphic: {
    summary: "whether two number fields are isomorphic, and each embedding",
    load: () => import("./isomorphic.js"),
  },
  compositum: {
    summary: "the fields that two number fields generate, and their intersections",
    load: () => import("./compositum.js"),
  },
  siblings: {
    summary: "the other fields of one degree with the same splitting field",
    load: () => import("./siblings.js"),
  },
  prime: {
    summary: "Frobenius, and the decomposition and inertia groups, at a prime number",
    load: () => import("./prime.js"),
  },
  subfields: {
    summary: "the subfields of the field that a polynomial defines",
    load: () => import("./subfields.js"),
  },
  "splitting-field": {
    summary: "the relations among the roots, as a triangular ideal",
    load: () => import("./splitting-field.js"),
  },
  "fixed-field": {
    summary: "the field that a subgroup of the Galois group fixes",
    load: () => import("./fixed-field.js"),
  },
  lattice: {
    summary: "every subgroup of the Galois group, with its field",
    load: () => import("./lattice.js"),
  },
  resolvent: {
    summary: "the resolvent polynomial of an invariant",
    load: () => import("./resolvent.js"),
  },
  solve: {
    summary: "the roots in radicals, or why there are none",
    load: () => import("./solve.js"),
  },
  monodromy: {
    summary: "the group over C(t), with the constants, branch points and genus",
    load: () => import("./monodromy.js"),
  },
  "decomposition-group": {
    summary: "the permutations that keep a triangular ideal",
    load: () => import("./decomposition-group.js"),
  },
  factor: {
    summary: "the irreducible factors of a polynomial",
    load: () => import("./factor.js"),
  },
  identify: {
    summary: "the label, order and name of a permutation group",
    load: () => import("./identify.js"),
  },
  subgroups: {
    summary: "the classes of maximal subgroups of a permutation group",
    load: () => import("./subgroups.js"),
  },
  structure: {
    summary: "the classes, normal subgroups and SmallGroup number of a permutation group",
    load: () => import("./structure.js"),
  },
  invariant: {
    summary: "relative invariants of a permutation group, as formulas and programs",
    load: () => import("./invariant.js"),
  },
  orbits: {
    summary: "integer vectors modulo a permutation group: the greatest of each orbit",
    load: () => import("./orbits.js"),
  },
  ring: {
    summary: "the invariant ring of a permutation group or a finite matrix group",
    load: () => import("./ring.js"),
  },
};
