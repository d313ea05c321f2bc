import { InputError } from "@galoisjs/polys";
import type { StabiliserChain } from "../chains/chain.js";
import { chainOf, checkGroup, checkSameDegree, groupOfOrder, PermGroup } from "../groups/group.js";
import {
  checkList,
  checkPerm,
  directSum,
  identity,
  inverse,
  isIdentity,
  type Perm,
} from "../permutations/perm.js";

/** A homomorphism from `source` onto `image`. Generator i of one maps to generator i of the other. */
export interface Homomorphism {
  readonly source: PermGroup;
  readonly image: PermGroup;
  /** The image of an element of `source`. */
  map(g: Perm): Perm;
  /** Some element that maps to `h`, an element of `image`. */
  preimage(h: Perm): Perm;
  kernel(): PermGroup;
  mapGroup(H: PermGroup): PermGroup;
  /** The whole preimage of a subgroup of `image`. */
  preimageGroup(K: PermGroup): PermGroup;
}

/** Above this degree, the order of an image is cheaper to get from the kernel than directly. */
const DIRECT_DEGREE = 64;

/** The pairs (a[i], b[i]) generate the graph of a map, a group on both sets of points. */
function graph(A: PermGroup, B: PermGroup, order: bigint | undefined): PermGroup {
  const pairs = A.perms.map((a, i) => directSum(a, B.perms[i]));
  return groupOfOrder(A.degree + B.degree, pairs, order);
}

function secondPart(pair: Perm, offset: number): number[] {
  const part = new Array<number>(pair.length - offset);
  for (let i = 0; i < part.length; i++) part[i] = pair[offset + i] - offset;
  return part;
}

/** Some b with (a, b) in a graph, if there is one: sifting (a, 1) leaves (1, b^-1). */
function partner(chain: StabiliserChain, a: Perm): Perm | undefined {
  const residue = chain.table.sift(directSum(a, identity(chain.degree - a.length)), a.length);
  for (let i = 0; i < a.length; i++) if (residue[i] !== i) return undefined;
  return inverse(secondPart(residue, a.length));
}

class GraphHomomorphism implements Homomorphism {
  readonly source: PermGroup;
  readonly image: PermGroup;
  private readonly rule: ((g: Perm) => Perm) | undefined;
  private forward?: StabiliserChain;
  private backward?: StabiliserChain;
  private knownKernel?: PermGroup;

  constructor(G: PermGroup, degree: number, images: readonly Perm[], rule?: (g: Perm) => Perm) {
    const order = (): bigint => G.order() / this.kernel().order();
    this.source = G;
    this.image = groupOfOrder(degree, images, degree > DIRECT_DEGREE ? order : undefined);
    this.rule = rule;
  }

  map(g: Perm): Perm {
    if (!this.source.contains(g)) throw new InputError("the element is not in the map's source");
    return this.mapMember(g);
  }

  preimage(h: Perm): Perm {
    checkPerm(h, this.image.degree);
    const g = partner(this.imageFirst(), h);
    if (!g) throw new InputError("the element is not in the map's image");
    return g;
  }

  kernel(): PermGroup {
    if (this.knownKernel) return this.knownKernel;
    const chain = this.imageFirst();
    const offset = this.image.degree;
    const level = chain.base.filter((point) => point < offset).length;
    const generators = chain.generators(level).map((pair) => secondPart(pair, offset));
    this.knownKernel = groupOfOrder(this.source.degree, generators, chain.order(level));
    this.image.known.order = this.source.order() / this.knownKernel.order();
    return this.knownKernel;
  }

  mapGroup(H: PermGroup): PermGroup {
    checkGroup(H);
    if (!H.isSubgroupOf(this.source)) throw new InputError("the group is not in the map's source");
    const images = H.perms.map((g) => this.mapMember(g));
    return new GraphHomomorphism(H, this.image.degree, images).image;
  }

  preimageGroup(K: PermGroup): PermGroup {
    checkSameDegree(K, this.image);
    const kernel = this.kernel();
    const lifts = K.perms.filter((k) => !isIdentity(k)).map((k) => this.preimage(k));
    const order = K.degree > DIRECT_DEGREE ? K.known.order : K.order();
    const generators = [...lifts, ...kernel.perms];
    return groupOfOrder(this.source.degree, generators, order && order * kernel.order());
  }

  private mapMember(g: Perm): Perm {
    if (this.rule) return this.rule(g);
    this.forward ??= chainOf(graph(this.source, this.image, this.source.order()));
    return partner(this.forward, g) as Perm;
  }

  private imageFirst(): StabiliserChain {
    this.backward ??= chainOf(graph(this.image, this.source, this.source.order()));
    return this.backward;
  }
}

/** The action of `G` on `degree` points by a rule that is known to be a homomorphism. */
export function actionByRule(G: PermGroup, degree: number, rule: (g: Perm) => Perm): Homomorphism {
  return new GraphHomomorphism(G, degree, G.perms.map(rule), rule);
}

/** As `homomorphism`, for images that are known to define one. */
export function trustedHomomorphism(
  G: PermGroup,
  degree: number,
  images: readonly Perm[],
): Homomorphism {
  return new GraphHomomorphism(G, degree, images);
}

/**
 * The homomorphism that takes the generators of `G` to `images`; an error if there is none.
 *
 * @example
 * ```js
 * import { cyclicGroup, homomorphism } from "@galoisjs/perm-groups";
 *
 * console.log(homomorphism(cyclicGroup(6), [[1, 0]]).kernel().order()); // 3n
 * ```
 */
export function homomorphism(G: PermGroup, images: readonly Perm[]): Homomorphism {
  checkGroup(G);
  checkList(images, "the list of images");
  if (images.length !== G.perms.length) {
    throw new InputError(`${G.perms.length} generators cannot have ${images.length} images`);
  }
  const target = new PermGroup(images[0]?.length ?? 0, images);
  if (graph(G, target, undefined).order() !== G.order()) {
    throw new InputError("the images do not define a homomorphism");
  }
  return new GraphHomomorphism(G, target.degree, target.perms);
}
