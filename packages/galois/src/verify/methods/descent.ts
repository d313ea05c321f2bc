import type { PermGroup } from "@galoisjs/perm-groups";
import { youngSubgroup } from "@galoisjs/perm-groups";
import { type Claims, demand } from "../claims.js";
import { globalFieldOf } from "../equation.js";
import { checkNoSubgroup } from "../lower-bound.js";
import { readGroup, readPoints } from "../read.js";
import { Roots } from "../roots.js";
import { checkComposition } from "../witnesses/composition.js";
import { checkFactor } from "../witnesses/factor.js";
import { checkGraphs } from "../witnesses/graphs.js";
import { checkResolvent } from "../witnesses/resolvent.js";
import { checkSets } from "../witnesses/sets.js";
import { checkSquares } from "../witnesses/squares.js";
import { checkTriples } from "../witnesses/triples.js";
import type { WitnessCheck } from "../witnesses/witness.js";
import type { Method } from "./method.js";

const WITNESSES = new Map<unknown, WitnessCheck>([
  ["resolvent", checkResolvent],
  ["squares", checkSquares],
  ["factor", checkFactor],
  ["sets", checkSets],
  ["graphs", checkGraphs],
  ["triples", checkTriples],
  ["composition", checkComposition],
]);

export function readRootOrder(proof: Claims, degree: number): number[] {
  const order = readPoints(proof.take("rootOrder"), degree, "the order of the roots");
  demand(order.length === degree, "the order of the roots leaves one out");
  return order;
}

/** The end of the chain, which is shown to be the Galois group. */
export function followChain(roots: Roots, proof: Claims): PermGroup {
  const group = follow(roots, proof);
  checkNoSubgroup(roots, group, proof);
  return group;
}

/** Follows the chain down from the symmetric groups on the factors. Its end holds the Galois group. */
function follow(roots: Roots, proof: Claims): PermGroup {
  let above = youngSubgroup(roots.degree, roots.parts);
  for (const link of proof.records("chain")) {
    const subgroup = readGroup(link, roots.degree);
    demand(subgroup.isSubgroupOf(above), "the chain of groups does not descend");
    demand(subgroup.contains(roots.frobenius), "a group in the chain does not hold Frobenius");
    const witness = link.record("witness");
    const check = WITNESSES.get(witness.take("kind"));
    demand(check, "a witness is of no known kind");
    check({ roots, above, subgroup, follow }, witness);
    above = subgroup;
  }
  return above;
}

export const checkDescent: Method = ({ over, factors, degree }, proof) => {
  const base = globalFieldOf(over);
  const place = base.readPlace(proof.record("place"));
  const roots = new Roots(base, factors, place, readRootOrder(proof, degree));
  return { group: followChain(roots, proof), parts: roots.parts };
};
