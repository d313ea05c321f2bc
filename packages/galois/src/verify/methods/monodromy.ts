import {
  cycleType,
  derivedSubgroup,
  identity,
  intersection,
  multiply,
  type Perm,
  PermGroup,
  power,
  rightCosets,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import { parsePolynomialOver, type RationalFunction } from "@galoisjs/polys";
import { isPrime, primeFactors } from "../arithmetic/integers.js";
import {
  areEqual,
  divisionBy,
  evaluate,
  fromRoots,
  type List,
  toLength,
} from "../arithmetic/polynomials.js";
import { type Coordinates, quotient } from "../arithmetic/rings.js";
import { largestDegree, ofCoefficients, plus, raised } from "../arithmetic/size.js";
import { branchesOf } from "../branches.js";
import { type Claims, demand } from "../claims.js";
import { readCover } from "../cover.js";
import { baseOf, factorsOf, readMonic } from "../equation.js";
import { areIndependent } from "../fields/squares.js";
import { readGroup } from "../read.js";
import type { Roots } from "../roots.js";
import { checkJordan } from "./cycle-types.js";
import { followChain, readRootOrder } from "./descent.js";
import type { Method } from "./method.js";

/**
 * Sn over C(t). The group is normal in that over K(t), which holds An. It has an odd element, since
 * a monic polynomial that is no square over K is none over C.
 */
export const checkSymmetricMonodromy: Method = ({ over, factors, degree }, proof) => {
  const base = baseOf(over);
  demand(factors.length === 1, "the polynomial is reducible");
  checkJordan(base, factors[0], proof);
  const { num, den } = base.discriminant(factors[0]) as RationalFunction<unknown>;
  const monic = base.field.mul({ num, den }, base.field.inv({ num: num.slice(-1), den }));
  demand(areIndependent(base, [monic]), "the discriminant is a square over C(t)");
  return { group: symmetricGroup(degree), parts: [identity(degree)] };
};

/** Over C(t): the group of the reduction, over the closure of GF(p). */
export const checkMonodromy: Method = (equation, proof) => {
  const cover = readCover(equation, proof, readRootOrder(proof, equation.degree));
  const roots = cover.geometric;
  const group = descendToClosure(roots, followChain(roots, proof.record("geometric")), proof);
  const parts = cover.parts.map((part) => (group.orbit(part[0]).length < part.length ? [] : part));
  const monodromy = { field: cover.field, parts: cover.parts, branches: () => branchesOf(cover) };
  if (!proof.has("arithmetic")) return { group, parts, monodromy };

  const special = cover.arithmetic();
  const ofFibre = followChain(special, proof.record("arithmetic"));
  const arithmetic = new PermGroup(group.degree, [...group.generators, ...ofFibre.generators]);
  const definesConstants = proof.has("constants")
    ? checkConstants(special, ofFibre, intersection(ofFibre, group), proof.record("constants"))
    : undefined;
  return { group, parts, monodromy: { ...monodromy, arithmetic, definesConstants } };
};

/**
 * The group G over the closure is normal in `top`, the group over GF(p)(t), and Frobenius generates
 * the quotient. So if G is less than a group on the way, it lies in a subgroup of prime index there
 * that holds the commutators of `top`, and not the power of Frobenius that generates what is left.
 */
function descendToClosure(roots: Roots, top: PermGroup, proof: Claims): PermGroup {
  const derived = derivedSubgroup(top);
  let [group, frobenius]: [PermGroup, Perm] = [top, roots.frobenius];

  const read = (witness: Claims) => {
    const subgroup = readGroup(witness, roots.degree);
    const index = group.order() / subgroup.order();
    demand(
      subgroup.isSubgroupOf(group) &&
        derived.isSubgroupOf(subgroup) &&
        !subgroup.contains(frobenius) &&
        index <= roots.degree &&
        isPrime(Number(index)),
      "a subgroup is not normal of prime index, or holds Frobenius",
    );
    const { size, at } = roots.conjugates(roots.invariantOf(witness, subgroup), witness);
    /** Whether the value has no term past its bound, and is another at the next coset. */
    const look = (exponent: bigint): { isPolynomial: boolean; isMoved: boolean } => {
      const approximation = roots.approximate(raised(size, exponent));
      const [own, next] = at(approximation, [identity(roots.degree), frobenius]);
      const tail = (own as List<Coordinates>).slice(Number(largestDegree(size)) + 1);
      return {
        isPolynomial: tail.flat().every((c) => c === 0n),
        isMoved: !areEqual(approximation.ring, own, next),
      };
    };
    return { subgroup, index, look };
  };

  for (const witness of proof.records("steps")) {
    const { subgroup, index, look } = read(witness);
    // To this precision the polynomial is a root of the resolvent, whose roots are distinct.
    const { isPolynomial, isMoved } = look(index);
    demand(isPolynomial && isMoved, "the monodromy group is not shown to lie in a subgroup");
    [group, frobenius] = [subgroup, power(frobenius, Number(index))];
  }

  const characters = proof.records("exclusions").map((witness) => {
    const { subgroup, index, look } = read(witness);
    demand(
      !look(1n).isPolynomial || !look(index).isPolynomial,
      `a normal subgroup of index ${index} is not ruled out`,
    );
    const valueAt = (g: Perm): number =>
      identity(Number(index)).findIndex((k) => subgroup.contains(multiply(g, power(frobenius, k))));
    return `${index}:${group.generators.map(valueAt)}`;
  });
  for (const l of new Set(cycleType(frobenius).flatMap(primeFactors))) {
    const powers = group.generators.map((g) => power(g, l));
    const bottom = new PermGroup(group.degree, [...derived.generators, ...powers]);
    if (bottom.contains(frobenius)) continue;
    // Of the hyperplanes in a space of l^r vectors, l^(r - 1) miss a given one.
    const excluded = new Set(characters.filter((character) => character.startsWith(`${l}:`)));
    demand(
      BigInt(excluded.size * l) * bottom.order() === group.order(),
      `no witness rules out a normal subgroup of index ${l}`,
    );
  }
  return group;
}

/** The constants are what `subgroup` fixes in the splitting field of the fibre, whose group is `group`. */
function checkConstants(
  roots: Roots,
  group: PermGroup,
  subgroup: PermGroup,
  witness: Claims,
): (polynomial: List<unknown>) => boolean {
  const { field, sizeOf } = roots.base;
  const index = Number(group.order() / subgroup.order());
  const isOfDegree = (f: List<unknown>): boolean =>
    f.length === index + 1 && factorsOf(field, f)[0].length === f.length;
  const reason = "the resolvent of the constants is not that of its invariant";
  const resolvent = readMonic(witness.text("resolvent"), field);
  const sizes = resolvent.map(sizeOf);
  demand(isOfDegree(resolvent) && sizes.every((size) => size !== null), reason);
  const { size, at } = roots.conjugates(roots.invariantOf(witness, subgroup), witness);
  const approximation = roots.approximate(sizes.reduce(plus, ofCoefficients(size, index)));
  const { ring, embed } = approximation;
  const product = fromRoots(ring, at(approximation, rightCosets(group, subgroup)));
  demand(
    product.every((c, i) => areEqual(ring, c, embed(resolvent[i]))),
    reason,
  );

  const stem = quotient(field, resolvent);
  const { coefficients } = parsePolynomialOver(witness.text("root"), field);
  const root = divisionBy(field, resolvent)(coefficients).remainder();
  const embedded = (c: unknown): List<unknown> => toLength(field, [c], index);
  return (f) => isOfDegree(f) && stem.isZero(evaluate(stem, f.map(embedded), root));
}
