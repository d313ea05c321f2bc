import { actionOnBlocks } from "../../actions/actions.js";
import type { Homomorphism } from "../../actions/homomorphism.js";
import { fewGenerators } from "../../chains/builder.js";
import type { PermGroup } from "../../groups/group.js";
import { derivedSeries } from "../../groups/normal.js";
import { type BlockSystem, blockSystems } from "../../orbits/blocks.js";
import { hashMultiset, hashOrder, mix } from "./hash.js";
import { type Colouring, colourOrbitals, type Orbitals, orbitals } from "./orbitals.js";
import { refineByTriples } from "./triples.js";

export interface Quotient {
  readonly blocks: BlockSystem;
  readonly action: Homomorphism;
  /** An invariant of the block system. */
  readonly colour: number;
}

/** What several stages need to know of a transitive group, each part computed at most once. */
export class Profile {
  readonly degree: number;
  private readonly known: {
    group?: PermGroup;
    orbitals?: Orbitals;
    pairs?: Colouring;
    triples?: Colouring;
    derived?: PermGroup[];
    quotients?: Quotient[];
  } = {};

  constructor(readonly given: PermGroup) {
    this.degree = given.degree;
  }

  /** The group, on few enough generators that a set of them fits in the bits of an integer. */
  get group(): PermGroup {
    this.known.group ??= this.given.generators.length > 5 ? fewGenerators(this.given) : this.given;
    return this.known.group;
  }

  get orbitals(): Orbitals {
    this.known.orbitals ??= orbitals(this.degree, this.group.generators);
    return this.known.orbitals;
  }

  get pairs(): Colouring {
    this.known.pairs ??= colourOrbitals(this.degree, this.orbitals, undefined, 2);
    return this.known.pairs;
  }

  /** The colouring of pairs, refined by the orbits on triples. */
  get triples(): Colouring {
    this.known.triples ??= refineByTriples(this.group, this.pairs.colours);
    return this.known.triples;
  }

  /** The derived series, without the group itself. */
  get derived(): PermGroup[] {
    this.known.derived ??= derivedSeries(this.group).slice(1);
    return this.known.derived;
  }

  get quotients(): Quotient[] {
    this.known.quotients ??= blockSystems(this.group).map((blocks) => ({
      blocks,
      action: actionOnBlocks(this.group, blocks),
      colour: hashMultiset(blocks[0].map((point) => this.triples.colours[point])),
    }));
    return this.known.quotients;
  }

  /** An invariant of a subgroup's place in the group: its order, and how it cuts the orbitals. */
  placeOf(H: PermGroup): number {
    const cut = orbitals(this.degree, H.generators);
    return mix(
      hashOrder(H.order()),
      colourOrbitals(this.degree, cut, this.triples.colours, 0).hash,
    );
  }
}
