import type { Suite } from "../suite.js";
import { batches } from "./batches.js";
import { caseFiles } from "./case-files.js";
import { codes } from "./codes.js";
import { coldStart } from "./cold-start.js";
import { factoring } from "./factoring.js";
import { galoisType } from "./galois-type.js";
import { growth } from "./growth.js";
import { highDegrees } from "./high-degrees.js";
import { identification } from "./identify.js";
import { invariantRings } from "./invariant-rings.js";
import { invariants } from "./invariants.js";
import { lattices } from "./lattices.js";
import { maximalSubgroupClasses } from "./maximal-subgroups.js";
import { numberFields } from "./number-fields.js";
import { orbits } from "./orbits.js";
import { permGroups } from "./perm-groups.js";
import { polgalois } from "./polgalois.js";
import { primes } from "./primes.js";
import { published } from "./published.js";
import { search } from "./search.js";
import { splittingFields } from "./splitting-fields.js";
import { structure } from "./structure.js";

export const SUITES: Readonly<Record<string, Suite>> = {
  "cold-start": coldStart,
  polgalois,
  "galois-type": galoisType,
  published,
  "case-files": caseFiles,
  "high-degrees": highDegrees,
  search,
  growth,
  batches,
  factoring,
  lattices,
  identify: identification,
  codes,
  invariants,
  "invariant-rings": invariantRings,
  "maximal-subgroups": maximalSubgroupClasses,
  "perm-groups": permGroups,
  structure,
  orbits,
  "splitting-fields": splittingFields,
  "number-fields": numberFields,
  primes,
};
