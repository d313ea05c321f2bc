import { PermGroup } from "@galoisjs/perm-groups";
import { parseInRing, Random } from "@galoisjs/polys";
import { complexField, complexRoots } from "@galoisjs/polys/complex";
import { describe, expect, test } from "vitest";
import {
  fixedField,
  galoisExtension,
  galoisGroup,
  galoisLattice,
  InputError,
  InterruptedError,
  LimitError,
  latticeToDot,
  resolvent,
  solveByRadicals,
  splittingField,
  subfields,
  verifyCertificate,
} from "../index.js";
import { evaluateTower } from "../radicals/check.js";

// A polynomial, its field, and a constant of that field which is not integral.
const IN_C = [
  ["x^4 - 2", "Q", "3/2"],
  ["(3*x - 100)^3 - 5", "Q", "1/7"],
  ["(2*x^2 - 3)*(x^3 - 2)^2*(x^2 + x + 1)*x", "Q", "-5/3"],
  ["x^6 + x^3 + 1", "Q", "1/2"],
  ["x^9 - 1", "Q", "1/2"],
  ["x^4 + 8*x + 12", "Q", "1/2"],
  ["x^4 - a", "Q[a]/(a^2-2)", "(a + 1)/3"],
  ["(3*x^3 - a)*(x^2 + 3)", "Q[a]/(2*a^2+a+2)", "a"],
  ["x^3 - 2", "Q[a]/(a^2+a+1)", "1/(a - 1)"],
  ["x^3 - a*x - 1", "Q[a]/(a^3-2)", "a^2/2"],
];
const OTHERS = [
  ["x^4 - t", "Q(t)", "(t + 1)/2"],
  ["(2*t*x^2 - 1)*(x^3 - t)", "Q(t)", "1/(2*t - 1)"],
  ["x^4 + t*x^2 + t^2*x + 1/t", "GF(2)(t)", "1/(t + 1)"],
  ["(x^2 + x + t)*(x^2 + x + 1/t)", "GF(2)(t)", "t"],
  ["t*x^4 - a*t - 1", "GF(9)(t)", "a/t"],
  ["x^6 + x + 1", "GF(2)", "1"],
  ["(x^2 + 1)*(x^3 - 2)*(x - 1)", "GF(7)", "3"],
  ["x^4 - a", "GF(9)", "a"],
];

const expressionsWith = (c) => [
  "x1",
  `x1 + (${c})*x2`,
  "x1*x2 + x3",
  "x1 + x3",
  `(x1 - x2)^2/(${c})`,
  `x2/(x1^2 + 5*(${c})) + 1`,
  "1/(x1 - x2) + 1/(x2 - x3) + 1/(x3 - x1)",
  `${c}`,
];

