// The published invariant rings that take too long for the unit tests:
//
//   node tooling/run.mjs tooling/cases/invariant-rings.ts
import { isDeepStrictEqual } from "node:util";
import { invariantRing, molienSeries } from "@galoisjs/invariants";
import { cyclicGroup, transitiveGroup, transitiveGroupCount } from "@galoisjs/perm-groups";
import { finiteField } from "@galoisjs/polys";
import { jordanBlock, WEYL_F4 } from "./ring-examples.js";

function check(name: string, expected: unknown, compute: () => unknown): void {
  const start = process.cpuUsage();
  const found = compute();
  const { user, system } = process.cpuUsage(start);
  const isRight = isDeepStrictEqual(found, expected);
  console.log(`${isRight ? "ok" : "WRONG"}: ${name} (${((user + system) / 1e6).toFixed(1)} s)`);
  if (isRight) return;
  console.log("expected", expected, "but found", found);
  process.exitCode = 1;
}

const f4 = invariantRing(WEYL_F4, { field: finiteField(3) });
check("W(F4) over GF(3), primary", [2, 4, 18, 24], () => f4.primary().degrees);
check("W(F4), secondary", [0, 10, 20], () => f4.secondary().degrees);
check("W(F4), a complete intersection", true, () => f4.relations().completeIntersection);

const z8 = invariantRing(jordanBlock(6), { field: finiteField(2) });
check("Z8 over GF(2), primary", [1, 2, 2, 2, 4, 8], () => z8.primary().degrees);
check("Z8, secondary: number and degree", [43, 13], () => {
  const { degrees } = z8.secondary();
  return [degrees.length, degrees.at(-1)];
});
check("Z8, Cohen-Macaulay and depth", [false, 3], () => [z8.isCohenMacaulay(), z8.depth()]);
check("Z8, fundamental: number and beta", [40, 11], () => {
  const { degrees, beta } = z8.fundamental();
  return [degrees.length, beta];
});

const numerator = [1, 0, 0, 2, 2, 4, 3, 3, 4, 2, 2, 0, 0, 1].map(BigInt);
check(
  "Z7 over GF(7), primary and Hilbert series",
  { numerator, denominatorDegrees: [1, 2, 2, 6, 7] },
  () => invariantRing(jordanBlock(5), { field: finiteField(7) }).hilbertSeries(),
);

// 14T61 is S7 wr S2. Its fundamental invariants are 7 power sums and the 28 products of two of the 7
// differences of the blocks' power sums. The primary invariants of degrees 8 to 14 replace 7 of those.
check("14T61: secondary, irreducible and fundamental", [1716, 21, 35], () => {
  const ring = invariantRing(transitiveGroup(14, 61));
  const { products, irreducible } = ring.secondary();
  return [products.length, irreducible.length, ring.fundamental().degrees.length];
});

check("C7 and C8, fundamental", [48, 65], () =>
  [7, 8].map((n) => invariantRing(cyclicGroup(n)).fundamental().degrees.length),
);

// Changing the sign of one variable turns orbit counting into linear algebra on matrices.
const COUNTED_DEGREES = [0, 1, 2, 3, 4, 5];
check("groups to degree 8 whose Molien series is not the counted one", [], () => {
  const wrong: string[] = [];
  for (let n = 2; n <= 8; n++) {
    for (let k = 1; k <= transitiveGroupCount(n); k++) {
      const group = transitiveGroup(n, k);
      const matrices = group.generators.map((g) =>
        g.map((image, i) => g.map((_, j) => (j !== image ? 0 : (i === 0) === (j === 0) ? 1 : -1))),
      );
      const series = molienSeries(group, COUNTED_DEGREES.length - 1).join();
      const counted = [invariantRing(group), invariantRing(matrices)].map((ring) =>
        COUNTED_DEGREES.map((d) => ring.homogeneous(d).length).join(),
      );
      if (counted.some((dimensions) => dimensions !== series)) wrong.push(`${n}T${k}`);
    }
  }
  return wrong;
});
