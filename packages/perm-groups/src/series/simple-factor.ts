// The chief factor in a layer of simple groups. It is subdirect in the copies of T, and so, by Scott's
// lemma, a product of diagonals ("strips") over the blocks of a block system on the copies.
import { checkpoint, Random } from "@galoisjs/polys";
import { minimalBlockSystem } from "../groups/blocks.js";
import { groupOfOrder } from "../groups/group.js";
import {
  conjugate,
  identity,
  inverse,
  isIdentity,
  type Perm,
  permOrder,
} from "../permutations/perm.js";
import { alternatingWords } from "./alternating-words.js";
import type { Quotient } from "./quotient.js";
import { conjugatorOfLists, type SimpleGroup } from "./simple/simple-group.js";
import type { SimpleLayer } from "./tower.js";
import { TracedChain } from "./traced-chain.js";
import { transversalWords, type Word } from "./words.js";

/**
 * A chief factor N/K = T^count. Generator j of the group takes t in the factor f to
 * t^cocycle[j][f] in the factor moves[j][f].
 */
export interface SimpleFactor {
  kind: "simple";
  type: SimpleGroup;
  count: number;
  order: bigint;
  generators: readonly Word[];
  moves: readonly Perm[];
  cocycle: readonly (readonly Perm[])[];
  /** Conjugation by `transversal[f]` takes t in the factor 0 to t in the factor f. */
  transversal: readonly Word[];
  /** An element of N that is t in the factor f, and trivial in the others. */
  lift(f: number, t: Perm): Word;
}

/** Reads words in one layer, and draws random ones. */
class LayerView {
  readonly rng = new Random();
  readonly presentation: Quotient<SimpleFactor>;
  readonly layer: SimpleLayer;
  /** The copy that the first factor is read in, and a word that takes it to each copy. */
  readonly home: number;
  readonly transversal: Word[];
  private readonly slots: Word[];
  private walk = 0;

  constructor(presentation: Quotient<SimpleFactor>, layer: SimpleLayer, start: Word) {
    this.presentation = presentation;
    this.layer = layer;
    this.home = this.support(start)[0];
    const { words } = presentation;
    this.transversal = transversalWords(words, layer.moves, this.home);
    this.slots = [...words.generators, ...words.generators];
    for (let step = 0; step < 12 + 2 * this.slots.length; step++) this.mix();
  }

  /** How a word carries a copy to its image. */
  local(word: Word, copy = this.home): Perm {
    const g = this.presentation.values.of(word);
    return this.layer.copies[copy].map((point) => this.layer.placeOf[g[point]]);
  }

  imageOfHome(word: Word): number {
    return this.layer.copyOf[this.presentation.values.of(word)[this.layer.copies[this.home][0]]];
  }

  support(word: Word): number[] {
    return supportIn(this.layer, this.presentation.values.of(word));
  }

  /** The conjugate of a word by a random element that fixes the home copy. */
  randomConjugate(word: Word): Word {
    const { words } = this.presentation;
    this.walk = words.product(this.walk, this.mix());
    const back = words.inverse(this.transversal[this.imageOfHome(this.walk)]);
    return words.conjugate(word, words.product(this.walk, back));
  }

  /** One step of product replacement. */
  private mix(): Word {
    const { slots, rng } = this;
    const i = rng.below(slots.length);
    const j = (i + 1 + rng.below(slots.length - 1)) % slots.length;
    const [a, b] = rng.below(2) ? [i, j] : [j, i];
    slots[i] = this.presentation.words.product(slots[a], slots[b]);
    return slots[i];
  }
}

function supportIn({ copies, placeOf }: SimpleLayer, g: Perm): number[] {
  return identity(copies.length).filter((i) =>
    copies[i].some((point, x) => placeOf[g[point]] !== x),
  );
}

/** Extends the presentation through a layer of simple groups. */
export function addSimpleFactor(
  presentation: Quotient<SimpleFactor>,
  layer: SimpleLayer,
  isLast: boolean,
): void {
  const { values } = presentation;
  const start = presentation.relators.open.find(
    (word) => supportIn(layer, values.of(word)).length > 0,
  );
  if (start === undefined) return;
  const view = new LayerView(presentation, layer, start);
  for (let seed = start; ; ) {
    seed = narrow(view, seed);
    if (tryStrip(view, seed, isLast)) return;
  }
}

