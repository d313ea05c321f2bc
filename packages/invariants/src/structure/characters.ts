import type { Perm, PermGroup } from "@galoisjs/perm-groups";
import { actionByRule, permKey, permsOf } from "@galoisjs/perm-groups/internal";
import type { Program } from "@galoisjs/polys";
import { leastPrimeFactor } from "@galoisjs/polys/integers";
import { bestOf } from "../pairs/choice.js";
import type { Pair } from "../pairs/pair.js";
import { buildProgram, type Node, type ProgramBuilder } from "../programs/builder.js";
import { type CyclicRing, cyclicComponent } from "../programs/cyclic-product.js";
import { hornerSum, hornerTails, type Term } from "../programs/horner.js";
import { compareCost } from "../programs/measures.js";
import type { AffineBlocks } from "./affine-blocks.js";
import { type Action, Orbit } from "./orbit.js";
import { Representation } from "./representation.js";

/** A linear form on the translations of all blocks, or a translation: d entries for each block. */
export type Word = readonly number[];

/**
 * The equation "the labels of one point from each block add up to `shift`", modulo m. It stands
 * for a component of the product over the blocks of the sums of zeta^label(a) x_a.
 */
interface Equation {
  /** One for each point, and 0 at the least point of each block. */
  readonly labels: readonly number[];
  readonly shift: number;
}

/** The translations in G and in H, as words that generate them. */
export function translationCodes(affine: AffineBlocks, H: PermGroup): [Word[], Word[]] {
  const { homomorphism, polynomials } = affine.linearParts;
  const word = (t: Perm): Word => affine.origins.flatMap((origin) => affine.coordinates[t[origin]]);
  const inH = actionByRule(H, polynomials.count, polynomials.act).kernel();
  return [permsOf(homomorphism.kernel()).map(word), permsOf(inH).map(word)];
}

export function annihilates(word: Word, code: readonly Word[], m: number): boolean {
  return code.every((t) => t.reduce((sum, c, i) => sum + c * word[i], 0) % m === 0);
}

/** The characters of the translations, as equations in a normal form that G acts on. */
class Characters {
  readonly equations: Action<Equation>;
  /** The same action, blind to the shift. */
  readonly words: Action<Equation>;
  private readonly m: number;
  private readonly units: number[] = [];

  constructor(private readonly affine: AffineBlocks) {
    this.m = affine.modulus;
    const p = leastPrimeFactor(this.m);
    for (let u = 1; u < this.m; u++) if (u % p !== 0) this.units.push(u);
    const image = ({ labels, shift }: Equation, g: Perm): Equation => {
      const moved = new Array<number>(labels.length);
      for (let a = 0; a < labels.length; a++) moved[g[a]] = labels[a];
      return this.normalised(moved, shift);
    };
    this.words = { image, key: ({ labels }) => permKey(labels) };
    this.equations = { image, key: ({ labels, shift }) => permKey(labels) + shift };
  }

  equationOf(word: Word): Equation {
    const { family, coordinates } = this.affine;
    const labels = family.blockOf.map((j, a) => {
      if (j < 0) return 0;
      const vector = coordinates[a];
      return vector.reduce((sum, c, i) => sum + c * word[j * vector.length + i], 0) % this.m;
    });
    return this.normalised(labels, 0);
  }

  support({ labels }: Equation): (readonly number[])[] {
    return this.affine.family.blocks.filter((block) => block.some((a) => labels[a] !== 0));
  }

  /** For each block of the support, the sums of its variables with each label. */
  factors(builder: ProgramBuilder, equation: Equation): Node[][] {
    return this.support(equation).map((block) =>
      Array.from({ length: this.m }, (_, label) =>
        builder.sum(builder.variables(block.filter((a) => equation.labels[a] === label))),
      ),
    );
  }

  private normalised(labels: number[], shift: number): Equation {
    const { m } = this;
    let rest = shift;
    for (const block of this.affine.family.blocks) {
      const offset = m - labels[block[0]];
      if (offset === m) continue;
      for (const a of block) labels[a] = (labels[a] + offset) % m;
      rest += offset;
    }
    // Every word in use has a unit entry: scale the first to 1.
    const first = m === 2 ? 1 : (labels.find((label) => this.units.includes(label)) as number);
    if (first === 1) return { labels, shift: rest % m };
    const u = this.units.find((unit) => (unit * first) % m === 1) as number;
    return { labels: labels.map((label) => (label * u) % m), shift: (rest * u) % m };
  }
}

/** An orbit of H on characters. It is twisted if a character's stabiliser fixes no shift. */
interface CharacterOrbit {
  readonly words: Orbit<Equation>;
  readonly twisted: boolean;
  readonly estimate: number;
}

