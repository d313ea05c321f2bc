import { identity, inverse, multiply, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import { ChainBuilder, permsOf } from "@galoisjs/perm-groups/internal";
import { checkpoint } from "@galoisjs/polys";

/** A right action on objects of type T; equal objects, and only those, have equal keys. */
export interface Action<T> {
  image(object: T, g: Perm): T;
  key(object: T): string | number;
}

/** The orbit of an object under a group, with the Schreier tree that found it. */
export class Orbit<T> {
  readonly objects: T[];
  /** False if the search stopped at its limit. */
  readonly complete: boolean;
  private readonly positions = new Map<string | number, number>();
  private readonly parents: number[] = [-1];
  private readonly edges: Perm[];
  private elements?: Perm[];

  constructor(
    private readonly group: PermGroup,
    seed: T,
    private readonly action: Action<T>,
    limit = Number.POSITIVE_INFINITY,
  ) {
    this.objects = [seed];
    this.edges = [identity(group.degree)];
    this.positions.set(action.key(seed), 0);
    for (let i = 0; i < this.objects.length && this.objects.length <= limit; i++) {
      if (i % 1024 === 1023) checkpoint();
      for (const g of permsOf(group)) {
        const image = action.image(this.objects[i], g);
        const key = action.key(image);
        if (this.positions.has(key)) continue;
        this.positions.set(key, this.objects.push(image) - 1);
        this.parents.push(i);
        this.edges.push(g);
      }
    }
    this.complete = this.objects.length <= limit;
  }

  positionOf(object: T): number | undefined {
    return this.positions.get(this.action.key(object));
  }

  /** For each object, an element that takes the seed to it. */
  transversal(): Perm[] {
    if (!this.elements) {
      const elements = [this.edges[0]];
      for (let i = 1; i < this.edges.length; i++) {
        elements.push(multiply(elements[this.parents[i]], this.edges[i]));
      }
      this.elements = elements;
    }
    return this.elements;
  }

  /** The stabiliser of the seed, from as many Schreier generators as reach its order. */
  stabiliser(): PermGroup {
    if (this.objects.length === 1) return this.group;
    const order = this.group.order() / BigInt(this.objects.length);
    const elements = this.transversal();
    const builder = new ChainBuilder(this.group.degree);
    for (let i = elements.length - 1; i >= 0 && builder.order() < order; i--) {
      for (const g of permsOf(this.group)) {
        const target = this.positionOf(this.action.image(this.objects[i], g)) as number;
        builder.add(multiply(multiply(elements[i], g), inverse(elements[target])));
      }
    }
    return builder.toGroup();
  }
}
