// Makes packages/perm-groups/data/small-groups.bin, the table of the groups of order up to 255:
//
//   node tooling/run.mjs tooling/tables/small-groups.ts [--from-gap]
//
// Without --from-gap it keeps the groups, and remakes their recipes, names and decision trees.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { describeGroup, type Perm } from "@galoisjs/perm-groups";
import { isPrime } from "@galoisjs/polys/integers";
import { shelfOf } from "../../packages/perm-groups/src/catalogue/small/load.js";
import { cook, extended } from "../../packages/perm-groups/src/catalogue/small/recipe.js";
import {
  MAX_SMALL_ORDER,
  packShelf,
  packShelves,
} from "../../packages/perm-groups/src/catalogue/small/shelf.js";
import { regularGroup } from "../../packages/perm-groups/src/catalogue/small/small-groups.js";
import { growTree } from "../../packages/perm-groups/src/catalogue/tree.js";
import { areIsomorphicTables } from "../../packages/perm-groups/src/isomorphism/by-table.js";
import { CayleyTable } from "../../packages/perm-groups/src/isomorphism/cayley.js";
import { Coloured, ROUNDS } from "../../packages/perm-groups/src/isomorphism/colours.js";

/** For each order, the regular generators of each group. */
function fromGap(): Perm[][][] {
  const input = `SetPrintFormattingStatus("*stdout*", false);
    Regular := function(G)
      local all;
      all := AsSSortedList(G);
      return List(SmallGeneratingSet(G), g -> List(all, x -> PositionSorted(all, x * g) - 1));
    end;;
    for n in [1..${MAX_SMALL_ORDER}] do
      Print(List([1..NrSmallGroups(n)], k -> Regular(SmallGroup(n, k))), "\\n");
    od; QUIT;`;
  return execFileSync("gap", ["-q", "-o", "4g"], { input, encoding: "utf8", maxBuffer: 2 ** 28 })
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** The terms of the derived series, from the last. */
function derivedTerms(T: CayleyTable): number[][] {
  const terms = [Array.from({ length: T.order }, (_, x) => x)];
  for (;;) {
    const [last] = terms;
    const next = T.span([...new Set(last.flatMap((x) => last.map((y) => T.commutator(x, y))))]);
    if (next.length === last.length) return terms;
    terms.unshift(next);
  }
}

/** Climbs the derived series, each time by an element of the least order that will serve. */
function recipeOf(T: CayleyTable): number[] {
  const [perfect, ...terms] = derivedTerms(T);
  /** The element of T that each number of the recipe's group stands for. */
  let members = [0];
  let chosen: number[] = [];
  for (let i = 0; members.length < perfect.length; i++) {
    chosen = [perfect[1 + Math.floor(i / perfect.length)], perfect[i % perfect.length]];
    members = T.span(chosen);
  }
  const regular = chosen.map((g) => members.map((x) => members.indexOf(T.multiply(x, g))));
  const recipe = [members.length, ...regular.flat()];
  let table = new CayleyTable(members.length, regular);
  const powers = Array.from({ length: T.order }, (_, x) => T.span([x]));
  for (const term of terms) {
    term.sort((x, y) => powers[x].length - powers[y].length);
    while (members.length < term.length) {
      const inside = new Set(members);
      const degreeOf = (x: number): number =>
        [...powers[x], 0].findIndex((y, k) => k > 0 && inside.has(y));
      const g = term.find((x) => isPrime(degreeOf(x))) as number;
      const p = degreeOf(g);
      const images = [powers[g][p] ?? 0, ...chosen.map((x) => T.conjugate(x, g))];
      const step = [p, ...images.map((x) => members.indexOf(x))];
      recipe.push(...step);
      table = extended(table, step);
      chosen.push(g);
      members = powers[g].slice(0, p).flatMap((h) => members.map((x) => T.multiply(h, x)));
    }
  }
  const elements = table.generators.map((g) => g[0]);
  if (table.order !== T.order || !table.embedding(elements, T, chosen))
    throw new Error(`a recipe of order ${T.order} makes another group`);
  return recipe;
}

const source = process.argv.includes("--from-gap") ? fromGap() : undefined;
let [total, tested] = [0, 0];
const shelves = Array.from({ length: MAX_SMALL_ORDER }, (_, i) => {
  const order = i + 1;
  const recipes = source
    ? source[i].map((generators) => recipeOf(new CayleyTable(order, generators)))
    : Array.from({ length: shelfOf(order).count }, (_, k) =>
        recipeOf(cook(shelfOf(order).recipe(k + 1))),
      );
  const groups = recipes.map((recipe) => new Coloured(cook(Uint8Array.from(recipe))));
  const tree = growTree(
    groups.length,
    ROUNDS,
    (number, round) => groups[number - 1].fingerprint(round),
    (numbers) => {
      if (numbers.length > 1) tested += numbers.length;
      for (const a of numbers) {
        for (const b of numbers) {
          if (a < b && areIsomorphicTables(groups[a - 1], groups[b - 1]))
            throw new Error(`${order}.${a} and ${order}.${b} are isomorphic`);
        }
      }
    },
  );
  total += groups.length;
  const names = groups.map(({ table }) => describeGroup(regularGroup(table)));
  return packShelf(
    recipes.map((recipe, k) => ({ recipe, name: names[k] })),
    tree,
  );
});
const file = deflateRawSync(packShelves(shelves), { level: 9 });
writeFileSync(new URL("../../packages/perm-groups/data/small-groups.bin", import.meta.url), file);
console.log(`${total} groups, ${file.length} bytes, ${tested} left to a test of isomorphism`);
