import { LimitError, type Random } from "@galoisjs/polys";
import { type Arena, type Block, theArena } from "../kernels/arena.js";
import type { Perm } from "../permutations/perm.js";
import type { CosetList, SimsTable } from "./table.js";

/** The kernel keeps a point in a byte. */
export const KERNEL_DEGREE = 256;

/** An order times 2^-700, as the kernel takes it. */
function scaled(order: bigint): number {
  const value = Number(order);
  return Number.isFinite(value) ? value * 2 ** -700 : Number(order >> 700n);
}

/** A table of degree at most 256, kept and worked on by the WebAssembly kernel. */
export class KernelTable implements SimsTable {
  readonly points: readonly number[];
  private readonly stride: number;
  private readonly arena: Arena = theArena();
  private readonly block: Block = { address: 0, size: 0, saved: undefined };
  private knownLengths: number[] | undefined;

  constructor(points: readonly number[], original?: KernelTable) {
    if (points.length > KERNEL_DEGREE) {
      throw new LimitError(`the kernel holds ${KERNEL_DEGREE} points, not ${points.length}`);
    }
    const { arena, block } = this;
    this.points = points;
    this.stride = Math.max(16, (points.length + 15) & ~15);
    arena.tidy();
    if (original) {
      block.size = original.block.size;
      arena.placeLast(block, original.block);
    } else {
      arena.write(points, this.stride);
      arena.admit(block);
      arena.kernel.create(block.address, points.length, this.stride);
      arena.grown(block);
    }
  }

  add(g: Perm): boolean {
    if (this.contains(g)) return false;
    this.arena.tidy();
    this.grow((address) => this.arena.kernel.extend(address));
    return true;
  }

  generate(generators: readonly Perm[], order?: bigint, source?: SimsTable): void {
    const { arena } = this;
    const { kernel } = arena;
    arena.tidy();
    const from = source instanceof KernelTable ? arena.load(source.block) : 0;
    this.grow((address) => {
      kernel.begin(order === undefined ? Number.POSITIVE_INFINITY : scaled(order));
      if (!from || !kernel.fillAtRandom(address, from)) {
        this.seed(address, generators);
        if (order !== undefined) kernel.fillAtRandom(address, 0);
      }
      kernel.finish(address);
    });
  }

  reaches(generators: readonly Perm[], order: bigint): boolean {
    let reached = false;
    this.grow((address) => {
      this.arena.kernel.begin(scaled(order));
      this.seed(address, generators);
      reached = this.arena.kernel.fillAtRandom(address, 0) !== 0;
    });
    return reached;
  }

  lengths(): readonly number[] {
    if (this.knownLengths) return this.knownLengths;
    this.arena.kernel.lengths(this.address());
    const lengths = this.arena.read(this.points.length);
    for (let rank = 0; rank < lengths.length; rank++) lengths[rank]++;
    this.knownLengths = lengths;
    return lengths;
  }

  orbit(rank: number): number[] {
    return this.arena.read(this.arena.kernel.orbitAt(this.address(), rank));
  }

  transversal(rank: number, point: number): Perm {
    this.arena.kernel.transversal(this.address(), rank, point);
    return this.arena.read(this.points.length);
  }

  generators(rank: number): Perm[] {
    const { arena } = this;
    const address = this.address();
    const generators: Perm[] = [];
    for (let s = arena.kernel.nextGenerator(address, rank, 0); s !== 0; ) {
      generators.push(arena.read(this.points.length));
      s = arena.kernel.nextGenerator(address, rank, s);
    }
    return generators;
  }

  sift(g: Perm, end: number): Perm {
    this.arena.kernel.siftTo(this.addressWith(g), end);
    return this.arena.read(g.length);
  }

  contains(g: Perm): boolean {
    return this.arena.kernel.contains(this.addressWith(g)) !== 0;
  }

  leastInCoset(s: Perm): Perm {
    this.arena.kernel.leastInCoset(this.addressWith(s));
    return this.arena.read(s.length);
  }

  random(rng: Random): Perm {
    const positions = this.lengths().map((length) => (length > 1 ? rng.below(length) : 0));
    this.arena.kernel.elementAt(this.addressWith(positions));
    return this.arena.read(positions.length);
  }

  cosets(generators: readonly Perm[], count: number): CosetList {
    const { arena, stride } = this;
    const address = this.address();
    const slots = 2 ** (33 - Math.clz32(count));
    arena.reserve((generators.length + count + 1) * stride + 4 * slots);
    const out = arena.top + generators.length * stride;
    for (const [k, g] of generators.entries()) arena.write(g, stride, arena.top + k * stride);
    arena.kernel.cosets(address, arena.top, generators.length, out, count, slots);
    const packed = arena.bytes.slice(out, out + count * stride);
    const select = (phi?: Perm): Perm[] => {
      const table = phi ? this.addressWith(phi) : this.address();
      arena.reserve(packed.length);
      arena.bytes.set(packed, arena.top);
      const kept = phi ? arena.kernel.fixedCosets(table, arena.top, count) : count;
      const cosets: Perm[] = [];
      for (let k = 0; k < kept; k++)
        cosets.push(arena.read(this.points.length, arena.top + k * stride));
      return cosets;
    };
    return { all: select, fixedBy: select };
  }

  clone(): SimsTable {
    return new KernelTable(this.points, this);
  }

  private address(): number {
    if (this.block.address === 0) this.arena.tidy();
    return this.arena.load(this.block);
  }

  /** The address, with `g` in the kernel's buffer. */
  private addressWith(g: Perm): number {
    const address = this.address();
    this.arena.write(g, this.stride);
    return address;
  }

  private seed(address: number, generators: readonly Perm[]): void {
    for (const g of generators) {
      this.arena.refresh();
      this.arena.write(g, this.stride);
      this.arena.kernel.seed(address);
    }
  }

  private grow(work: (address: number) => void): void {
    this.knownLengths = undefined;
    try {
      work(this.arena.placeLast(this.block));
    } finally {
      this.arena.grown(this.block);
    }
  }
}
