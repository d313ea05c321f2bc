import { fewGenerators } from "../../groups/builder.js";
import type { PermGroup } from "../../groups/group.js";
import { type Colouring, colourOrbitals, type Orbitals, orbitals } from "./orbitals.js";
import { refineByTriples } from "./triples.js";

/** What several stages need to know of a transitive group, each part computed at most once. */
export class Profile {
  readonly degree: number;
  /** The group, on so few generators that a set of them fits in the bits of an integer. */
  readonly group: PermGroup;
  private knownOrbitals?: Orbitals;
  private knownPairs?: Colouring;
  private knownTriples?: Colouring;

  constructor(G: PermGroup) {
    this.degree = G.degree;
    this.group = G.perms.length > 24 ? fewGenerators(G) : G;
  }

  get orbitals(): Orbitals {
    this.knownOrbitals ??= orbitals(this.degree, this.group.perms);
    return this.knownOrbitals;
  }

  get pairs(): Colouring {
    this.knownPairs ??= colourOrbitals(this.degree, this.orbitals, undefined, 2);
    return this.knownPairs;
  }

  /** The colouring of pairs, refined by the orbits on triples. */
  get triples(): Colouring {
    this.knownTriples ??= refineByTriples(this.group, this.pairs.colours);
    return this.knownTriples;
  }
}
