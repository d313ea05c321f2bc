import {
  centraliser,
  derivedSubgroup,
  formatPerm,
  maximalSubgroups,
  parseGroup,
  symmetricGroup,
  transitiveGroup,
} from "@galoisjs/perm-groups";
import { Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { Survey } from "../cycle-types/survey.js";
import { Bounds } from "../descent/bounds.js";
import { descendFromTop } from "../descent/from-top.js";
import { readEquation } from "../fields/index.js";
import { galoisGroup, verifyCertificate } from "../index.js";
import { reorder, restrict } from "../roots/ordering.js";
import { tripleSigns } from "../subgroups/triples.js";
import { stepByTriples } from "./by-triples.js";

const PGL_11 =
  "x^12 - x^11 + 220*x^9 + 22*x^8 + 1430*x^6 + 253*x^5 + 11*x^4 + 2420*x^3 + 561*x^2 + 43*x + 122";
const PGL_13 =
  "x^14 - 2*x^13 + 13*x^12 - 52*x^11 + 104*x^10 - 364*x^9 + 806*x^8 - 1300*x^7 + 2990*x^6 - 4212*x^5 + 4680*x^4 - 7020*x^3 + 5265*x^2 - 1675*x + 191";
const PSL_11 =
  "x^12 - 4*x^11 + 1485*x^8 - 3960*x^7 + 7920*x^6 + 735075*x^4 - 980100*x^3 + 3920400*x^2 - 2980800*x + 121805775";
const PSL_13 = "x^14-6*x^13+13*x^12-338*x^9+845*x^8+17576*x^4+70304*x+35152";
const CASES = [
  ["PGL(2,11)", PGL_11],
  ["PGL(2,13)", PGL_13],
  ["PSL(2,11)", PSL_11],
  ["PSL(2,13)", PSL_13],
];

const linkOf = (certificate) =>
  certificate.proof.chain.find(({ witness }) => witness.kind === "triples");
const descentOf = (f) =>
  descendFromTop(new Survey(readEquation(f), 0), {
    seed: 0,
    conditional: false,
    bounds: new Bounds(),
  });

/** Renumberings that leave Frobenius as it is, and move the group. */
function* strayElements({ context, node, ordering }) {
  const n = ordering.length;
  const commuting = centraliser(symmetricGroup(n), restrict(context.place.frobenius, ordering));
  const random = new Random(1);
  for (let round = 0; round < 6; round++) {
    const g = commuting.random(random);
    if (!node.group.conjugate(g).equals(node.group)) yield g;
  }
}

test.each(CASES)("%s is proved by the signs on triples", (name, f) => {
  const result = galoisGroup(f, { certificate: true });
  expect(result.name).toBe(name);
  expect("twist" in linkOf(result.certificate).witness).toBe(name.startsWith("PGL"));
  expect(verifyCertificate(result.certificate).reason).toBeUndefined();
});

test("another conjugate that holds Frobenius is neither proved nor accepted", () => {
  let tried = 0;
  for (const [, f] of CASES) {
    const descent = descentOf(f);
    const { context, node, ordering } = descent;
    const { certificate } = galoisGroup(f, { certificate: true });
    const { above } = descent.steps.at(-1);
    for (const g of strayElements(descent)) {
      const moved = reorder(g, ordering);
      expect(stepByTriples(context, above, node.group, moved).prove()).toBeNull();
      const link = linkOf(certificate);
      const chain = [link];
      const proof = { ...certificate.proof, chain, rootOrder: moved.map((root) => root + 1) };
      expect(verifyCertificate({ ...certificate, proof }).reason).toMatch(/keep the signs/);
      tried++;
    }
  }
  expect(tried).toBeGreaterThan(3);
});

test("PSL(2,q) is refused where the group negates the signs", () => {
  const certificates = [0, 1, 2, 3, 4, 5].flatMap((seed) =>
    [PGL_11, PGL_13].map((f) => galoisGroup(f, { certificate: true, seed }).certificate),
  );
  const reasons = certificates.map((certificate) => {
    const link = linkOf(certificate);
    const core = derivedSubgroup(parseGroup(link.generators.join(",")));
    const generators = core.generators.map((g) => formatPerm(g));
    const chain = [{ ...link, order: `${core.order()}`, generators }];
    return verifyCertificate({ ...certificate, proof: { ...certificate.proof, chain } }).reason;
  });
  for (const reason of reasons) expect(reason).toMatch(/keep the signs|hold Frobenius/);
  expect(reasons.join()).toMatch(/keep the signs/);
});

test("a twist that is zero, or a group that the signs do not single out, is refused", () => {
  const { certificate } = galoisGroup(PGL_11, { certificate: true });
  const link = linkOf(certificate);
  const reasonFor = (change) =>
    verifyCertificate({
      ...certificate,
      proof: { ...certificate.proof, chain: [{ ...link, ...change }] },
    }).reason;
  expect(reasonFor({ witness: { ...link.witness, twist: [1, 1, 2] } })).toMatch(/keep the signs/);
  expect(reasonFor({ witness: { ...link.witness, triple: [1, 2] } })).toMatch(/three points/);
  const whole = symmetricGroup(12);
  const generators = whole.generators.map((g) => formatPerm(g));
  expect(reasonFor({ order: `${whole.order()}`, generators })).toMatch(/halve/);
});

test("the signs of PSL(2,9) single out the field automorphism too, and Mathieu groups have none", () => {
  const above = symmetricGroup(10);
  expect(tripleSigns(above, transitiveGroup(10, 26)).subgroup.order()).toBe(720n);
  expect(tripleSigns(above, transitiveGroup(10, 30)).subgroup.order()).toBe(1440n);
  const [m12] = maximalSubgroups(derivedSubgroup(symmetricGroup(12))).filter(
    (H) => H.order() === 95040n,
  );
  expect(tripleSigns(symmetricGroup(12), m12)).toBeNull();
});
