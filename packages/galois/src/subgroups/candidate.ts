import { programDegree, programMultiplications } from "@galoisjs/invariants";
import { firstInvariant } from "@galoisjs/invariants/internal";
import {
  blockSystems,
  cycleType,
  type Perm,
  type PermGroup,
  permKey,
  rightCosets,
  shortCosets,
} from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { Cache } from "../cache.js";
import type { Survey } from "../cycle-types/survey.js";
import { BlockResolvent } from "./block-resolvent.js";
import { SetSystemSearch } from "./find-sets.js";

/** Listing the cycle types of a subgroup of this order costs about as much as its invariant. */
const LISTABLE_ORDER = 1500n;
const KEPT_SHORT_COSETS = 2000;
const KEPT_COSETS = 2000n;
const MOST_SHORT_COSETS = 2_000_000;
/** In all the short cosets of one subgroup. Each takes 16 bytes while they are tested. */
const MOST_POINTS = 32_000_000;
/** Invariants are kept for this many characteristics: a batch over Q(t) meets a few primes. */
export const CHARACTERISTICS = 16;

export interface Invariant {
  readonly program: Program;
  readonly construction: string;
  readonly degree: number;
  readonly multiplications: number;
}

/** A class of subgroups, as a rule maximal. Each part is computed when it is first needed. */
export class Candidate {
  readonly above: PermGroup;
  readonly subgroup: PermGroup;
  readonly index: bigint;
  readonly isPrimitive: boolean;
  private readonly isMaximal: boolean;
  private readonly invariants = new Cache<number, Invariant>(CHARACTERISTICS);
  private readonly shortByFrobenius = new Map<string, readonly Perm[]>();
  private shortKept = 0;
  private knownCosets?: readonly Perm[];
  private knownResolvent?: BlockResolvent | null;
  private knownSearch?: SetSystemSearch;
  private knownBlockSizes?: readonly number[];
  private knownTypes?: ReadonlySet<string>;

  /** `program` is an invariant that is already known, in characteristic 0. */
  constructor(above: PermGroup, subgroup: PermGroup, program?: Program, isMaximal = true) {
    if (program) {
      const [degree, multiplications] = [programDegree(program), programMultiplications(program)];
      this.invariants.get(0, () => ({
        program,
        construction: "sum of lines",
        degree,
        multiplications,
      }));
    }
    this.isMaximal = isMaximal;
    this.above = above;
    this.subgroup = subgroup;
    this.index = above.order() / subgroup.order();
    this.isPrimitive = above.isPrimitive() && subgroup.isPrimitive();
  }

  invariant(characteristic: number): Invariant {
    return this.invariants.get(characteristic, () =>
      firstInvariant(this.above, this.subgroup, characteristic, this.isMaximal),
    );
  }

  /** The cosets whose conjugate of the subgroup holds `frobenius`. */
  shortCosets(frobenius: Perm): readonly Perm[] {
    const key = permKey(frobenius);
    let cosets = this.shortByFrobenius.get(key);
    if (!cosets) {
      cosets = shortCosets(
        this.above,
        this.subgroup,
        frobenius,
        Math.min(MOST_SHORT_COSETS, Math.floor(MOST_POINTS / frobenius.length)),
      );
      if (this.shortKept + cosets.length < KEPT_SHORT_COSETS) {
        this.shortKept += cosets.length + 10;
        this.shortByFrobenius.set(key, cosets);
      }
    }
    return cosets;
  }

  cosets(): readonly Perm[] {
    const cosets = this.knownCosets ?? rightCosets(this.above, this.subgroup);
    if (this.index <= KEPT_COSETS) this.knownCosets = cosets;
    return cosets;
  }

  get blockResolvent(): BlockResolvent | null {
    if (this.knownResolvent === undefined)
      this.knownResolvent = BlockResolvent.find(this.above, this.subgroup);
    return this.knownResolvent;
  }

  get setSystems(): SetSystemSearch {
    this.knownSearch ??= new SetSystemSearch(this.above, this.subgroup);
    return this.knownSearch;
  }

  /** Whether some Frobenius element of an irreducible polynomial lies in no conjugate. */
  contradicts(survey: Survey): boolean {
    this.knownBlockSizes ??= blockSystems(this.subgroup).map((blocks) => blocks[0].length);
    if (this.knownBlockSizes.some((size) => !survey.blockSizes.includes(size))) return true;
    if (this.subgroup.order() > LISTABLE_ORDER) return false;
    this.knownTypes ??= new Set(Array.from(this.subgroup.elements(), (g) => cycleType(g).join()));
    for (const type of survey.types.keys()) if (!this.knownTypes.has(type)) return true;
    return false;
  }
}
