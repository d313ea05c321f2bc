import { expect, test } from "vitest";
import { Bounds } from "../descent/bounds.js";
import { readEquation, readForGroup } from "../fields/index.js";
import { monodromy, verifyCertificate, verifyResult } from "../index.js";
import { ofModular } from "../monodromy/modular.js";
import { solve } from "./solve.js";
import { certificateOf, methodOf, refusal } from "./structured.test-support.js";

/** The classical modular polynomial of level 5. */
const PHI =
  "x^6 + (-t^5 + 3720*t^4 - 4550940*t^3 + 2028551200*t^2 - 246683410950*t + 1963211489280)*x^5 + (3720*t^5 + 1665999364600*t^4 + 107878928185336800*t^3 + 383083609779811215375*t^2 + 128541798906828816384000*t + 1284733132841424456253440)*x^4 + (-4550940*t^5 + 107878928185336800*t^4 - 441206965512914835246100*t^3 + 26898488858380731577417728000*t^2 - 192457934618928299655108231168000*t + 280244777828439527804321565297868800)*x^3 + (2028551200*t^5 + 383083609779811215375*t^4 + 26898488858380731577417728000*t^3 + 5110941777552418083110765199360000*t^2 + 36554736583949629295706472332656640000*t + 6692500042627997708487149415015068467200)*x^2 + (-246683410950*t^5 + 128541798906828816384000*t^4 - 192457934618928299655108231168000*t^3 + 36554736583949629295706472332656640000*t^2 - 264073457076620596259715790247978782949376*t + 53274330803424425450420160273356509151232000)*x + (t^6 + 1963211489280*t^5 + 1284733132841424456253440*t^4 + 280244777828439527804321565297868800*t^3 + 6692500042627997708487149415015068467200*t^2 + 53274330803424425450420160273356509151232000*t + 141359947154721358697753474691071362751004672000)";
const at = (t, x = "x") => PHI.replaceAll("x", `(${x})`).replaceAll("t", `(${t})`);

test.each([[1], ["-7/3", "x + 5/2"], ["110592/37"]])(
  "at j = %s the theorem and the descent agree",
  (t, x) => {
    expect(methodOf(at(t, x))).toBe("modular");
  },
);

test("a curve with complex multiplication has a smaller group", () => {
  expect(methodOf(at(8000))).not.toBe("modular");
});

test("over Q(t) the group is PGL2, and no other polynomial passes", () => {
  const certificate = certificateOf(PHI);
  expect([certificate.proof.method, certificate.order]).toEqual(["modular", "120"]);
  expect(refusal(certificate, {})).toBeUndefined();
  const vanishing = [0, 1, 2, 3, 4, 5, 6, 7].map((c) => `(t - ${c})`);
  for (const extra of [vanishing.slice(0, 6), vanishing]) {
    const polynomial = `${PHI} + ${extra.join("*")}`;
    expect(refusal(certificate, {}, { polynomial })).toMatch(/not the modular/);
  }
});

test.each([
  ["C(t)", 60n],
  ["Q[a]/(a^2-a-1)(t)", 60n],
  ["Q[a]/(a^2+5)(t)", 120n],
])("over %s the theorem and the descent give the order %s", (field, order) => {
  const [theorem, descent] = [4, 12].map((leastDegree) => {
    const settings = { seed: 0, conditional: false, bounds: new Bounds(), leastDegree };
    return solve(readForGroup(PHI, field), settings);
  });
  const certificate = theorem.certificate();
  expect([certificate.proof.method, theorem.label]).toEqual(["modular", descent.label]);
  expect(verifyCertificate(certificate).order).toBe(order);
  expect(verifyCertificate({ ...certificate, field: "Q(t)" }).valid).toBe(order === 120n);
});

test("the nodes of the modular curve are no branch points", () => {
  const { branchPoints, genus, constants } = monodromy(PHI);
  expect(branchPoints.map(({ point, cycleType }) => [point, cycleType])).toEqual([
    ["t", [3, 3]],
    ["t - 1728", [1, 1, 2, 2]],
    ["infinity", [1, 5]],
  ]);
  expect([genus, constants.polynomial]).toEqual([0, "x^2 - x - 1"]);
});

test.each([
  ["C(t)", "x^2 - 5"],
  ["C[a]/(a^2-a-1)(t)", "x"],
])("over %s, the theorem gives the cover that the descents do", (field, polynomial) => {
  const settings = { seed: 0, conditional: false, bounds: new Bounds(), leastDegree: 4 };
  const equation = readForGroup(PHI, field);
  const { branches, arithmetic, evidence, constants } = ofModular(equation, settings);
  const result = monodromy(PHI, { field });
  expect(
    branches.map(({ point, count, types }) => ({ point, count, cycleType: types[0] })),
  ).toEqual(result.branchPoints);
  expect([arithmetic.order(), constants]).toEqual([result.arithmetic.order, "x^2 - 5"]);
  expect(evidence.shown.group.isSubgroupOf(arithmetic)).toBe(true);

  const certificate = solve(equation, settings).certificate();
  const claim = (change) => verifyResult({ ...result, certificate, ...change });
  expect(claim({ constants: { ...result.constants, polynomial } }).unchecked).toEqual([]);
  expect(claim({ constants: { degree: "2", polynomial: "x^2 + 5" } }).valid).toBe(false);
  expect(claim({ genus: 1 }).valid).toBe(false);
});

test("false proofs are refused", () => {
  const certificate = certificateOf(at(2));
  expect(refusal(certificate, { t: "3" })).toMatch(/not the modular/);
  expect(refusal(certificate, { shift: "1" })).toMatch(/not the modular/);
  expect(refusal(certificate, { places: [] })).toMatch(/no cycle type/);
  for (const extra of ["1", "1048583^40", "1/3"])
    expect(refusal(certificate, {}, { polynomial: `${at(2)} + ${extra}` })).toMatch(
      /not the modular/,
    );
});

test("in disguise, a conditional answer says what it rests on", () => {
  const settings = { seed: 0, conditional: true, bounds: new Bounds(), leastDegree: 4 };
  const { label, unproved } = solve(readEquation(at(2, "3*x")), settings);
  expect([label, unproved]).toEqual([
    "6T14",
    ["S6 is ruled out only by the cycle types at 120 primes"],
  ]);
  expect(methodOf(at(2, "3*x"))).toBe("descent");
});
