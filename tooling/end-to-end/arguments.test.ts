// Each public function of the mathematical libraries is called as it should be, and then with each
// argument spoilt in turn. It may answer, or refuse with an error of ours, and nothing else.
import * as codes from "@galoisjs/codes-f2f3";
import * as invariants from "@galoisjs/invariants";
import * as orbits from "@galoisjs/orbit-enum";
import { cyclicGroup, symmetricGroup } from "@galoisjs/perm-groups";
import * as polys from "@galoisjs/polys";
import * as complex from "@galoisjs/polys/complex";
import * as integers from "@galoisjs/polys/integers";
import * as linear from "@galoisjs/polys/linear";
import * as padic from "@galoisjs/polys/padic";
import * as triangular from "@galoisjs/polys/triangular";
import * as univariate from "@galoisjs/polys/univariate";
import { expect, test } from "vitest";

const JUNK = [
  undefined,
  null,
  true,
  "?",
  -1,
  1.5,
  Number.NaN,
  3n,
  {},
  [],
  [null],
  [[null]],
  () => {},
];

const { rationals: Q, integers: Z, rational } = polys;
const [G, H] = [symmetricGroup(3), cyclicGroup(3)];
const [f, q] = [
  [-2n, 0n, 1n],
  [rational(1n), rational(2n)],
];
const ring = polys.multivariateRing(Q, 2);
const form = ring.parse("x1*x2");
const code = codes.hammingCode(2, 2);
const { program } = invariants.relativeInvariant(G, H);
const [root] = complex.complexRoots(f);
const matrix = [
  [1, 2],
  [0, 1],
];
const row = linear.toSparse(Q, q);
const meaning = { ring: Z, symbols: new Map(), invert: () => null };

/** Names, and arguments that each of them accepts. */
const CALLS = [
  ["checkpoint hasControls", {}],
  ["reportProgress parsePolynomial parseCoefficients isPolynomial", "x"],
  ["withControl", {}, () => 1],
  ["withinCapacity once", () => 1],
  ["checkOptions", "f", { a: true }, { a: polys.OPTION.boolean }],
  ["Random finiteField complexField checkDigits identityMatrix golayCode", 3],
  ["factorial isPrime nextPrime primeDivisors leastPrimeFactor", 6],
  ["bigAbs bitLength isSquare log2Abs factorInteger isProvedPrime", 4n],
  ["bigGcd bigLcm bigMod symmetricMod bigInverseMod rational", 3n, 5n],
  ["bigPowerMod", 2n, 3n, 5n],
  ["integerRoot", 8n, 3],
  ["smallGcd inverseModP residueOf reedMullerCode hammingCode", 2, 3],
  ["quadraticResidueCode", 2, 7],
  ["powerModP", 2, 3, 5],
  ["polynomial", [1, 2], "GF(5)", "y"],
  ["Polynomial formatPolynomialOver", q, Q, "y"],
  ["factorOver", q, Q],
  ["factorOverZ discriminant squarefreePart log2RootBound complexRoots", f],
  ["gcd resultant convolution", f, f],
  ["numberField formatPolynomial", f, "b"],
  ["factorsModP factorDegreesModP PadicRoots", f, 5],
  ["functionField", Q, "t"],
  ["polynomialRing", Q],
  ["parseField parseCoefficientField", "Q"],
  ["parseElement parsePolynomialOver", "2", Q],
  ["parseInRing", "2", meaning],
  ["clearDenominators overCommonDenominator", q],
  ["polyAdd polySub polyMul polyCompose polyDivide polyDivideMonic polyGcd polyResultant", Q, q, q],
  ["polyTrim polyDerivative polyMonic ringProduct toSparse", Q, q],
  ["polyScale polyEvaluate", Z, f, 2n],
  ["ringPower", Z, 2n, 3],
  ["foldBalanced", [1, 2], 0, Math.max],
  ["lll", [[1n, 2n]]],
  ["transpose", matrix],
  ["inverseMatrix leftNullspace", matrix, 3],
  ["multiplyMatrices", matrix, matrix, 3],
  ["vectorTimesMatrix", [1, 1], matrix, 3],
  ["EchelonBasis", 2, 3, matrix],
  ["SparseEchelon multivariateRing", Q, 2],
  ["sparseRow", [0, 1], q],
  ["toDense", Q, row, 2],
  ["groebnerBasis", ring, [form], {}],
  ["eliminate", ring, [form], ["x1"]],
  ["syzygies freeResolution", ring, [[form]], {}],
  ["formatHilbertSeries", { numerator: [1n], denominatorDegrees: [1] }],
  ["formatComplex roundRoot", root, 3],
  ["triangularSet", ["x1^2 - 2"], {}],
  ["modularZero", triangular.triangularSet(["x1^2 - 2"])],
  ["molienNumerator primitiveInvariant invariantRing cycleIndex", H, {}],
  ["molienSeries invariantBasis onSubsets orbitCountsBySum", H, 2],
  ["leastInvariantDegree relativeInvariant conjugateInside", G, H, {}],
  ["formatProgram programDegree programMultiplications optimiseProgram programBound", program, 1],
  ["evaluateProgram", program, Z, f],
  ["buildProgram", (builder) => builder.variable(0)],
  ["countOrbits canonicalVectors canonicalBatches randomOrbit", H, { sum: 2 }, new polys.Random()],
  ["canonicalVector isCanonical vectorOrbit vectorStabiliser wordOrbit", H, [1, 0, 0]],
  ["wordOrbits", H, [[1, 0, 0]]],
  ["wordImage", [1, 0, 0], [1, 2, 0]],
  ["preservesCode", H, code],
  ["LinearCode", 2, 2, matrix],
  ["macWilliamsTransform", 2, [1n, 0n, 0n, 1n]],
  ["syndromeDecoder automorphismGroup weightEnumerator leastWeightWord minimumDistance", code, {}],
  ["wordsOfWeight", code, 3],
];

