import { InputError } from "@galoisjs/polys";
import { checkGroup, type PermGroup } from "../../groups/group.js";
import { isIdentity, shown } from "../../permutations/perm.js";
import { formatPerm } from "../../permutations/text.js";

export type GroupFormat = "gap" | "magma" | "sage" | "latex";

/**
 * The group by its generators, as input for another system. GAP's groups have no degree.
 *
 * @example
 * ```js
 * import { cyclicGroup, formatGroup } from "@galoisjs/perm-groups";
 *
 * console.log(formatGroup(cyclicGroup(3), "gap")); // Group([ (1,2,3) ])
 * ```
 */
export function formatGroup(G: PermGroup, format: GroupFormat): string {
  checkGroup(G);
  const generators = G.generators.filter((g) => !isIdentity(g)).map((g) => formatPerm(g));
  const orIdentity = generators.length > 0 ? generators : ["()"];
  const n = Math.max(G.degree, 1);
  switch (format) {
    case "gap":
      return `Group([ ${orIdentity.join(", ")} ])`;
    case "magma":
      return `PermutationGroup< ${n} | ${generators.join(", ")} >`;
    case "sage":
      return `PermutationGroup([${orIdentity.map((g) => `"${g}"`).join(", ")}], domain=range(1, ${n + 1}))`;
    case "latex":
      return `\\langle ${orIdentity.join(",\\ ")} \\rangle`;
    default:
      throw new InputError(
        `unknown format ${typeof format === "string" ? format : shown(format)}: choose from gap, magma, sage, latex`,
      );
  }
}
