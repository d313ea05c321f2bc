import { inspect } from "node:util";
import { InputError, Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import * as library from "./index.js";

const { PermGroup, symmetricGroup, cyclicGroup, actionOnPoints } = library;
const [G, H, g] = [symmetricGroup(4), cyclicGroup(4), [1, 2, 3, 0]];
const all = [0, 1, 2, 3];
const each = (names, ...args) => Object.fromEntries(names.split(" ").map((name) => [name, args]));

/** Good arguments. The sweep spoils one at a time. */
const FUNCTIONS = {
  ...each("identity symmetricGroup alternatingGroup cyclicGroup dihedralGroup", 4),
  ...each("transitiveGroupCount loadCatalogue alternatingLabel symmetricLabel", 4),
  ...each("inverse isIdentity cycles cycleType sign permOrder formatPerm", g),
  ...each("multiply conjugate", g, g),
  ...each(
    "blockSystems chiefSeries derivedSeries derivedSubgroup describeGroup identify checkGroup",
    G,
  ),
  ...each("maximalSubgroups subgroupLattice", G),
  ...each("actionOnCosets centraliser core intersection normaliser rightCosets", G, H),
  ...each("directProduct wreathProduct", G, H),
  ...each("actionOnBlocks actionOnSets", G, [all]),
  ...each("actionOnPoints setStabiliser", G, all),
  ...each("homomorphism normalClosure", H, [g]),
  ...each("conjugatorToCatalogue fewGenerators generatorsOf indexTwoCharacters isYoung", G),
  ...each("labelStabiliser minimalBlockSystem stabiliserChain", G, all),
  ...each("orbitalsOf orbitLeaders orbitsOf youngSubgroup", 4, [g]),
  ...each("abelianInvariants centre conjugacyClasses normalSubgroups smallGroupId", G),
  ...each("isIsomorphic isomorphicSubgroups", G, H),
  loadSmallGroups: [],
  quotientMap: [G, G],
  smallGroup: [4, 1],
  smallGroupCount: [4],
  subgroupClasses: [G],
  subgroupsNamed: [G, "C4"],
  sylowSubgroup: [G, 2],
  colouringStabiliser: [G, [all, all, all, all]],
  orbitOf: [4, [g], 0],
  permKey: [g],
  setImage: [all, g],
  setOrbit: [G, all, 9],
  setSystemStabiliser: [G, [all]],
  conjugatingElement: [G, g, g],
  conjugatingSubgroups: [G, H, H],
  formatGroup: [G, "gap"],
  parseGroup: ["S4"],
  parsePerms: ["(1,2)", 4],
  power: [g, 2],
  shortCosets: [G, H, g, 100],
  transitiveGroup: [4, 1],
  PermGroup: [4, [g]],
};
const METHODS = {
  ...each("contains conjugate", g),
  ...each("isSubgroupOf equals isNormalIn", H),
  ...each("orbit stabiliser", 0),
  random: [new Random()],
};
const OF_MAPS = { ...each("map preimage", g), ...each("mapGroup preimageGroup", H) };

const ATOMS = [undefined, null, true, Number.NaN, 1.5, "junk", Symbol(), {}, Object.create(null)];
const JUNK = [...ATOMS, ...ATOMS, ...ATOMS].map(
  (atom, i) => [atom, [atom], [[atom]]][Math.floor(i / ATOMS.length)],
);
const [REPEATS, PAST] = [
  [0, 0, 1, 2],
  [1, 2, 3, 4],
];
JUNK.push(() => 1, { ...G }, REPEATS, PAST, new Float64Array([0.5]));
/** What is no junk in these places. */
const ALLOWED = {
  "labelStabiliser 1": [REPEATS, PAST],
  "minimalBlockSystem 1": [REPEATS],
  "permKey 0": [REPEATS, PAST],
  "setImage 0": [REPEATS],
  "setOrbit 1": [REPEATS],
  "setOrbit 2": [undefined, 1.5],
  "stabiliserChain 1": [undefined],
  "parsePerms 1": [undefined],
  "shortCosets 3": [undefined, 1.5],
  "random 0": [undefined, null],
};

const construct = { ...library, PermGroup: (...args) => new PermGroup(...args) };
const cases = [
  [construct, FUNCTIONS],
  [G, METHODS],
  [actionOnPoints(G, all), OF_MAPS],
].flatMap(([owner, table]) => Object.entries(table).map(([name, args]) => ({ owner, name, args })));

test("the sweep holds every public function, and every method with arguments", () => {
  const exported = Object.keys(library).filter((name) => name !== "CatalogueError");
  expect(Object.keys(FUNCTIONS).sort()).toEqual(exported.sort());
  const methods = Object.entries(Object.getOwnPropertyDescriptors(PermGroup.prototype))
    .filter(([name, { value }]) => name !== "constructor" && value?.length > 0)
    .map(([name]) => name);
  expect(Object.keys(METHODS)).toEqual(expect.arrayContaining(methods));
});

test.each(cases)("$name answers junk with an InputError", async ({ owner, name, args }) => {
  await owner[name](...args);
  for (const place of args.keys()) {
    for (const junk of JUNK.filter((value) => !ALLOWED[`${name} ${place}`]?.includes(value))) {
      const error = await (async () => owner[name](...args.with(place, junk)))().catch((e) => e);
      expect(error, `argument ${place} as ${inspect(junk)}`).toBeInstanceOf(InputError);
    }
  }
});

test("a typed array is a permutation, and no argument turns the checks off", () => {
  expect(library.multiply(Uint8Array.from(g), g)).toEqual([2, 3, 0, 1]);
  for (const extra of [true, {}])
    expect(() => new PermGroup(2, [[0, 0]], extra)).toThrow(InputError);
});

test("a group prints as its generators, and a huge one briefly", () => {
  expect(String(G)).toBe("<(1,2,3,4), (1,2)> of degree 4");
  expect(inspect([cyclicGroup(1)])).toBe("[ PermGroup <()> of degree 1 ]");
  expect(JSON.stringify(H)).toBe('{"degree":4,"generators":[[1,2,3,0]]}');
  const huge = symmetricGroup(100_000);
  expect(String(huge)).toMatch(/^<\(1,2,3,.{900,1000}…> of degree 100000$/);
  expect(huge.known.order).toBeUndefined();
});

test("random elements need no source, even from a new group each time", () => {
  const drawn = Array.from({ length: 600 }, () => symmetricGroup(4).random().join());
  expect(new Set(drawn).size).toBe(24);
});

test("maximal subgroups are remembered, but not for ever", () => {
  const [first] = library.maximalSubgroups(G);
  expect(library.maximalSubgroups(G)[0]).toBe(first);
  const swaps = library.parsePerms("(1,2), (3,4), (5,6), (7,8), (9,10), (11,12), (13,14)", 250);
  for (let i = 0; i < 32; i++) library.maximalSubgroups(new PermGroup(250, swaps));
  expect(library.maximalSubgroups(G)[0]).not.toBe(first);
  expect(library.maximalSubgroups(G)[0].equals(first)).toBe(true);
});
