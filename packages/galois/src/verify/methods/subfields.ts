// The proofs that hold a certificate for a polynomial with a root in the field of ours.
import { identity, PermGroup, symmetricGroup, wreathProduct } from "@galoisjs/perm-groups";
import type { Rational } from "@galoisjs/polys";
import { mayKeepBlocks, properDivisors } from "../../cycle-types/criteria.js";
import { inverseMod, mod, squareRoot } from "../arithmetic/integers.js";
import { derivative, divisionBy, evaluate, type List, trim } from "../arithmetic/polynomials.js";
import { type Coordinates, integers, modulo } from "../arithmetic/rings.js";
import { type Claims, demand } from "../claims.js";
import type { Equation } from "../equation.js";
import { rationalField } from "../fields/rationals.js";
import { isRoot, modelOf, readNumerator } from "../stem.js";
import { readCycleTypes } from "./cycle-types.js";
import { type Method, renumbered, type Theorem } from "./method.js";

/** The model f, and the theorem of `rest`, whose k-th factor has a root with the k-th numerator. */
function readRest(
  equation: Equation,
  proof: Claims,
  check: (certificate: Claims) => Theorem,
  numerators: readonly unknown[],
): { f: Coordinates; rest: Theorem } {
  const f = modelOf(equation, proof.bigint("scale"), proof.bigint("shift"));
  const rest = check(proof.record("rest"));
  const { over, factors } = rest.equation;
  demand(
    over.kind === "rationals" && factors.length === numerators.length,
    "the polynomial of a subfield is not irreducible over Q",
  );
  numerators.forEach((numerator, k) => {
    const g = factors[k] as List<Rational>;
    demand(
      g.length > 2 && g.every(({ den }) => den === 1n),
      "the polynomial of a subfield is linear, or is not integral",
    );
    const whole = g.map(({ num }) => num);
    demand(isRoot(f, whole, [readNumerator(numerator, f)]), "a numerator does not give a root");
  });
  return { f, rest };
}

/** The field holds a root of an irreducible polynomial of the same degree, and so is its field. */
export const checkModel: Method = (equation, proof, check) => {
  const { rest } = readRest(equation, proof, check, [proof.take("numerator")]);
  demand(rest.group.degree === equation.degree, "the other polynomial has another degree");
  return { group: rest.group, parts: [identity(equation.degree)] };
};

/** The group is transitive on the pairs of roots of two subfields, and these are as many as ours. */
export const checkCompositum: Method = (equation, proof, check) => {
  const numerators = proof.list("numerators");
  demand(numerators.length === 2, "a compositum has two subfields");
  const { rest } = readRest(equation, proof, check, numerators);
  const [first, second] = rest.parts.map((part) => part.toSorted((a, b) => a - b));
  const onPairs = rest.group.generators.map((g) =>
    first.flatMap((i) =>
      second.map((j) => first.indexOf(g[i]) * second.length + second.indexOf(g[j])),
    ),
  );
  const group = new PermGroup(first.length * second.length, onPairs);
  demand(
    group.degree === equation.degree && group.isTransitive(),
    "the two subfields do not generate the field",
  );
  return { group, parts: [identity(equation.degree)] };
};

/**
 * The transpositions of a transitive group join its points into blocks, and generate all the
 * permutations within them. Those lie inside the blocks of the subfield, and cannot be smaller.
 */
export const checkWreath: Method = (equation, proof, check) => {
  const { f, rest } = readRest(equation, proof, check, [proof.take("numerator")]);
  const size = equation.degree / rest.group.degree;
  demand(size > 1, "the subfield is the whole field");
  const types = readCycleTypes(rationalField, equation.factors[0] as List<Rational>, proof);
  for (const smaller of properDivisors(size)) {
    demand(
      types.some((type) => !mayKeepBlocks(type, smaller)),
      `the cycle types allow blocks of size ${smaller}`,
    );
  }
  demand(
    proof.has("ramified")
      ? swapsTwoRoots(f, proof.bigint("ramified"))
      : types.some((type) => type.filter((length) => length % 2 === 0).join() === "2"),
    "nothing shows a transposition",
  );
  return renumbered(wreathProduct(symmetricGroup(size), rest.group), proof);
};

/**
 * Whether f has one repeated root r, a double one, modulo each prime of an odd non-square D, and
 * f(r) / D is a unit. Some prime then divides f(r) an odd number of times, and the two roots near r
 * lie in a ramified quadratic extension, while the others lie in an unramified one.
 */
function swapsTwoRoots(f: Coordinates, D: bigint): boolean {
  if (D < 3n || D % 2n === 0n || squareRoot(D) ** 2n === D) return false;
  const ring = modulo(D);
  const isUnit = (c: bigint): boolean => {
    let [a, b] = [D, mod(c, D)];
    while (b !== 0n) [a, b] = [b, a % b];
    return a === 1n;
  };
  let [a, b] = [f, derivative(integers, f)].map((g) => trim(ring, g.map(ring.fromInteger)));
  while (b.length > 0) {
    if (!isUnit(b[b.length - 1])) return false;
    const inverse = inverseMod(b[b.length - 1], D);
    const monic = b.map((c) => ring.mul(c, inverse));
    [a, b] = [monic, trim(ring, divisionBy(ring, monic)(a).remainder())];
  }
  return a.length === 2 && isUnit(evaluate(integers, f, -a[0]) / D);
}
