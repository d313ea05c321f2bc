export const MAX_SMALL_ORDER = 255;

/** What the table holds of one group. */
export interface SmallEntry {
  readonly recipe: readonly number[];
  readonly name: string;
}

/**
 * The groups of one order, and the decision tree that tells them apart.
 *
 * The bytes are: the number of groups and the length of the tree, as 32-bit little-endian words; the
 * tree, likewise; a word per group, the length of its recipe; the recipes; and a line of UTF-8 per
 * group, with the name of its regular action.
 */
export class Shelf {
  readonly count: number;
  readonly tree: Int32Array;
  /** Where the recipe of each group starts, and where the last one ends. */
  private readonly starts: number[];

  constructor(private readonly bytes: Uint8Array) {
    const word = wordsOf(bytes);
    this.count = word(0);
    this.tree = Int32Array.from({ length: word(1) }, (_, i) => word(2 + i));
    const first = 2 + this.tree.length;
    this.starts = [4 * (first + this.count)];
    for (let i = 0; i < this.count; i++) this.starts.push(this.starts[i] + word(first + i));
  }

  /** Groups are numbered from 1. */
  recipe(number: number): Uint8Array {
    return this.bytes.subarray(this.starts[number - 1], this.starts[number]);
  }

  names(): string[] {
    return new TextDecoder().decode(this.bytes.subarray(this.starts[this.count])).split("\n");
  }
}

function wordsOf(bytes: Uint8Array): (index: number) => number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return (index) => view.getInt32(4 * index, true);
}

const bytesOfWords = (words: readonly number[]): number[] =>
  words.flatMap((word) => [0, 8, 16, 24].map((shift) => (word >> shift) & 255));

export function packShelf(entries: readonly SmallEntry[], tree: readonly number[]): number[] {
  const lengths = entries.map(({ recipe }) => recipe.length);
  return [
    ...bytesOfWords([entries.length, tree.length, ...tree, ...lengths]),
    ...entries.flatMap(({ recipe }) => recipe),
    ...new TextEncoder().encode(entries.map(({ name }) => name).join("\n")),
  ];
}

/** The whole table is the length of each order's bytes, as words, and then those bytes. */
export function packShelves(shelves: readonly (readonly number[])[]): Uint8Array {
  return Uint8Array.from([bytesOfWords(shelves.map(({ length }) => length)), ...shelves].flat());
}

/** The bytes of each order, from 1. */
export function splitShelves(bytes: Uint8Array): Uint8Array[] {
  const word = wordsOf(bytes);
  let end = 4 * MAX_SMALL_ORDER;
  const parts = Array.from({ length: MAX_SMALL_ORDER }, (_, i) => {
    end += word(i);
    return bytes.subarray(end - word(i), end);
  });
  if (end !== bytes.length) throw new RangeError("the lengths do not add up");
  return parts;
}
