import { InputError } from "@galoisjs/polys";
import { groupOfOrder, type PermGroup } from "../groups/group.js";
import { shown } from "../permutations/perm.js";
import { transitiveGroupCount } from "./counts.js";
import { tableOf } from "./load.js";

/**
 * The transitive group nTk, for n = `degree` and k = `number`.
 *
 * @example
 * ```js
 * import { transitiveGroup } from "@galoisjs/perm-groups";
 *
 * console.log(transitiveGroup(11, 6).order()); // 7920n
 * ```
 */
export function transitiveGroup(degree: number, number: number): PermGroup {
  const count = transitiveGroupCount(degree);
  if (!Number.isInteger(number) || number < 1 || number > count) {
    const range = count === 1 ? `only ${degree}T1` : `${degree}T1 to ${degree}T${count}`;
    throw new InputError(
      `there is no group ${degree}T${shown(number)}: degree ${degree} has ${range}`,
    );
  }
  const table = tableOf(degree);
  return groupOfOrder(degree, table.generators(number), table.order(number));
}
