import { actionOnCosets, identity, type PermGroup, rightCosets } from "@galoisjs/perm-groups";
import { ChainBuilder, minimalBlockSystem, orbitsOf } from "@galoisjs/perm-groups/internal";
import { checkpoint, type Program } from "@galoisjs/polys/internal";
import { buildProgram } from "../programs/builder.js";
import { programDegree, programLowDegree } from "../programs/measures.js";

/** The groups between H and G are the stabilisers of the blocks of the action on the cosets. */
function betweenByCosets(G: PermGroup, H: PermGroup): PermGroup | undefined {
  const action = actionOnCosets(G, H);
  const suborbits = orbitsOf(
    action.image.degree,
    H.generators.map((h) => action.map(h)),
  );
  for (const [coset] of suborbits.slice(1)) {
    checkpoint();
    if (minimalBlockSystem(action.image, [0, coset]).length === 1) continue;
    const builder = new ChainBuilder(H);
    builder.add(rightCosets(G, H)[coset]);
    return builder.toGroup();
  }
  return undefined;
}

/** G = K_0 > K_1 > ... > K_r = H, each maximal in the one before. */
export function maximalChain(G: PermGroup, H: PermGroup): PermGroup[] {
  const K = betweenByCosets(G, H);
  return K ? [...maximalChain(G, K), ...maximalChain(K, H).slice(1)] : [G, H];
}

/**
 * Subgroups that are not maximal (Elsenhans, section 10): one invariant from those of the steps of
 * a chain. Powers of the sum of all variables move them to degrees that do not overlap, so that a
 * permutation fixes the total only if it fixes each, in any characteristic.
 */
export function alongChain(degree: number, steps: readonly Program[]): Program {
  return buildProgram((builder) => {
    const variables = builder.variables(identity(degree));
    let free = 0;
    const terms = steps
      .toSorted((a, b) => programDegree(a) - programDegree(b))
      .map((program) => {
        const lift = Math.max(0, free - programLowDegree(program));
        free = programDegree(program) + lift + 1;
        return builder.mul(
          builder.inline(program, variables),
          builder.power(builder.sum(variables), lift),
        );
      });
    return builder.sum(terms);
  });
}