describe.each([...IN_C, ...OTHERS])("%s over %s", (f, field, c) => {
  const L = galoisExtension(f, { field });

  test("the fields of the lattice obey the Galois correspondence", () => {
    expect(L.result()).toEqual(galoisGroup(f, { field }));
    for (const K of L.lattice().fields) {
      expect(BigInt(K.degree) * K.subgroup.order()).toBe(L.order);
      expect(L.stabiliser(K.generator).equals(K.subgroup)).toBe(true);
      expect(`${L.minimalPolynomial(K.generator)}`).toBe(`${K.polynomial}`);
      if (K.degree > 6) continue;
      const M = galoisExtension(K.polynomial);
      expect([M.field, M.degree, M.group.isTransitive()]).toEqual([L.field, K.degree, true]);
      expect(M.order === BigInt(K.degree)).toBe(K.subgroup.isNormalIn(L.group));
    }
  });

  test("the degree of an element is the index of its stabiliser", () => {
    for (const text of expressionsWith(c)) {
      const minimal = L.minimalPolynomial(text);
      expect(BigInt(minimal.degree) * L.stabiliser(text).order()).toBe(L.order);
      expect(minimal.isIrreducible()).toBe(true);
      // Over K(t) the precision for a power of a quotient is too large for a quick test.
      if (field.endsWith("(t)") && /\/\(x/.test(text)) continue;
      const atElement = `${minimal}`.replaceAll("x", `(${text})`);
      expect(`${L.minimalPolynomial(atElement)}`).toBe("x");
    }
    expect(L.polynomial.divide(L.minimalPolynomial("x1")).remainder.degree).toBe(-1);
  });

  test("the ideal and the resolvents use the same numbering", () => {
    for (const relation of L.splittingField().ideal) {
      expect(`${L.minimalPolynomial(relation)}`).toBe("x");
    }
    const text = `x1 + (${c})*x2^2`;
    const relative = L.resolvent(text, { relative: true }).polynomial;
    const minimal = L.minimalPolynomial(text);
    expect(minimal.power(relative.degree / minimal.degree).equals(relative)).toBe(true);
    const absolute = L.resolvent(text);
    expect(absolute.degree).toBe(L.degree * (L.degree - 1));
    expect(absolute.polynomial.divide(relative).remainder.degree).toBe(-1);
  });
});

const C = complexField(120);

function valueAt(text, names) {
  const symbols = new Map(Object.entries(names));
  return parseInRing(text, { ring: C, symbols, invert: (a) => C.div(C.one, a), expands: false });
}
const isTiny = (z) => C.abs(z).lt("1e-40");

test.each(IN_C)("complex roots and radicals of %s over %s follow the numbering", (f, field, c) => {
  const L = galoisExtension(f, { field });
  const roots = L.complexRoots({ digits: 100 });
  const conjugates = complexRoots(field === "Q" ? "x" : field.slice(5), { digits: 110 });
  const a = conjugates.findLast(({ real }) => real) ?? conjugates.at(-1);
  const named = (list) => ({ a, ...Object.fromEntries(list.map((z, i) => [`x${i + 1}`, z])) });
  for (const g of [roots.map((_, i) => i), ...L.group.generators]) {
    const names = named(g.map((i) => roots[i]));
    for (const relation of L.splittingField().ideal)
      expect(isTiny(valueAt(relation, names))).toBe(true);
    for (const text of expressionsWith(c)) {
      const x = valueAt(text, names);
      expect(isTiny(valueAt(`${L.minimalPolynomial(text)}`, { a, x }))).toBe(true);
    }
  }
  const { radicals, roots: formulas } = L.radicals();
  const values = evaluateTower(C, radicals, formulas, new Map([["a", a]]));
  expect(values.map((value, i) => isTiny(C.sub(value, roots[i])))).not.toContain(false);
  // The formulas hold for every conjugate of the generator.
  for (const other of conjugates) {
    for (const x of evaluateTower(C, radicals, formulas, new Map([["a", other]]))) {
      expect(isTiny(valueAt(f, { a: other, x }))).toBe(true);
    }
  }
  expect(solveByRadicals(f, { field }).roots.toSorted()).toEqual(formulas.toSorted());
});

test("the complex roots of large groups", () => {
  expect(galoisExtension("x^40 - x - 1").complexRoots()).toHaveLength(40);
  // Schur: the truncated exponential of a degree that 4 divides has the alternating group.
  for (const n of [4, 8, 12]) {
    const terms = Array.from({ length: n }, (_, k) => `*(1 + x/${k + 1}`);
    const L = galoisExtension(`1${terms.join("")}${")".repeat(n)}`);
    expect(L.name).toBe(`A${n}`);
    const roots = L.complexRoots({ digits: 100 });
    const pairs = roots.flatMap((_, j) =>
      roots.slice(0, j).map((_, i) => `(x${i + 1} - x${j + 1})`),
    );
    const x = valueAt(pairs.join("*"), Object.fromEntries(roots.map((z, i) => [`x${i + 1}`, z])));
    const minimal = L.minimalPolynomial(pairs.join("*"));
    expect(minimal.degree).toBe(1);
    expect(isTiny(valueAt(`${minimal}`, { x }))).toBe(true);
  }
});

test("a stabiliser goes by value, however near two values are at the place", () => {
  const L = galoisExtension("x^4 - 2");
  expect(L.stabiliser("x1 + x3").equals(L.group)).toBe(true);
  expect(L.stabiliser("x1^2").order()).toBe(4n);
  // Whatever small prime is in use, these conjugates agree to 300 of its digits.
  const near = "(7*11*13*17*19*23*29*31*37*41*43*47*53*59*61*67*71*73*79*83*89*97)^300";
  expect(L.stabiliser(`x1^2 + ${near}*x1`).equals(L.group.stabiliser(0))).toBe(true);
  expect(L.stabiliser(`x1 + x3 + ${near}*x1^2`).order()).toBe(4n);
  expect(L.minimalPolynomial(`1/(${near}*x1^2)`).degree).toBe(2);
  expect(() => L.minimalPolynomial("1/(1 + 1/(x1 + x3))")).toThrow(/division by zero: x1 \+ x3/);
  expect(() => L.stabiliser("0*x1/(x1^4 - 2)")).toThrow(/division by zero/);
});

test("generators go back in, in large groups", () => {
  const L = galoisExtension("x^12 - x - 1");
  for (const H of ["A12", L.group.stabiliser(3), L.group.stabiliser(0, 1)]) {
    const K = L.fixedField(H);
    expect(L.stabiliser(K.generator).equals(K.subgroup)).toBe(true);
    expect(L.stabiliser(K)).toBe(K.subgroup);
  }
  const M = galoisExtension("x^6 - x - 1");
  const random = new Random(1);
  for (let trial = 0; trial < 6; trial++) {
    const K = M.fixedField(new PermGroup(6, [M.group.random(random), M.group.random(random)]));
    expect(M.stabiliser({ ...K }).equals(K.subgroup)).toBe(true);
  }
  expect(() => L.stabiliser(M.fixedField(M.group.stabiliser(0)))).toThrow(/another extension/);
  expect(() => L.stabiliser("x1 + 2*x2 + 3*x3 + 4*x4")).toThrow(LimitError);
});

test.each([
  ["3*x^8 - 5", "Q"],
  ["x^6 - t", "Q(t)"],
  ["x^6 + x + 1", "GF(2)"],
])("the subfields of %s over %s lie in the field of x1", (f, field) => {
  const L = galoisExtension(f, { field });
  expect(L.subfields()).toHaveLength(4);
  for (const K of L.subfields()) {
    expect(L.minimalPolynomial(K.generator).equals(K.polynomial.monic())).toBe(true);
    expect(L.stabiliser(K.generator).equals(K.subgroup)).toBe(true);
  }
});

test("known values", () => {
  const minimal = (f, text, field) => `${galoisExtension(f, { field }).minimalPolynomial(text)}`;
  expect(minimal("(x^2 - 2)*(x^2 - 3)", "x1 + x3")).toBe("x^4 - 10*x^2 + 1");
  expect(minimal("x^3 - t", "(x1 - x2)^2")).toBe("x^3 + 27*t^2");
  expect(minimal("x^3 - t", "x1/x2", "GF(2)(t)")).toBe("x^2 + x + 1");
  expect(minimal("x^2 - a", "x1 + a", "Q[a]/(a^2+1)")).toBe("x^2 - 2*a*x - a - 1");
  expect(resolvent("x^4 + a*x + 1", "x1*x2 + x3*x4", { field: "Q[a]/(a^2-3)" }).polynomial).toBe(
    "x^3 - 4*x - 3",
  );
  expect(solveByRadicals("x^3 - 2", { field: "Q[a]/(a^2+a+1)" }).radicals[0].formula).toBe(
    "2^(1/3)",
  );
});

test("the group is that of galoisGroup with the same seed, and is found once", () => {
  for (const f of ["(x^3 - 2)*(x^4 - 2)*(x^2 + 3)", "x^8 - 3"]) {
    for (const seed of [0, 1, 5]) {
      const bounds = [];
      const L = galoisExtension(f, { seed, onBounds: (b) => bounds.push(b) });
      expect(bounds).toEqual([]);
      expect(L.result()).toEqual(galoisGroup(f, { seed }));
      const reported = bounds.length;
      expect(reported).toBeGreaterThan(0);
      expect(verifyCertificate(L.certificate()).valid).toBe(true);
      expect(L.explain().at(-1)).toContain(L.name);
      L.fixedField(L.group.stabiliser(0));
      expect(bounds).toHaveLength(reported);
    }
  }
});

test("work that is stopped at any point can be asked for again", () => {
  const ask = (L, options) =>
    JSON.stringify([
      L.radicals(options),
      L.lattice(options),
      L.minimalPolynomial("x1/x2", options),
    ]);
  const expected = ask(galoisExtension("x^4 - 3"));
  let stops = 0;
  for (const after of [1, 3, 10, 30, 100, 300, 1000]) {
    let looks = 0;
    const signal = {
      get aborted() {
        return ++looks > after;
      },
    };
    const L = galoisExtension("x^4 - 3");
    try {
      ask(L, { signal });
    } catch (error) {
      expect(error).toBeInstanceOf(InterruptedError);
      stops++;
    }
    expect(ask(L)).toBe(expected);
  }
  expect(stops).toBeGreaterThan(4);

  const signal = { aborted: false };
  const L = galoisExtension("x^4 - 3", { signal });
  signal.aborted = true;
  expect(() => L.group).toThrow(InterruptedError);
  expect(() => L.lattice()).toThrow(InterruptedError);
  expect(L.result({ deadline: 8e15 }).order).toBe(8n);
  expect(L.order).toBe(8n);
});

test("nothing that is returned reaches into the extension", () => {
  const L = galoisExtension("x^4 - 3");
  const ask = () => [
    L.result(),
    L.certificate(),
    L.explain(),
    L.polynomial,
    L.fixedField("()"),
    L.lattice(),
    L.subfields(),
    L.splittingField({ digits: 40, definingPolynomial: true }),
    L.radicals(),
    L.complexRoots({ digits: 40 }),
    L.resolvent("x1*x2"),
    L.minimalPolynomial("x1"),
  ];
  const spoil = (value) => {
    for (const [key, item] of Object.entries(value)) {
      if (typeof item === "object" && item !== null) spoil(item);
      else if (typeof item !== "function")
        Reflect.set(value, key, typeof item === "bigint" ? 77n : 7);
    }
  };
  const before = JSON.stringify(ask());
  spoil([L, ...ask()]);
  expect(JSON.stringify(ask())).toBe(before);
  expect([L.degree, Object.isFrozen(L)]).toEqual([4, true]);
});

test("JSON is that of the functions", () => {
  const f = "x^4 - 3";
  const L = galoisExtension(f);
  const options = { digits: 5, definingPolynomial: true };
  const K = L.fixedField(L.group.stabiliser(0));
  for (const [ours, theirs] of [
    [L, galoisGroup(f)],
    [K, fixedField(L.polynomial, fixedField(f, K.subgroup).subgroup)],
    [L.lattice(), galoisLattice(f)],
    [L.subfields(), subfields(f)],
    [L.splittingField(options), splittingField(f, options)],
    [L.resolvent("x1*x2"), resolvent(f, "x1*x2")],
  ]) {
    expect(JSON.stringify(ours)).toBe(JSON.stringify(theirs));
  }
  for (const result of [L.radicals(), solveByRadicals(f)])
    expect(JSON.stringify(result)).toContain('"order":"8"');
  expect(latticeToDot(L.lattice())).toBe(latticeToDot(galoisLattice(f)));
  expect(`${L}`).toMatch(/x\^4 - 3 over Q: group D4 \(4T3\) of order 8$/);
});

test("bad arguments, and questions with no meaning", () => {
  const L = galoisExtension("x^4 - 2");
  for (const bad of [undefined, null, 7, {}, [1], "", "x5", "x1 +"]) {
    if (bad !== "" && bad !== "x5") expect(() => galoisExtension(bad)).toThrow(InputError);
    for (const method of ["fixedField", "stabiliser", "minimalPolynomial", "resolvent"]) {
      expect(() => L[method](bad)).toThrow(InputError);
    }
    expect(() => latticeToDot(bad)).toThrow(InputError);
  }
  for (const method of [
    "result",
    "lattice",
    "subfields",
    "splittingField",
    "radicals",
    "complexRoots",
    "explain",
  ]) {
    for (const options of [null, 7, { field: "Q" }, { digits: 0 }])
      expect(() => L[method](options)).toThrow(InputError);
  }
  expect(() => galoisExtension("x^2 + 1", { field: "GF(7)" }).complexRoots()).toThrow(
    /characteristic 7/,
  );
  expect(() => galoisExtension("x^2 - t").radicals()).toThrow(/Q\(t\) holds a variable/);
  expect(() => galoisExtension("x^5 - x - 1").radicals()).toThrow(/S5.*not solvable/);
  expect(() => galoisExtension("x^2 - 1").subfields()).toThrow(/reducible/);
});