function exploreOrbit(
  H: PermGroup,
  characters: Characters,
  seed: Equation,
  m: number,
  budget: number,
): CharacterOrbit | undefined {
  const weight = characters.support(seed).length;
  const words = new Orbit(H, seed, characters.words, budget / weight);
  if (!words.complete) return undefined;
  const length = words.objects.length;
  for (let shift = 0; shift < (m === 2 ? 1 : m); shift++) {
    const fixed = new Orbit(H, { labels: seed.labels, shift }, characters.equations, length);
    if (fixed.complete) return { words: fixed, twisted: false, estimate: length * weight };
  }
  return { words, twisted: true, estimate: length * (weight + 2 * m * m) };
}

/**
 * A polynomial that the translations fix, and that the stabiliser K of a word moves just as it
 * moves the shift. It comes from an action of smaller degree, so the recursion ends.
 */
function partnerOf(
  pair: Pair,
  affine: AffineBlocks,
  K: PermGroup,
  fixing: PermGroup,
  bySigns: boolean,
): Program | undefined {
  const maximal = K.order() === fixing.order() * BigInt(leastPrimeFactor(affine.modulus));
  const inner = { ...pair, G: K, H: fixing, maximal };
  const actions = [...new Set([affine.family.blockAction, affine.linearParts])];
  const [partner] = bestOf(
    inner,
    actions.map(({ polynomials }) =>
      new Representation(K, polynomials).pullBack(inner, bySigns ? pair.sign : pair.separate),
    ),
  );
  return partner;
}

/**
 * The sum over an orbit of H of the character products (Elsenhans, 6.4 and 6.5). Where the
 * stabiliser K of the word moves the shift, each product is paired with a conjugate of a
 * polynomial that the translations fix and that K moves in the same way.
 */
function* liftOrbit(
  pair: Pair,
  affine: AffineBlocks,
  characters: Characters,
  { words, twisted }: CharacterOrbit,
): Iterable<Program> {
  const m = affine.modulus;
  const p = leastPrimeFactor(m);
  const ring: CyclicRing = { m, p, primitive: pair.characteristic !== p };
  const bySigns = m === 2 && ring.primitive;
  let orbit = words;
  let partner: Program | undefined;
  if (twisted) {
    const K = words.stabiliser();
    const [seed] = words.objects;
    partner = partnerOf(
      pair,
      affine,
      K,
      new Orbit(K, seed, characters.equations).stabiliser(),
      bySigns,
    );
    if (!partner) return;
    if (!bySigns) orbit = new Orbit(pair.H, seed, characters.equations);
  }
  const terms = (builder: ProgramBuilder, marks: number): Term[] =>
    orbit.objects.map((equation, i) => {
      const parts = characters.factors(builder, equation);
      const factors = bySigns
        ? parts.map(([even, odd]) => builder.sub(even, odd))
        : [cyclicComponent(builder, parts, equation.shift, ring)];
      if (partner) factors.push(builder.inline(partner, builder.variables(orbit.transversal()[i])));
      if (marks > 0) factors.push(builder.power(builder.sum(parts.flat()), marks));
      return { factors, negative: bySigns && equation.shift === 1 };
    });
  const tails = hornerTails(bySigns ? characters.support(words.objects[0]).length : 1);
  // Twisted terms can cancel. A power of the sum over its support tells each from the others.
  for (const marks of twisted ? [0, 1, 2, 3] : [0]) {
    const programs = (pair.effort === "first" ? tails.slice(0, 1) : tails).map((tail) =>
      buildProgram((builder) => hornerSum(builder, terms(builder, marks), tail)),
    );
    yield programs.sort(compareCost)[0];
  }
}

/** No orbit is followed past this many factors in all. */
const BUDGET = 200_000;

/**
 * Invariants from words that annihilate the translations in H but not those in G. The words come
 * lightest first; a few of their orbits are measured, and the most promising are lifted.
 */
export function* characterInvariants(
  pair: Pair,
  affine: AffineBlocks,
  words: Iterable<Word>,
  mostFactors = BUDGET,
): Iterable<Program> {
  const { H, effort } = pair;
  const characters = new Characters(affine);
  const found: CharacterOrbit[] = [];
  let budget = Math.min(mostFactors, 4 * pair.bound);
  let tries = effort === "first" ? 8 : 40;
  for (const word of words) {
    const seed = characters.equationOf(word);
    const isKnown = ({ words: orbit }: CharacterOrbit): boolean =>
      orbit.objects.some(({ labels }) => labels.every((label, a) => label === seed.labels[a]));
    if (found.some(isKnown)) continue;
    const orbit = exploreOrbit(H, characters, seed, affine.modulus, budget);
    if (orbit) {
      found.push(orbit);
      budget = Math.min(budget, orbit.estimate * (orbit.twisted ? 2 : 1));
    }
    if (--tries === 0 || budget <= (effort === "first" ? 4 : 1) * H.degree) break;
  }
  found.sort((a, b) => a.estimate - b.estimate);
  const lifts = found.slice(0, 3).map((orbit) => liftOrbit(pair, affine, characters, orbit));
  yield* bestOf(pair, lifts);
}