/** An object, names of its methods, and arguments that each of them accepts. */
const METHODS = [
  [
    polys.polynomial(f),
    "add subtract multiply divide compose gcd resultant equals evaluate power",
    2,
  ],
  [polys.polynomial(f), "over", Q],
  [new polys.Random(), "below", 2],
  [new polys.Random(), "bigintBelow", 2n],
  [ring, "add sub mul equals neg isZero terms degree isHomogeneous format", form, form],
  [ring, "parse", "x1"],
  [ring, "fromTerms", ring.terms(form)],
  [polys.groebnerBasis(ring, [form]), "normalForm contains", form],
  [new linear.EchelonBasis(2, 3), "add reduce contains coordinates combination", [1, 2]],
  [new linear.SparseEchelon(Q, 2), "insert reduce", row],
  [new padic.PadicRoots(f, 5), "at", 2],
  [invariants.invariantRing(H), "express", "x1 + x2 + x3"],
  [invariants.invariantRing(H), "homogeneous", 2],
  [code, "sum intersection isSubcodeOf equals", code],
  [code, "contains syndrome", [1, 0, 0]],
  [code, "encode", [1]],
];

function faultsOf(call, values) {
  call(...values);
  return values.flatMap((_, place) =>
    JUNK.flatMap((junk, k) => {
      try {
        call(...values.with(place, junk));
      } catch (error) {
        if (!(error instanceof polys.GaloisError)) return `argument ${place}, junk ${k}: ${error}`;
      }
      return [];
    }),
  );
}

const library = Object.assign(
  {},
  polys,
  complex,
  integers,
  linear,
  padic,
  triangular,
  univariate,
  invariants,
  orbits,
  codes,
);
const calls = CALLS.flatMap(([names, ...values]) => names.split(" ").map((name) => [name, values]));

test("every function is tried", () => {
  const names = Object.keys(library).filter(
    (name) => typeof library[name] === "function" && !/Error$|^Decimal$/.test(name),
  );
  expect(calls.map(([name]) => name).sort()).toEqual(names.sort());
});

test.each(calls)("%s refuses junk in its own words", (name, values) => {
  const call = (...given) =>
    /^[A-Z]/.test(name) ? new library[name](...given) : library[name](...given);
  expect(faultsOf(call, values)).toEqual([]);
});

test.each(
  METHODS.flatMap(([object, names, ...values]) =>
    names.split(" ").map((name) => [name, object, values]),
  ),
)("the method %s refuses junk in its own words (%#)", (name, object, values) => {
  expect(faultsOf((...given) => object[name](...given), values)).toEqual([]);
});

test("results print as formulas", async () => {
  const { inspect } = await import("node:util");
  const formula = invariants.formatProgram(program);
  expect([`${program}`, inspect(program)]).toEqual([formula, formula]);
  expect(JSON.parse(JSON.stringify(program))).toEqual([...program]);
  const square = ring.mul(form, ring.parse(polys.polynomial("x1/2")));
  expect([`${square}`, inspect(square), square.toJSON()]).toEqual(Array(3).fill("1/2*x1^2*x2"));
  expect(inspect(code)).toBe("LinearCode([3, 1] code over F2)");
  expect(() => ring.parse(polys.polynomial("x1", "GF(7)"))).toThrow(/another field/);
});
