// The workers run the library as built; `npm test` builds it first.
import { spawnSync } from "node:child_process";
import { PermGroup } from "@galoisjs/perm-groups";
import { polynomial } from "@galoisjs/polys";
import { expect, test } from "vitest";
import * as asynchronous from "../async.js";
import * as synchronous from "../index.js";
import { pack, unpack } from "./wire.js";

const [remote, library] = [{ ...asynchronous }, { ...synchronous }];
const { GaloisInterruptedError, InputError, InterruptedError, LimitError, ParseError } = library;

/** Far more work than a test waits for. */
const ENDLESS = "(x^1009 - 2)*(x^2 - 3)";
const failure = (promise) =>
  promise.then(
    () => expect.fail("it was answered"),
    (error) => error,
  );

test("the entry has every export of the library, and each function gives a promise", async () => {
  expect(Object.keys(remote).sort()).toEqual(Object.keys(library).sort());
  for (const [name, value] of Object.entries(library)) {
    if (typeof value !== "function" || /^[A-Z]/.test(name)) expect(remote[name]).toBe(value);
    else {
      const promise = remote[name]();
      expect(promise, name).toBeInstanceOf(Promise);
      await promise.catch(() => {});
    }
  }
});

test.each([
  ["galoisGroup", "x^8 - 2", { explain: true }],
  ["galoisGroup", "x^17 - 2"],
  ["galoisGroup", [-2n, 0, 0, 1], { field: "GF(7)" }],
  ["factor", "x^4 - 1", { field: "Q[a]/(a^2+1)" }],
  ["subfields", "x^8 - 2"],
  ["fieldInvariants", "x^4 - 12", { primes: [5n] }],
  ["isomorphic", "x^3 - 4", "x^3 - 2"],
  ["composita", "x^2 + 1", "x^3 - 2"],
  ["siblingFields", "x^4 - 2"],
  ["splittingField", "x^3 - 2", { digits: 5 }],
  ["fixedField", "x^4 - 2", "(1,3)(2,4)"],
  ["galoisLattice", "x^3 - 2"],
  ["resolvent", "x^4 - 2", "x1*x2 + x3*x4", { relative: false }],
  ["solveByRadicals", "x^3 - x - 1"],
  ["decompositionGroup", "x1^2 - 2, x2 + x1"],
  ["testPureGalois", "x1^2 - 2, x2 + x1"],
  ["polynomialAsRead", "[1, 0, 2]", { descending: true }],
])("%s of %s gives what the library does", async (name, ...args) => {
  const [found, expected] = [await remote[name](...args), library[name](...args)];
  expect(found).toEqual(expected);
  expect(found.toJSON?.()).toEqual(expected.toJSON?.());
});

test("groups, numbers and results are the real things, and go back in", async () => {
  const result = await remote.galoisGroup("x^5 - 2", { certificate: true });
  expect(result.group).toBeInstanceOf(PermGroup);
  expect(Object.keys(result)).not.toContain("group");
  expect(result.group.stabiliser(0).order()).toBe(4n);
  expect(await remote.verifyResult(result)).toMatchObject({ valid: true, order: 20n });
  expect((await remote.verifyResult({ ...result, order: 10n })).valid).toBe(false);
  const roots = await remote.complexRoots(polynomial("x^3 - 2"), { digits: 50 });
  const expected = library.complexRoots("x^3 - 2", { digits: 50 });
  expect(roots.map(library.formatComplex)).toEqual(expected.map(library.formatComplex));
  expect(roots[1].im.add(roots[2].im).isZero()).toBe(true);
});

test.each([
  ["x^2 - 1/2", "Q"],
  ["3*y - 1", "Z"],
  ["x^2 + a", "GF(9)"],
  ["x^2 + b", "GF(3)[b]/(b^2 + 1)"],
  ["x^2 + a", "GF(2^70)"],
  ["x^2 + i/3", "Q[i]/(i^2 + 1)"],
  ["x^2 + i/3", "Q[i]/(2*i^2 + 1)"],
  ["x^2 + 1/t", "GF(4)(t)"],
  ["x^2 + 1/(2*t)", "Q(t)"],
])("%s over %s crosses whole", (text, ring) => {
  const f = polynomial(text, ring);
  expect(f.equals(unpack(structuredClone(pack(f, false))))).toBe(true);
});

test("errors keep their classes and their fields", async () => {
  const parse = await failure(remote.galoisGroup("x^2 + ?"));
  expect(parse).toBeInstanceOf(ParseError);
  expect(parse).toMatchObject({ name: "ParseError", position: 7 });
  expect(() => library.galoisGroup("x^2 + ?")).toThrow(parse.message);
  expect(await failure(remote.splittingField("x^3 - 2", { maxDegree: 2 }))).toBeInstanceOf(
    LimitError,
  );
  const circular = [];
  circular.push(circular);
  for (const bad of [() => 1, circular])
    expect(await failure(remote.galoisGroup(bad))).toBeInstanceOf(InputError);
});

test("the callbacks hear what the library's do, and one that throws ends the call", async () => {
  const heard = async ({ galoisGroup }) => {
    const all = [];
    await galoisGroup("x^8 - 3", { onProgress: (m) => all.push(m), onBounds: (b) => all.push(b) });
    return all;
  };
  const all = await heard(remote);
  expect(all).toContainEqual(expect.objectContaining({ orderDivides: 32n }));
  expect(all).toContainEqual(expect.stringContaining("order 32"));
  const onBounds = () => {
    throw new SyntaxError("mine");
  };
  expect(await failure(remote.galoisGroup(ENDLESS, { onBounds }))).toBeInstanceOf(SyntaxError);
});

