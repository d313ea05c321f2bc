import { formatPerm, identity, maximalSubgroups, parseGroup } from "@galoisjs/perm-groups";
import { Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { galoisGroup, verifyCertificate } from "../index.js";
import { methodOf, refusal, textOf } from "../strategies/structured.test-support.js";

const certify = (f) => galoisGroup(f, { certificate: true }).certificate;
const startsInBlocks = (f) =>
  certify(f).proof.chain?.some(({ witness }) => witness.kind === "composition");

test("a start in blocks ends at the group that the orbits on pairs lead to", () => {
  const random = new Random(4);
  const shapes = [
    [2, "x^7"],
    [2, "(x + 1)^8"],
    [3, "x^5"],
    [4, "x^4"],
    [5, "(2*x - 1)^3"],
    [7, "x^2"],
    [8, "x^2 + x"],
    [1, "x^16"],
    [4, "x^4 - 4*x^2"],
  ];
  const constants = [1, -1, 2, 4, -4, 8, 9, -3, 16, 27];
  let started = 0;
  for (let round = 0; round < Number(process.env.ROUNDS ?? 18); round++) {
    const [degree, inner] = shapes[round % shapes.length];
    const middle = identity(degree - 1).map(() => random.below(7) - 3);
    const outer = textOf([constants[random.below(constants.length)], ...middle, 1], inner);
    const f = round % 4 ? outer : `(${outer})*(x^2 + ${1 + random.below(3)})`;
    methodOf(f, 32);
    if (startsInBlocks(f)) started++;
  }
  expect(started).toBeGreaterThan(9);
}, 600_000);

test.each([
  // Kummer theory: the roots of unity, and then the radicals that they leave.
  ["x^50 - 4", 20n * 25n],
  ["x^100 - 4", 40n * 50n],
  ["(x^27 - 2)*(x^2 + 3)", 18n * 27n],
  ["(x^25 - 2)*(x^25 - 3)", 20n * 25n * 25n],
  ["x^48 + x^16 + 5", 8n * 16n ** 3n * 6n],
])(
  "%s has a group of order %s, under a proof that is checked",
  (f, order) => {
    expect(verifyCertificate(certify(f))).toMatchObject({ valid: true, order });
  },
  60_000,
);

test("a false composition is refused", () => {
  const certificate = certify("x^15 + x^5 + 3");
  const [link] = certificate.proof.chain;
  const reasonFor = (witness) =>
    refusal(certificate, { chain: [{ ...link, witness: { ...link.witness, ...witness } }] });
  const { inner, blocks } = link.witness;
  expect(reasonFor({ inner: inner.with(1, "1") })).toMatch(/not one in the inner/);
  expect(reasonFor({ inner: inner.with(5, "2") })).toMatch(/not monic/);
  expect(reasonFor({ blocks: blocks.slice(1) })).toMatch(/distinct roots/);
  expect(reasonFor({ blocks: [] })).toMatch(/no blocks/);

  // The group on the blocks is S3, so a chain down to A3 has no witness.
  const squares = { kind: "squares", squares: [] };
  const chain = [{ order: "3", generators: ["(1,2,3)"], witness: squares }];
  expect(reasonFor({ chain })).toMatch(/Frobenius|single out/);
});

test.each(["x^15 + x^5 + 3", "(x^13 - 2)*(x^13 - 3)"])(
  "for %s, no maximal subgroup of the start passes with its witness",
  (f) => {
    const certificate = certify(f);
    const { chain } = certificate.proof;
    const count = chain.findLastIndex(({ witness }) => witness.kind === "composition");
    const start = parseGroup(chain[count].generators.join(","), { degree: certificate.degree });
    const random = new Random(1);
    const reasons = maximalSubgroups(start).flatMap((maximal) =>
      identity(4).map(() => {
        const group = maximal.conjugate(start.random(random));
        const generators = group.generators.map((g) => formatPerm(g));
        const link = { ...chain[count], order: `${group.order()}`, generators };
        return refusal(certificate, { chain: [...chain.slice(0, count), link] });
      }),
    );
    for (const reason of reasons) expect(reason).toMatch(/single out|hold Frobenius/);
    expect(reasons.join()).toMatch(/single out/);
  },
);
