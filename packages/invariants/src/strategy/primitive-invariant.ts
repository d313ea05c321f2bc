import { canonicalVector, orbitCountsBySum, vectorOrbit } from "@galoisjs/orbit-enum";
import {
  checkGroup,
  identity,
  type Perm,
  type PermGroup,
  rightCosets,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import { ChainBuilder, groupOfOrder, setSystemStabiliser } from "@galoisjs/perm-groups/internal";
import {
  type ControlOptions,
  checkOptions,
  checkpoint,
  LimitError,
  type Program,
  withControl,
} from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import { monomialOrbitSum } from "../constructions/orbit-sum.js";
import { chainOrbitSum } from "../orbit-sums/chain-sum.js";
import {
  monomialOf,
  orbitLength,
  type SeparatingVector,
  separatingVectors,
} from "../orbit-sums/separating-vectors.js";
import { buildProgram } from "../programs/builder.js";
import { printable } from "../programs/format.js";
import { programDegree, programMultiplications } from "../programs/measures.js";

export interface PrimitiveInvariant {
  readonly program: Program;
  readonly construction: "orbit-sums" | "vandermonde";
  readonly degree: number;
  readonly multiplications: number;
  /** For "orbit-sums": the polynomial is the sum of these multiples of orbit sums of monomials. */
  readonly orbitSums: readonly {
    readonly coefficient: number;
    readonly exponents: readonly number[];
  }[];
}

/** The separating vectors that are compared for the shortest orbit. */
const RIVALS = 24n;
const VECTOR_LIMIT = 50_000_000;
/** The most cosets, or monomials, that are listed to find the stabiliser of an orbit. */
const LIST_LIMIT = 300_000n;
/** A longer orbit is summed through the stabiliser chain. */
const HORNER_LIMIT = 5000n;

/** A monomial of least degree whose orbit under G is shorter than under K. */
function leastSeparating(K: PermGroup, G: PermGroup): SeparatingVector {
  // The numbers of orbits show the degree, so no lower one is listed.
  for (let most = 8; ; most *= 4) {
    const [many, few] = [G, K].map((group) => orbitCountsBySum(group, most));
    const degree = many.findIndex((count, d) => count > few[d]);
    if (degree < 0) continue;
    const extra = many[degree] - few[degree];
    const [best] = separatingVectors(
      K,
      G,
      degree,
      Number(extra < RIVALS ? extra : RIVALS),
      VECTOR_LIMIT,
    );
    if (best) return best;
    throw new LimitError(
      `the primitive invariant needs degree ${degree}, and more than ${VECTOR_LIMIT} monomials of it would have to be tried`,
    );
  }
}

/** The elements of K that keep the G-orbit of a vector. They are a union of cosets of G. */
function orbitStabiliser(
  K: PermGroup,
  G: PermGroup,
  { exponents, length }: SeparatingVector,
): PermGroup {
  const index = K.order() / G.order();
  if (length > LIST_LIMIT && index > LIST_LIMIT) {
    throw new LimitError(
      `the primitive invariant needs the stabiliser of more than ${LIST_LIMIT} monomials`,
    );
  }
  // A monomial may repeat a point, which only the unchecked stabiliser takes.
  if (length < index) return setSystemStabiliser(K, vectorOrbit(G, exponents).map(monomialOf));
  const staysInOrbit = (s: Perm): boolean =>
    canonicalVector(
      G,
      s.map((point) => exponents[point]),
    ).every((a, i) => a === exponents[i]);
  const stabiliser = new ChainBuilder(G);
  for (const s of rightCosets(K, G)) {
    checkpoint();
    if (stabiliser.contains(s) || !staysInOrbit(s)) continue;
    const larger = groupOfOrder(G.degree, [...stabiliser.generators, s], undefined);
    if (orbitLength(larger, exponents) === length) stabiliser.add(s);
  }
  return stabiliser.toGroup();
}

/** Borie's Algorithm 2: orbits, by degree, until only G keeps them all. */
function byOrbitSums(G: PermGroup): Pick<PrimitiveInvariant, "program" | "orbitSums"> {
  const vectors: SeparatingVector[] = [];
  for (let K = symmetricGroup(G.degree); K.order() > G.order(); ) {
    const vector = leastSeparating(K, G);
    vectors.push(vector);
    K = orbitStabiliser(K, G, vector);
  }
  if (vectors.length === 0) vectors.push({ exponents: new Array(G.degree).fill(0), length: 1n });
  // A permutation could exchange orbits with the same exponents, so their coefficients differ.
  const shapes = vectors.map(({ exponents }) => exponents.toSorted().join());
  const orbitSums = vectors.map(({ exponents }, k) => ({
    coefficient: shapes.slice(0, k + 1).filter((shape) => shape === shapes[k]).length,
    exponents,
  }));
  const program = buildProgram((builder) => {
    const variables = builder.variables(identity(G.degree));
    const terms = vectors.map(({ exponents, length }, k) => {
      const sum =
        length > 1n && length <= HORNER_LIMIT
          ? monomialOrbitSum(G, monomialOf(exponents), "cheapest")
          : chainOrbitSum(G, exponents);
      return builder.multiple(builder.inline(sum, variables), orbitSums[k].coefficient);
    });
    return builder.sum(terms);
  });
  return { program, orbitSums };
}

/** The product of the differences: it divides the alternating part of any invariant of An. */
function vandermonde(n: number): Program {
  return buildProgram((builder) => {
    const x = builder.variables(identity(n));
    return builder.product(x.flatMap((a, i) => x.slice(i + 1).map((b) => builder.sub(a, b))));
  });
}

/**
 * A polynomial over Z whose stabiliser in the symmetric group is exactly `G`, of the least degree
 * that one can have. For the symmetric group itself that is the constant 1.
 */
export function primitiveInvariant(G: PermGroup, options: ControlOptions = {}): PrimitiveInvariant {
  checkOptions("primitiveInvariant", options, {}, arguments);
  checkGroup(G);
  return withControl(options, () => {
    const alternating = 2n * G.order() === factorial(G.degree);
    const { program, orbitSums } = alternating
      ? { program: vandermonde(G.degree), orbitSums: [] }
      : byOrbitSums(G);
    return {
      program: printable(program),
      construction: alternating ? "vandermonde" : "orbit-sums",
      degree: programDegree(program),
      multiplications: programMultiplications(program),
      orbitSums,
    };
  });
}
