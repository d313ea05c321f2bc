import { relativeInvariant } from "@galoisjs/invariants";
import { signBasis } from "@galoisjs/invariants/internal";
import {
  formatPerm,
  identify,
  inverse,
  maximalSubgroups,
  PermGroup,
  parsePerms,
  shortCosets,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import { setOrbit, setSystemStabiliser } from "@galoisjs/perm-groups/internal";
import { parseField, parsePolynomial, Random, ringPower } from "@galoisjs/polys";
import { nextPrime, symmetricMod } from "@galoisjs/polys/integers";
import { isIrreducibleModP, rootsInExtension, UnramifiedRing } from "@galoisjs/polys/internal";
import { PadicRoots } from "@galoisjs/polys/padic";
import { factorsModP, polyEvaluate } from "@galoisjs/polys/univariate";
import { expect, test } from "vitest";
import { modelPolynomial } from "../fields/rationals/model.js";
import { galoisGroup, verifyCertificate } from "../index.js";

// These tests build certificates that the solver never would, from choices that the format allows.
// Every part that a forger can get right is right, so only the mathematics can refuse them.

const pick = (random, list) => list[random.below(list.length || 1)];
const certified = (group) => ({
  order: `${group.order()}`,
  generators: group.generators.map((g) => formatPerm(g)),
});
const groupOf = ({ generators }, n) =>
  new PermGroup(
    n,
    generators.flatMap((text) => parsePerms(text, n)),
  );

function denseModulus(random, p, degree) {
  for (;;) {
    const modulus = [...Array.from({ length: degree }, () => random.below(p)), 1];
    if (isIrreducibleModP(modulus, p)) return modulus;
  }
}

/** In positive characteristic a large number is a polynomial in t, and costs many digits. */
const transformationOf = (random, characteristic = 0) =>
  Array.from({ length: 3 + random.below(3) }, () => 1 + random.below(characteristic ? 1 : 30));

/** For each class of maximal subgroups, a random member, with a true invariant and a true count. */
function exclusionsOf(random, group, frobenius, { skipIndexTwo = false, characteristic = 0 }) {
  return maximalSubgroups(group, { transitiveOnly: true, skipIndexTwo }).map((maximal) => {
    const subgroup = maximal.conjugate(group.random(random));
    return {
      ...certified(subgroup),
      shortCosets: shortCosets(group, subgroup, frobenius).length,
      invariant: relativeInvariant(group, subgroup, { characteristic }).program,
      trials: [[0, 1], transformationOf(random, characteristic)].map((transformation) => ({
        transformation,
        strength: 1 + random.below(characteristic ? 1 : 4),
      })),
    };
  });
}

/** A certificate over Q for a random chain of subgroups, at a random place. */
function forge(random, polynomial) {
  const f = parsePolynomial(polynomial).coefficients.map(({ num }) => num);
  const n = f.length - 1;
  const model = { scale: BigInt(pick(random, [1, 1, -1, 6])), shift: BigInt(random.below(7) - 3) };
  const monic = modelPolynomial(f, model);
  let p = pick(random, [n, n, 20, 200, 2 ** 16, 2 ** 26 - 2000]) + random.below(30);
  do p = nextPrime(p);
  while (!factorsModP(monic, p));
  const least = new PadicRoots(monic, p).degree;
  const modulus = denseModulus(random, p, least * (1 + random.below(Math.ceil(12 / least))));
  const residues = rootsInExtension(factorsModP(monic, p), modulus, p);
  const order = symmetricGroup(n).random(random);
  const padic = new PadicRoots(monic, p, { modulus, residues: order.map((i) => residues[i]) });
  const { frobenius } = padic;

  // A value is given as it seems at this precision, which is too low or ample.
  const { ring, roots } = padic.at(Math.ceil(pick(random, [30, 400, 400, 400]) / Math.log2(p)));
  const points = roots.map((_, i) => i);
  const valueAt = (program, transformation, perm = points) => {
    const coefficients = transformation.map((c) => ring.fromInteger(BigInt(c)));
    const inputs = roots.map((root) => polyEvaluate(ring, coefficients, root));
    return ring.run(program, inputs, [perm])[0];
  };
  const text = (value) => `${symmetricMod(value[0], ring.modulus)}`;
  const squaresOf = (group) =>
    signBasis(group, {}).map(({ program }) => {
      const transformation = transformationOf(random);
      const square = text(ringPower(ring, valueAt(program, transformation), 2));
      return { invariant: program, transformation, square };
    });
  const witnessOf = (above, subgroup) => {
    const transformation = transformationOf(random);
    if (above.order() === 2n * subgroup.order() && random.below(2))
      return { kind: "squares", squares: squaresOf(above) };
    for (let size = random.below(2) ? 2 : n; size < n - 1; size++) {
      const set = points.slice(0, size);
      const sets = setOrbit(subgroup, set, 20);
      if (!sets || !setSystemStabiliser(above, sets).equals(subgroup)) continue;
      const combine = pick(random, ["sum", "product"]);
      const count = sets.length;
      return { kind: "sets", set: set.map((i) => i + 1), count, combine, transformation };
    }
    const invariant = relativeInvariant(above, subgroup).program;
    const value = text(valueAt(invariant, transformation));
    return { kind: "resolvent", invariant, transformation, value };
  };

  const chain = [];
  let group = symmetricGroup(n);
  while (random.below(8) > 0) {
    const transformation = transformationOf(random);
    const steps = maximalSubgroups(group, { transitiveOnly: true }).flatMap((maximal) => {
      const { program } = relativeInvariant(group, maximal);
      return shortCosets(group, maximal, frobenius).map((coset) => ({
        subgroup: maximal.conjugate(coset),
        seemsTrue: text(valueAt(program, transformation, coset)).length < 110,
      }));
    });
    const step = pick(random, random.below(4) ? steps.filter((s) => s.seemsTrue) : steps);
    if (!step) break;
    chain.push({ ...certified(step.subgroup), witness: witnessOf(group, step.subgroup) });
    group = step.subgroup;
  }
  const skipIndexTwo = random.below(2) === 1;
  const place = { prime: p, scale: `${model.scale}`, shift: `${model.shift}` };
  const proof = {
    method: "descent",
    place: { ...place, modulus, roots: residues },
    rootOrder: order.map((i) => i + 1),
    chain,
    ...(skipIndexTwo && { squares: squaresOf(group) }),
    exclusions: exclusionsOf(random, group, frobenius, { skipIndexTwo }),
  };
  const head = { format: "galoisjs-certificate", version: 1, field: "Q", polynomial, degree: n };
  return { group, certificate: { ...head, ...certified(group), proof } };
}

test.each([
  ["x^4 - 2", "4T3"],
  ["x^4 + x^3 + x^2 + x + 1", "4T1"],
  ["x^5 - 2", "5T3"],
  ["x^5 - 5*x + 12", "5T2"],
  ["x^6 + 3", "6T2"],
  ["x^6 + x^2 + 1", "6T11"],
])("of random certificates for %s, only those for %s are accepted", (polynomial, label) => {
  const random = new Random(polynomial.length);
  const { order } = galoisGroup(polynomial);
  const seen = new Set();
  for (let round = 0; round < 40; round++) {
    const { group, certificate } = forge(random, polynomial);
    const verdict = verifyCertificate(certificate);
    if (verdict.valid) expect(identify(group).label, JSON.stringify(certificate)).toBe(label);
    seen.add(verdict.valid ? "accepted" : group.order() > order ? "too large" : "another");
  }
  expect([...seen].sort()).toEqual(["accepted", "another", "too large"]);
});

/** The same place, in a larger residue field with a dense modulus, and its roots in another order. */
function movePlace(random, proof, p) {
  const { place } = proof;
  const modulus = denseModulus(random, p, (place.modulus.length - 1) * (1 + random.below(3)));
  const ring = new UnramifiedRing(p, modulus, 1);
  const y = pick(random, rootsInExtension([place.modulus], modulus, p)).map(BigInt);
  const constant = (c) => ring.fromInteger(BigInt(c));
  const move = (list) => polyEvaluate(ring, list.map(constant), y).map(Number);
  const shuffle = symmetricGroup(place.roots.length).random(random);
  Object.assign(place, { modulus, roots: shuffle.map((i) => move(place.roots[i])) });
  for (const key of ["generator", "point"]) if (place[key]) place[key] = move(place[key]);
  proof.rootOrder = proof.rootOrder.map((position) => inverse(shuffle)[position - 1] + 1);
  const roots = proof.rootOrder.map((position) => place.roots[position - 1].map(BigInt));
  return (order) =>
    roots.map((a) => roots.findIndex((b) => ring.equals(b, ringPower(ring, a, order))));
}

test.each([
  ["Q", "x^8 - 3"],
  ["Q[a]/(a^2-2)", "x^6 - a*x^2 - 1"],
  ["Q[a]/(3*a^3-5)", "x^6 - a*x^2/2 - 3"],
  ["GF(2)(t)", "x^6 + x^3 + t"],
  ["GF(25)(t)", "x^6 + a*t*x^2 + t"],
])("over %s, no group above or below that of %s passes at any place", (field, polynomial) => {
  const random = new Random(5);
  const parsed = parseField(field).field;
  const characteristic = Number(parsed.characteristic);
  let lower = 0;
  for (let seed = 0; seed < 3; seed++) {
    const { certificate, group, degree } = galoisGroup(polynomial, {
      field,
      seed,
      certificate: true,
    });
    const { proof } = certificate;
    const p = characteristic || Number(/\d+/.exec(proof.place.prime)[0]);
    const primeDegree = Number(/^t\^(\d+)/.exec(proof.place.prime)?.[1] ?? 1);
    const residueOrder = characteristic ? parsed.constants.order ** BigInt(primeDegree) : p;
    const frobenius = movePlace(random, proof, p)(residueOrder);
    const claim = (claimed, chain) => {
      const exclusions = exclusionsOf(random, claimed, frobenius, { characteristic });
      const changed = { ...proof, chain, squares: undefined, exclusions };
      return verifyCertificate({ ...certificate, ...certified(claimed), proof: changed });
    };
    expect(verifyCertificate(certificate).valid).toBe(true);

    proof.chain.forEach((_, length) => {
      const chain = proof.chain.slice(0, length);
      const above = length > 0 ? groupOf(chain.at(-1), degree) : symmetricGroup(degree);
      expect(claim(above, chain).reason).toMatch(/is not ruled out/);
    });
    for (const maximal of maximalSubgroups(group, { transitiveOnly: true })) {
      for (const coset of shortCosets(group, maximal, frobenius).slice(0, 2)) {
        const subgroup = maximal.conjugate(coset);
        const invariant = relativeInvariant(group, subgroup, { characteristic }).program;
        const common = { invariant, transformation: transformationOf(random, characteristic) };
        for (const witness of [
          { kind: "resolvent", ...common, value: "0" },
          { kind: "factor", ...common, ...certified(subgroup) },
        ]) {
          const { reason } = claim(subgroup, [...proof.chain, { ...certified(subgroup), witness }]);
          expect(reason).toMatch(/another value|simple root|not over the base field|share a root/);
          lower++;
        }
      }
    }
  }
  expect(lower).toBeGreaterThan(0);
});

// Reduction by a dense modulus makes the largest intermediate values that any arithmetic meets.
test("no dense modulus hides a subgroup", () => {
  const random = new Random(12);
  const group = symmetricGroup(5);
  const f = [-3n, 0n, 0n, 0n, 0n, 1n];
  const { certificate } = galoisGroup("x^5 - 3", { certificate: true });
  for (let round = 0; round < 15; round++) {
    const p = pick(random, [13, 17, 19, 23]);
    const modulus = denseModulus(random, p, pick(random, [8, 12, 12, 16]));
    const roots = rootsInExtension(factorsModP(f, p), modulus, p);
    const { frobenius } = new PadicRoots(f, p, { modulus, residues: roots });
    const proof = {
      method: "descent",
      place: { prime: p, scale: "1", shift: "0", modulus, roots },
      rootOrder: [1, 2, 3, 4, 5],
      chain: [],
      exclusions: exclusionsOf(random, group, frobenius, {}),
    };
    const verdict = verifyCertificate({ ...certificate, ...certified(group), proof });
    expect(verdict.reason).toMatch(/order 20 is not ruled out/);
  }
});

test("a polynomial that imitates another to any number of digits does not get its group", () => {
  for (const polynomial of ["x^5 - 2", "x^11 - 2", "x^12 - 2"]) {
    const { certificate } = galoisGroup(polynomial, { certificate: true });
    for (let digits = 1n; digits < 600n; digits *= 2n) {
      const imitation = `${polynomial} + ${BigInt(certificate.proof.place.prime) ** digits}*x`;
      expect(verifyCertificate({ ...certificate, polynomial: imitation }).valid).toBe(false);
    }
  }
});
