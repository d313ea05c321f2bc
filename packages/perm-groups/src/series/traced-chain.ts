import type { Random } from "@galoisjs/polys";
import { checkpoint } from "@galoisjs/polys";
import { identity, inverse, isIdentity, multiply, type Perm } from "../permutations/perm.js";
import type { SimpleGroup } from "./simple/simple-group.js";
import type { Word, Words } from "./words.js";

/** An element of a simple group, and a word that has this value in it. */
export interface Traced {
  perm: Perm;
  word: Word;
}

/** Words for the elements of a simple group in standard form. */
export interface SimpleWords {
  readonly generators: readonly Traced[];
  /** A word in `generators` for the inverse of `g`. */
  inverseWord(g: Perm): Word;
  /** Defining relators on `generators`. */
  relators(): Word[];
}

interface Level {
  generators: Traced[];
  inverses: Traced[];
  orbit: number[];
  /** For each point of the orbit, an element that takes it back to the base point. */
  back: (Traced | undefined)[];
}

/**
 * A stabiliser chain of a simple group that knows a word for each element, and so writes elements
 * as words and gives a presentation. The generators of each level are words in those of the level
 * above, so that two or three a level are enough for both.
 */
export class TracedChain implements SimpleWords {
  private readonly words: Words;
  private readonly type: SimpleGroup;
  private readonly levels: Level[];

  /** `source` gives elements that in the end generate the group. */
  constructor(words: Words, type: SimpleGroup, source: () => Traced, rng: Random) {
    this.words = words;
    this.type = type;
    const one = { perm: identity(type.degree), word: 0 };
    this.levels = type.base.map((point) => {
      const back = new Array<Traced | undefined>(type.degree).fill(undefined);
      back[point] = one;
      return { generators: [], inverses: [], orbit: [point], back };
    });
    const isFull = (i: number): boolean => this.levels[i].orbit.length === type.lengths[i];
    this.levels.forEach((level, i) => {
      checkpoint();
      const above = this.levels[i - 1];
      let walk = one as Traced;
      for (let draw = 0; draw < 6 && (level.generators.length < 2 || !isFull(i)); draw++) {
        if (!above) this.addGenerator(level, source());
        else if (above.generators.length > 0) {
          const u = above.back[above.orbit[rng.below(above.orbit.length)]] as Traced;
          const g = above.generators[draw % above.generators.length];
          walk = this.product(this.product(walk, u), g);
          this.addGenerator(level, this.strip(walk, i - 1) as Traced);
        }
      }
    });
    // An element that does not sift adds its residue to every level that it passes.
    while (!this.levels.every((_, i) => isFull(i))) {
      checkpoint();
      const residues: Traced[] = [];
      let g: Traced | undefined = source();
      for (let i = 0; g && i < this.levels.length; i++) {
        residues.push(g);
        g = this.strip(g, i);
      }
      if (!g)
        for (const [i, residue] of residues.entries()) this.addGenerator(this.levels[i], residue);
    }
  }

  get generators(): readonly Traced[] {
    return this.levels[0].generators;
  }

  /** `g` lies in the group at level `from`. */
  inverseWord(g: Perm, from = 0): Word {
    const images = this.type.base.map((point) => g[point]);
    let word = 0;
    for (let i = from; i < images.length; i++) {
      const back = this.levels[i].back[images[i]] as Traced;
      if (back.word === 0) continue;
      word = this.words.product(word, back.word);
      for (let k = i + 1; k < images.length; k++) images[k] = back.perm[images[k]];
    }
    return word;
  }

  /** Each Schreier generator lies in the next level. */
  relators(): Word[] {
    const relators: Word[] = [];
    this.levels.forEach(({ orbit, back, inverses }, i) => {
      checkpoint();
      for (const point of orbit) {
        const { perm, word } = back[point] as Traced;
        const there = { perm: inverse(perm), word: this.words.inverse(word) };
        for (const g of inverses) {
          const schreier = this.strip(this.product(there, g), i) as Traced;
          relators.push(this.words.product(schreier.word, this.inverseWord(schreier.perm, i + 1)));
        }
      }
    });
    return relators;
  }

  private product(a: Traced, b: Traced): Traced {
    return { perm: multiply(a.perm, b.perm), word: this.words.product(a.word, b.word) };
  }

  private strip(g: Traced, i: number): Traced | undefined {
    const back = this.levels[i].back[g.perm[this.type.base[i]]];
    return back && this.product(g, back);
  }

  private addGenerator(level: Level, g: Traced): void {
    if (isIdentity(g.perm)) return;
    level.generators.push(g);
    level.inverses.push({ perm: inverse(g.perm), word: this.words.inverse(g.word) });
    const { orbit, back, generators, inverses } = level;
    for (const point of orbit) {
      for (let k = 0; k < generators.length; k++) {
        const image = generators[k].perm[point];
        if (back[image]) continue;
        back[image] = this.product(inverses[k], back[point] as Traced);
        orbit.push(image);
      }
    }
  }
}