test("an abort gives the bounds, and harms no other call", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onBounds: () => controller.abort() };
  const stopped = failure(remote.galoisGroup(ENDLESS, options));
  const primes = [2, 3, 5, 7, 11, 13, 3, 5, 7];
  const others = await Promise.all(primes.map((p) => `x^${p} - 2`).map(remote.galoisGroup));
  expect(others.map(({ order }) => Number(order))).toEqual(primes.map((p) => p * (p - 1)));
  const error = await stopped;
  expect(error).toBeInstanceOf(GaloisInterruptedError);
  expect(error.reason).toBe("aborted");
  expect(error.bounds.orderDivides % (1009n * 1008n)).toBe(0n);
  expect((1009n * 1008n) % error.bounds.orderMultipleOf).toBe(0n);
});

test("a timeout, a deadline and a plain flag each stop a call, running or waiting", async () => {
  const flag = { aborted: false };
  setTimeout(() => Object.assign(flag, { aborted: true }), 50);
  const controls = [
    [{ signal: AbortSignal.timeout(300) }, "timeout"],
    [{ deadline: Date.now() + 300 }, "timeout"],
    [{ deadline: new Date(0) }, "timeout"],
    [{ signal: AbortSignal.abort() }, "aborted"],
    [{ signal: flag }, "aborted"],
  ];
  const stop = async ([options, reason]) => {
    const error = await failure(remote.galoisGroup(ENDLESS, options));
    expect(error).toBeInstanceOf(InterruptedError);
    expect(error.reason).toBe(reason);
  };
  await Promise.all([...controls, ...controls].map(stop));
  expect((await remote.galoisGroup("x^2 - 2", { deadline: 8e15 })).order).toBe(2n);
});

test("a process waits for its calls, reuses its worker, and then ends", () => {
  const script = `
    import { galoisGroup } from "${new URL("../../dist/async.js", import.meta.url)}";
    let started = 0;
    process.on("worker", () => started++);
    for (const n of [2, 3, 4]) console.log((await galoisGroup("x^" + n + " - 2", { deadline: 8e15 })).name);
    console.log(started);
    galoisGroup("${ENDLESS}", { signal: AbortSignal.timeout(200) }).catch((e) => console.log(e.reason));`;
  const options = { encoding: "utf8", timeout: 200_000 };
  const run = spawnSync(process.execPath, ["--input-type=module", "-e", script], options);
  expect([run.status, run.stdout, run.stderr]).toEqual([0, "C2\nS3\nD4\n1\ntimeout\n", ""]);
});

const QUESTIONS = [
  ["result"],
  ["certificate"],
  ["explain"],
  ["lattice", { classes: true }],
  ["subfields"],
  ["splittingField", { definingPolynomial: true }],
  ["radicals"],
  ["complexRoots", { digits: 8 }],
  ["minimalPolynomial", "x1 + 2*x2"],
  ["resolvent", "x1*x2", { relative: true }],
  ["stabiliser", "x1*x2"],
  ["fixedField", "()"],
  ["siblingFields"],
];
const QUESTIONS_OVER_Q = [
  ["prime", 2],
  ["frobenius", 5],
  ["fieldInvariants"],
  ["isomorphic", "x^4 - 8"],
  ["composita", "x^2 + 1"],
];

test.each([
  ["x^4 - 2", {}],
  ["x^3 - a", { field: "Q[a]/(a^2 - 2)" }],
])(
  "the extension of %s has every member of the library's, with its answers",
  async (f, options) => {
    const [L, expected] = [
      await remote.galoisExtension(f, options),
      library.galoisExtension(f, options),
    ];
    const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(expected));
    const methods = Object.keys(members).filter((name) => members[name].value);
    const all = [...QUESTIONS, ...QUESTIONS_OVER_Q];
    const asked = [...all.map(([name]) => name), "constructor", "toJSON", "toString"];
    expect(methods.sort()).toEqual(asked.sort());
    for (const name of [...Object.keys(members), ...Object.keys(expected)])
      if (!methods.includes(name)) expect(L[name], name).toEqual(expected[name]);
    expect([`${L}`, JSON.stringify(L)]).toEqual([`${expected}`, JSON.stringify(expected)]);
    for (const [name, ...args] of options.field ? QUESTIONS : all) {
      const [found, wanted] = [await L[name](...args), expected[name](...args)];
      expect(found, name).toEqual(wanted);
      expect(JSON.stringify(found), name).toBe(JSON.stringify(wanted));
    }
    const H = L.group.stabiliser(0);
    const K = await L.fixedField(H);
    expect((await L.stabiliser(K)).equals(H)).toBe(true);
    expect((await remote.galoisExtension(K.polynomial, options)).order).toBe(L.order);
  },
);

test.each([
  ["x^8 - 3", {}],
  ["(x^4 - 3)*(x^3 - 5)", { seed: 7 }],
])("%s is solved once, and keeps its numbering after an abort", async (f, options) => {
  let steps = 0;
  const onProgress = (message) => {
    steps += message.startsWith("in a group");
  };
  const L = await remote.galoisExtension(f, { ...options, onProgress });
  const solving = steps;
  const look = () => Promise.all([L.complexRoots(), L.minimalPolynomial("x1 + 2*x2 + 3*x5")]);
  const before = await look();
  expect([solving > 0, steps]).toEqual([true, solving]);
  const controller = new AbortController();
  const stopped = failure(L.complexRoots({ digits: 100_000, signal: controller.signal }));
  const after = look();
  controller.abort();
  expect(await stopped).toBeInstanceOf(InterruptedError);
  expect(await after).toEqual(before);
  expect(steps).toBeGreaterThan(solving);
});
