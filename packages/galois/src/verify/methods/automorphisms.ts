import { identity, orbitsOf, type Perm, PermGroup } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import { fieldOf, invert } from "../arithmetic/finite-fields.js";
import { mod } from "../arithmetic/integers.js";
import { areEqual, derivative, power, powers } from "../arithmetic/polynomials.js";
import { type Coordinates, integers } from "../arithmetic/rings.js";
import { asList, demand } from "../claims.js";
import { asPrime, readResidues } from "../fields/padic.js";
import { isRoot, modelOf, readNumerator } from "../stem.js";
import type { Method } from "./method.js";

/**
 * Automorphisms of the field of a root, over Q or over Q(√D), that together take a root to every
 * other. The Galois group over that base is transitive and commutes with them, so it is their
 * centraliser. With √D, Frobenius must negate it and fix a root: so f stays irreducible, and
 * Frobenius gives the other half of the group.
 */
export const checkAutomorphisms: Method = (equation, proof) => {
  const place = proof.record("place");
  const f = modelOf(equation, place.bigint("scale"), place.bigint("shift"));
  const n = f.length - 1;
  const p = asPrime(place.integer("prime", 2));
  const { modulus, residues: roots, element } = readResidues(place, p);
  const field = fieldOf(p, modulus);
  const points = new Map(roots.map((root, i) => [root.join(), i]));
  const pointOf = (value: Coordinates): number => {
    const point = points.get(value.join());
    demand(point !== undefined, "an automorphism does not permute the roots of the place");
    return point;
  };
  demand(roots.length === n && points.size === n, `the place does not hold ${n} distinct roots`);
  const frobenius = roots.map((root) => pointOf(power(field, root, p)));

  const radicand = proof.has("radicand") ? proof.bigint("radicand") : 0n;
  const radical = proof.has("radicand") ? element(proof.take("radical")) : null;
  if (radical) {
    demand(
      areEqual(field, field.mul(radical, radical), field.fromInteger(radicand)) &&
        !areEqual(field, power(field, radical, p), radical) &&
        (2n * radicand) % p !== 0n &&
        frobenius.some((j, i) => j === i),
      "Frobenius does not negate the square root and fix a root",
    );
  }
  const automorphisms = proof.list("automorphisms").map((value) => {
    const parts = asList(value, "an automorphism").map((h) => readNumerator(h, f));
    const isOverQ = parts.length === 1;
    demand(
      isOverQ || (radical && parts.length === 2),
      "an automorphism has too many or too few parts",
    );
    demand(
      isRoot(f, f, parts, isOverQ ? 0n : radicand),
      "an automorphism does not take a root to a root",
    );
    return parts.map((h) => h.map((c) => mod(c, p)));
  });

  // Without √D all commutes with Frobenius, so the first root of each cycle gives the others.
  const step = radical ? identity(n) : frobenius;
  const overScale = radical && invert(field, field.fromInteger(2n * radicand));
  const denominator = derivative(integers, f).map((c) => mod(c, p));
  const monic = f.map((c) => mod(c, p));
  const perms = automorphisms.map(() => identity(n));
  for (const { 0: first, length } of orbitsOf(n, [step])) {
    checkpoint();
    const table = powers(field, roots[first], n + 1);
    const at = (h: Coordinates): Coordinates =>
      field.zero.map((_, j) => h.reduce((sum, c, l) => sum + c * table[l][j], 0n) % p);
    demand(field.isZero(at(monic)), "the place does not hold the roots of the polynomial");
    const inverse = invert(field, at(denominator));
    automorphisms.forEach(([A, B], k) => {
      const numerator =
        B && radical && overScale
          ? field.mul(field.add(at(A), field.mul(at(B), radical)), overScale)
          : at(A);
      let [from, to] = [first, pointOf(field.mul(numerator, inverse))];
      for (let count = 0; count < length; count++, from = step[from], to = step[to])
        perms[k][from] = to;
    });
  }
  demand(
    perms.every((perm) => new Set(perm).size === n) && orbitsOf(n, perms).length === 1,
    "the automorphisms do not take a root to every other",
  );
  const generators = centraliser(n, perms);
  return {
    group: new PermGroup(n, radical ? [...generators, frobenius] : generators),
    parts: [identity(n)],
  };
};

/** Of a regular group. The element that takes point 0 to k takes each image of 0 to that image of k. */
function centraliser(n: number, perms: readonly Perm[]): Perm[] {
  const generators: Perm[] = [];
  for (let orbits = orbitsOf(n, []); orbits.length > 1; orbits = orbitsOf(n, generators)) {
    const images = new Map([[0, orbits[1][0]]]);
    for (const [i, image] of images)
      for (const g of perms) if (!images.has(g[i])) images.set(g[i], g[image]);
    generators.push(identity(n).map((i) => images.get(i) as number));
  }
  return generators;
}