const QUIET_ROUNDS = 8;

/**
 * An element that is not trivial at home, and most likely lives on one strip. On a strip all
 * components have one order; where they differ, a power and a commutator cut the support down.
 */
function narrow(view: LayerView, start: Word): Word {
  const { words } = view.presentation;
  let seed = start;
  let support = view.support(seed);
  let walk = 0;
  for (let quiet = 0; support.length > 1 && quiet < QUIET_ROUNDS; quiet++) {
    checkpoint();
    const before = walk;
    walk = words.product(walk, view.randomConjugate(seed));
    const atHome = permOrder(view.local(walk));
    const order = support
      .map((copy) => permOrder(view.local(walk, copy)))
      .find((other) => other % atHome !== 0n && other < 2n ** 32n);
    if (order === undefined) continue;
    quiet = 0;
    const cut = words.power(walk, Number(order));
    const next =
      view.support(cut).length < support.length
        ? cut
        : words.commutator(words.conjugate(seed, before), cut);
    if (isIdentity(view.local(next))) continue;
    seed = next;
    support = view.support(seed);
  }
  return seed;
}

/** Adds the factor, if the support of `seed` is one strip; the relators prove or disprove that. */
function tryStrip(view: LayerView, seed: Word, isLast: boolean): boolean {
  const { presentation, layer, home } = view;
  const { words } = presentation;
  const { type } = layer;
  const support = view.support(seed);
  const strips = minimalBlockSystem(
    groupOfOrder(layer.copies.length, layer.moves, undefined),
    support,
  ).toSorted((a, b) => Number(b.includes(home)) - Number(a.includes(home)));
  if (strips[0].length !== support.length) return false;
  const readAt = strips.map((strip, f) => (f === 0 ? home : strip[0]));
  const transversal = readAt.map((copy) => view.transversal[copy]);

  let walk = 0;
  const source = () => {
    walk = words.product(walk, view.randomConjugate(seed));
    return { perm: view.local(walk), word: walk };
  };
  const traced = new TracedChain(words, type, source, view.rng);
  const isAlternating = type.name === `A${type.degree}`;
  const chain = isAlternating ? alternatingWords(words, type.degree, traced) : traced;
  const first = chain.generators.map(({ word }) => word);
  const generators = transversal.flatMap((u) => first.map((word) => words.conjugate(word, u)));
  const liftInverse = (f: number, t: Perm): Word =>
    words.conjugate(chain.inverseWord(t), transversal[f]);

  if (!isLast || support.length > 1) {
    const toHome = transversal.map((u) => inverse(view.local(u)));
    const divided = (word: Word): Word =>
      readAt.reduce((quotient, copy, f) => {
        const t = view.local(word, copy);
        return isIdentity(t)
          ? quotient
          : words.product(quotient, liftInverse(f, conjugate(t, toHome[f])));
      }, word);
    const relators = [
      ...presentation.relators.open.map(divided),
      ...generators.flatMap((word) =>
        words.generators.map((g) => divided(words.conjugate(word, g))),
      ),
      ...chain.relators(),
      ...generators
        .slice(first.length)
        .flatMap((other) => first.map((word) => words.commutator(word, other))),
    ];
    if (support.length > 1 && relators.some((word) => view.support(word).length > 0)) return false;
    presentation.relators.open = [];
    for (const word of relators) presentation.relators.add(word);
  }

  const moves = layer.moves.map((move) =>
    readAt.map((copy) => strips.findIndex((strip) => strip.includes(move[copy]))),
  );
  const cocycle = words.generators.map((g, j) =>
    transversal.map((u, f) => {
      const h = words.product(words.product(u, g), words.inverse(transversal[moves[j][f]]));
      if (view.imageOfHome(h) === home) return view.local(h);
      const images = first.map((word) => view.local(words.conjugate(word, h)));
      return conjugatorOfLists(
        chain.generators.map(({ perm }) => perm),
        images,
      ) as Perm;
    }),
  );
  const count = strips.length;
  const order = type.order ** BigInt(count);
  const lift = (f: number, t: Perm): Word => liftInverse(f, inverse(t));
  presentation.factors.push({
    kind: "simple",
    type,
    count,
    order,
    generators,
    moves,
    cocycle,
    transversal,
    lift,
  });
  presentation.order *= order;
  return true;
}
