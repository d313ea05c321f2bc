import { PermGroup } from "@galoisjs/perm-groups";
import { readCover } from "../cover.js";
import { followChain, readRootOrder } from "./descent.js";
import type { Method } from "./method.js";

/** Over K(t): the join of the groups of one fibre over K and of the reduction over GF(p)(t). */
export const checkFibre: Method = (equation, proof) => {
  const cover = readCover(equation, proof, readRootOrder(proof, equation.degree));
  const generators = [
    followChain(cover.arithmetic(), proof.record("arithmetic")),
    followChain(cover.geometric, proof.record("geometric")),
  ].flatMap((group) => group.generators);
  return { group: new PermGroup(equation.degree, generators), parts: cover.parts };
};
