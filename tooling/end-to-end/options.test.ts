// Every public function with options is found from its declaration, so a new one is tested too.
import { fileURLToPath } from "node:url";
import * as galois from "@galoisjs/galois";
import { describe, expect, test } from "vitest";
import { Checkout, publicEntries } from "../release/declarations.js";

const { polys, permGroups, orbitEnum, InputError, InterruptedError } = galois;
const root = fileURLToPath(new URL("../..", import.meta.url));
const declarations = new Checkout(root).declarations();

function membersOf(shape) {
  if (typeof shape === "object") return shape;
  const [entry, name] = shape.split(":");
  return /Options$/.test(name) ? declarations[entry][`type ${name}`] : {};
}

const declared = Object.entries(declarations).flatMap(([entry, exported]) =>
  Object.entries(exported).flatMap(([key, shape]) =>
    [1, 2, 3].flatMap((place) => {
      const members = key.startsWith("value ") ? membersOf(shape[`(${place})`] ?? {}) : {};
      const hasOptions = ["deadline", "queue", "weights"].some((member) => member in members);
      return hasOptions ? { entry, name: key.slice(6), place, members } : [];
    }),
  ),
);

const functions = [
  ...declared,
  ...declared
    .filter(({ entry }) => entry === "@galoisjs/galois")
    .map((twin) => ({ ...twin, entry: "@galoisjs/galois/async" })),
];

test("the functions are found in every package", () => {
  const packagesOf = (entries) => new Set(entries.map((entry) => entry.split("/")[1]));
  expect(packagesOf(declared.map(({ entry }) => entry))).toEqual(
    packagesOf(Object.keys(declarations)),
  );
});

describe.each(functions)("$name of $entry", ({ entry, name, place, members }) => {
  async function errorWith(options) {
    const loaded = await import(publicEntries(root)[entry]);
    const before = Array.from({ length: place }, () => undefined);
    return (async () => loaded[name](...before, options))().catch((error) => error);
  }

  test("refuses what it would not honour, by name", async () => {
    const wrong = [{ feild: "Q" }, { timeout: 5 }, { deadline: "soon" }, { seed: 0.5 }];
    for (const [key, shape] of Object.entries(members)) {
      if (shape === "boolean" || shape === "number") wrong.push({ [key]: "false" });
      if (shape === "string") wrong.push({ [key]: 7 });
    }
    for (const options of wrong) {
      const error = await errorWith(options);
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toContain(`"${Object.keys(options)[0]}"`);
    }
    for (const options of ["GF(7)", 7, true, []])
      expect((await errorWith(options)).message).toContain("must be an object");
  });

  test("knows every option that it declares", async () => {
    for (const key of Object.keys(members))
      expect((await errorWith({ [key]: null }))?.message ?? "").not.toContain("has no option");
  });
});

const OVER_Q = {
  complexRoots: (options) => galois.complexRoots("x^3 - 2", options),
  parsePolynomial: (options) => polys.parsePolynomial("(x - 9)^2", options),
};

test.each(Object.entries(OVER_Q))("%s takes the field Q and no other", (_, call) => {
  for (const field of ["GF(7)", "Q(t)", "Q[a]/(a^2+3)", ""])
    expect(() => call({ field })).toThrow(/"field" .* can only be Q/);
  for (const field of ["Q", " QQ", undefined]) expect(call({ field })).toEqual(call({}));
});

test("an option of another function is refused", () => {
  expect(() => galois.testPureGalois("x1^2 - 2", { elements: true })).toThrow('"elements"');
  expect(() => galois.subfields("x^4 - 2", { certificate: true })).toThrow('"certificate"');
  const C3 = permGroups.cyclicGroup(3);
  const shard = { index: 1, count: 2 };
  expect(() => orbitEnum.countOrbits(C3, { sum: 2, shard })).toThrow('"shard"');
  expect(() => galois.factor("x", { signal: new AbortController() })).toThrow("an AbortSignal");
});

test("the controls, the seed and undefined values go anywhere", () => {
  const { signal } = new AbortController();
  const common = { deadline: new Date(8e15), signal, onProgress() {}, seed: 3, absent: undefined };
  expect(galois.factor("x^2 - 1", common).factors).toHaveLength(2);
  expect(permGroups.maximalSubgroups(permGroups.parseGroup("S4", common), common)).toHaveLength(3);
  expect(galois.subfields("x^4 - 2", { ...common, onBounds() {} })).toHaveLength(3);
});

test("a function may be mapped over a list", () => {
  expect(["x^2 - 2", "x^3 - 2"].map(galois.galoisGroup).map((r) => r.order)).toEqual([2n, 6n]);
  expect(["C3", "S3"].map(permGroups.parseGroup).map((G) => G.order())).toEqual([3n, 6n]);
});

test("the controls stop the reading of a field, a polynomial or a group", async () => {
  const { triangularSet } = await import("@galoisjs/polys/triangular");
  const stopped = { signal: { aborted: true } };
  for (const call of [
    () => permGroups.parseGroup("S4", stopped),
    () => permGroups.maximalSubgroups(permGroups.symmetricGroup(4), stopped),
    () => polys.parsePolynomial("(x + 1)^2", stopped),
    () => triangularSet(["x1^2 - 2"], stopped),
  ])
    expect(call).toThrow(InterruptedError);

  // The signal is set only once the work has begun. Read to its end, each text is an InputError.
  for (const field of ["Q[a]/((a^300 - a - 1) * (a + 2))", "GF(3)[a]/((a^99 + a + 2)^2)"]) {
    let looks = 0;
    const signal = {
      get aborted() {
        return ++looks > 1;
      },
    };
    expect(() => galois.galoisGroup("x^2 - 3", { field, signal })).toThrow(InterruptedError);
  }
});
