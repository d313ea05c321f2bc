import { checkGroup, type PermGroup } from "../groups/group.js";
import { MAX_EMBEDDED_DEGREE } from "./counts.js";
import { identify, isInCatalogue } from "./identify.js";
import { availableTable } from "./load.js";
import { nameOf } from "./names/name.js";

/**
 * A true name for any group, such as "C2 x S3" or "C47 : C46". It need not determine the group.
 *
 * @example
 * ```js
 * import { describeGroup, parseGroup } from "@galoisjs/perm-groups";
 *
 * console.log(describeGroup(parseGroup("(1,2,3),(1,2)"))); // S3
 * ```
 */
export function describeGroup(G: PermGroup): string {
  checkGroup(G);
  const entry = isInCatalogue(G) && availableTable(G.degree) ? identify(G) : null;
  return entry?.name ?? nameOf(G, (H) => (H.degree <= MAX_EMBEDDED_DEGREE ? identify(H) : null));
}
