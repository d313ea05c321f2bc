// A group of the catalogue that the rules name as an extension takes the name of a linear or an
// affine group, if it is isomorphic to one: GL(2,5), and not SL(2,5) : C4.
import { isIsomorphic, type PermGroup, transitiveGroup } from "@galoisjs/perm-groups";
import { installTable, tableOf } from "../../packages/perm-groups/src/catalogue/load.js";
import { packTable } from "../../packages/perm-groups/src/catalogue/table.js";
import { linearGroup } from "../../packages/perm-groups/src/catalogue/text/linear.js";

const SIZES = [2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19, 23, 25, 27, 29];
/** Of two names for one group, the first is taken. */
const FAMILIES = ["GL", "SL", "AGL", "ASL", "ΓL", "AΓL"];

const models: { name: string; group: PermGroup }[] = FAMILIES.flatMap((family) =>
  SIZES.flatMap((q) =>
    [2, 3, 4, 5]
      .filter((d) => q ** d < 1000)
      .map((d) => ({ name: `${family}(${d},${q})`, group: linearGroup(family, d, q) })),
  ),
);

/** The bytes of the table that is in use, with the usual names. They are in use from then on. */
export function withUsualNames(degree: number): Uint8Array {
  const table = tableOf(degree);
  const entries = Array.from({ length: table.count }, (_, i) => {
    const [name, order] = [table.name(i + 1), table.order(i + 1)];
    const usual = /[:.]/.test(name)
      ? models.find(
          ({ group }) =>
            group.order() === order && isIsomorphic(group, transitiveGroup(degree, i + 1)),
        )
      : undefined;
    if (usual) console.log(`  "${degree}T${i + 1}": "${name}", // now ${usual.name}`);
    return { generators: table.generators(i + 1), order, name: usual?.name ?? name };
  });
  const bytes = packTable(entries, Array.from(table.tree));
  installTable(degree, () => bytes);
  return bytes;
}
