import {
  cyclicGroup,
  identity,
  PermGroup,
  symmetricGroup,
  wreathProduct,
} from "@galoisjs/perm-groups";
import { smallGcd } from "@galoisjs/polys/integers";
import { type Padic, PadicRoots } from "@galoisjs/polys/padic";
import { polyEvaluate } from "@galoisjs/polys/univariate";
import { RationalPlace } from "../fields/rationals/place.js";
import type { Context } from "../proof/context.js";
import { chainProof, type Reason, type Step } from "../proof/step.js";
import type { Ordering } from "../roots/ordering.js";
import type { Position } from "../subgroups/node.js";
import type { Composition } from "./plan.js";

/**
 * The step from the symmetric group on the roots of outer(inner(x)) to the wreath product with the
 * group of `outer`, which `solve` finds at the same prime. The blocks need no proof: the roots of
 * `outer` are distinct there, so values of `inner` that agree modulo the prime are equal.
 */
export function compositionStep(
  context: Context,
  above: PermGroup,
  roots: Ordering,
  { inner, outer, centre }: Composition,
  solve: (below: Context, onStep: (step: Step) => void) => Position,
): Step & { blocks: number[][]; onBlocks: bigint } {
  const { padic } = context.place as RationalPlace;
  const { ring, roots: residues } = padic.at(1);
  const coefficients = inner.map((c) => ring.fromInteger(c));
  const byValue = new Map<string, number[]>();
  for (const root of roots) {
    const value = polyEvaluate(ring, coefficients, residues[root]).join();
    byValue.set(value, [...(byValue.get(value) ?? []), root]);
  }
  let blocks = [...byValue.values()];
  const values = [...byValue.keys()].map((value) => value.split(",").map(Number));
  const place = new RationalPlace(
    { model: { scale: 1n, shift: 0n }, monic: outer, factors: () => [outer] },
    new PadicRoots(outer, padic.p, { modulus: padic.modulus, residues: values }),
  );
  const steps: Step[] = [];
  const { node, ordering: order } = solve(context.at(place), (step) => steps.push(step));

  const size = inner.length - 1;
  if (centre !== null) {
    const c = ring.fromInteger(centre);
    const radicals = new Map(roots.map((root) => [ring.add(residues[root], c).join(), root]));
    const turning = (first: number, zeta: Padic): number[] => {
      const turned = [first];
      for (let a = ring.add(residues[first], c); ; ) {
        a = ring.mul(a, zeta);
        const root = radicals.get(a.join()) as number;
        if (root === first) return turned;
        turned.push(root);
      }
    };
    const over = ring.inv(ring.add(residues[blocks[0][0]], c));
    const zeta = blocks[0]
      .map((root) => ring.mul(ring.add(residues[root], c), over))
      .find((ratio) => turning(blocks[0][0], ratio).length === size) as Padic;
    blocks = blocks.map(([first]) => turning(first, zeta));
  }
  const ordering = order.flatMap((j) => blocks[j]);
  const subgroup =
    centre === null
      ? wreathProduct(symmetricGroup(size), node.group)
      : ofRadicals(size, node.group);
  const reason: Reason = {
    gap: steps.find((step) => step.reason.gap)?.reason.gap ?? null,
    explain: () =>
      `The polynomial is one of degree ${blocks.length} in one of degree ${size}, so the roots fall into blocks of ${size}${centre === null ? "" : ", in each of which they differ by roots of unity"}. A descent for the outer polynomial gives a group of order ${node.group.order()} on the blocks.`,
    witness: ({ points }) => ({
      kind: "composition",
      inner: inner.map(String),
      blocks: blocks.map(([root]) => points[ordering.indexOf(root)] + 1),
      chain: chainProof(place, steps, identity(blocks.length)),
    }),
  };
  return { above, subgroup, ordering, reason, blocks, onBlocks: node.group.order() };
}

/** Point j k + i is ζ^i a_j. The blocks turn freely, and one unit multiplies every exponent. */
function ofRadicals(k: number, onBlocks: PermGroup): PermGroup {
  const n = k * onBlocks.degree;
  const generators = [...wreathProduct(cyclicGroup(k), onBlocks).generators];
  const reached = new Set([1]);
  for (let u = 2; u < k; u++) {
    if (smallGcd(u, k) > 1 || reached.has(u)) continue;
    generators.push(identity(n).map((point) => point - (point % k) + ((u * point) % k)));
    for (const v of reached) reached.add((u * v) % k);
  }
  return new PermGroup(n, generators);
}
