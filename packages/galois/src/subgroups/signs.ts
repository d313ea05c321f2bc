import { signBasis } from "@galoisjs/invariants/internal";
import type { PermGroup } from "@galoisjs/perm-groups";
import {
  characterKernel,
  fewGenerators,
  permsOf,
  trustedHomomorphism,
} from "@galoisjs/perm-groups/internal";
import type { Program } from "@galoisjs/polys";
import { Cache } from "../cache.js";
import { selected } from "../fields/square-relations.js";

/** A group with r characters has about 2^(r^2/4) kernels, of which a batch meets few. */
const KEPT_KERNELS = 256;

/**
 * The subgroups of index 2, as a vector space. For each character in a basis there is a polynomial
 * that the group multiplies by it, and products of these serve for the other characters. A
 * character is written as a bit mask over the basis.
 */
export class Signs {
  readonly programs: readonly Program[];
  private readonly group: PermGroup;
  private readonly basis: readonly (readonly number[])[];
  private readonly kernels = new Cache<string, PermGroup>(KEPT_KERNELS);

  constructor(group: PermGroup, characteristic: number) {
    this.group = group;
    const signed = signBasis(group, { characteristic });
    this.basis = signed.map(({ signs }) => signs);
    this.programs = signed.map(({ program }) => program);
  }

  /** The common kernel of some independent characters. */
  kernel(masks: readonly bigint[]): PermGroup {
    return this.kernels.get(masks.join(), () => this.findKernel(masks));
  }

  private findKernel(masks: readonly bigint[]): PermGroup {
    const { group } = this;
    const characters = masks.map((mask) =>
      selected(this.basis, mask).reduce((a, b) => a.map((bit, i) => bit ^ b[i])),
    );
    if (characters.length === 1) return characterKernel(group, characters[0]);
    const swaps = permsOf(group).map((_, i) =>
      characters.flatMap((bits, j) => [2 * j + bits[i], 2 * j + 1 - bits[i]]),
    );
    return fewGenerators(trustedHomomorphism(group, 2 * characters.length, swaps).kernel());
  }
}
