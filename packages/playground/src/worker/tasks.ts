import {
  type GaloisGroupOptions,
  type GaloisGroupResult,
  galoisGroup,
  solveByRadicals,
} from "@galoisjs/galois";
import { rootFieldLattice, splittingLattice } from "./lattices.js";
import { numbering, plane } from "./roots.js";

/** All that the page can ask of a worker. Each result is plain data. */
export const tasks = {
  // The result's `group` is not enumerable, so it stays behind.
  group: (f, options): Omit<GaloisGroupResult, "group"> => ({ ...galoisGroup(f, options) }),
  // Naming each group on the way takes time, so the explanation is a task of its own.
  descent: (f, options) => galoisGroup(f, { ...options, explain: true }).explanation ?? [],
  plane,
  numbering,
  splittingLattice,
  rootFieldLattice,
  radicals: (f, { onProgress }) => solveByRadicals(f, { onProgress, digits: 6 }),
  // With no formulas to put them beside, the roots' values are not computed.
  unsolvability: (f, { onProgress }) => solveByRadicals(f, { onProgress }),
} satisfies Record<string, (f: string, options: GaloisGroupOptions) => unknown>;
