/** What the catalogue holds of one group. */
export interface Entry {
  readonly generators: readonly (readonly number[])[];
  readonly order: bigint;
  readonly name: string;
}

/**
 * The groups of one degree, and the decision tree that tells them apart.
 *
 * The bytes are: the number of groups and the length of the tree, as 32-bit
 * little-endian words; the tree, likewise; a byte per group, its number of generators; a byte per
 * image of each generator; and a line of UTF-8 per group, with its order, a tab and its name.
 */
export class Table {
  readonly tree: Int32Array;
  private readonly images: Uint8Array;
  /** Where the generators of each group start in `images`, and where the last ones end. */
  private readonly starts: Uint32Array;
  private readonly lines: readonly string[];

  constructor(
    readonly degree: number,
    bytes: Uint8Array,
  ) {
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const count = words.getInt32(0, true);
    this.tree = new Int32Array(words.getInt32(4, true));
    for (let i = 0; i < this.tree.length; i++) this.tree[i] = words.getInt32(8 + 4 * i, true);
    const counts = bytes.subarray(8 + 4 * this.tree.length);
    this.starts = new Uint32Array(count + 1);
    for (let i = 0; i < count; i++) this.starts[i + 1] = this.starts[i] + counts[i] * degree;
    this.images = counts.subarray(count);
    this.lines = new TextDecoder().decode(this.images.subarray(this.starts[count])).split("\n");
  }

  get count(): number {
    return this.lines.length;
  }

  /** Groups are numbered from 1. */
  generators(number: number): number[][] {
    const generators: number[][] = [];
    for (let at = this.starts[number - 1]; at < this.starts[number]; at += this.degree) {
      const images = new Array<number>(this.degree);
      for (let i = 0; i < this.degree; i++) images[i] = this.images[at + i];
      generators.push(images);
    }
    return generators;
  }

  order(number: number): bigint {
    return BigInt(this.lines[number - 1].split("\t")[0]);
  }

  name(number: number): string {
    return this.lines[number - 1].split("\t")[1];
  }

  /** The number of the first group with this name. */
  numberOf(name: string): number | undefined {
    return this.lines.findIndex((line) => line.endsWith(`\t${name}`)) + 1 || undefined;
  }
}

/** The bytes that `Table` reads. */
export function packTable(entries: readonly Entry[], tree: readonly number[]): Uint8Array {
  const head = new DataView(new ArrayBuffer(8 + 4 * tree.length));
  [entries.length, tree.length, ...tree].forEach((word, i) => {
    head.setInt32(4 * i, word, true);
  });
  const parts = [
    new Uint8Array(head.buffer),
    Uint8Array.from(entries, (entry) => entry.generators.length),
    Uint8Array.from(entries.flatMap((entry) => entry.generators.flat())),
    new TextEncoder().encode(entries.map(({ order, name }) => `${order}\t${name}`).join("\n")),
  ];
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
