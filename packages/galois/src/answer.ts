import {
  actionOnPoints,
  alternatingGroup,
  identify,
  inverse,
  type PermGroup,
  symmetricGroup,
  transitiveGroup,
} from "@galoisjs/perm-groups";
import {
  alternatingLabel,
  conjugatorToCatalogue,
  describeGroup,
  fewGenerators,
  symmetricLabel,
} from "@galoisjs/perm-groups/internal";
import { cyclicOfType } from "./cycle-types/cyclic.js";
import { withLargeFactor } from "./descent/large-factor.js";
import type { Node, Position } from "./descent/node.js";
import type { LargeFactor, Solution } from "./descent/solve.js";
import { type Ordering, reorder } from "./roots/ordering.js";

/**
 * The Galois group as it is shown. A group in the catalogue is shown as the catalogue's own copy,
 * with the roots numbered to fit, so that its generators do not depend on the prime or the seed.
 */
export interface Answer {
  readonly group: PermGroup;
  readonly label: string | null;
  readonly name: string;
  readonly solvable: boolean;
}

const giants = new Map<string, Answer>();
const byNode = new WeakMap<Node, Answer>();

export function answerOf(solution: Solution): Answer {
  if (solution.kind === "cyclic") {
    const group = cyclicOfType(solution.cycleType);
    return { ...catalogued(group), group };
  }
  if (solution.kind === "large-factor") return largeFactor(solution);
  if (solution.kind === "giant") return giant(solution.survey.equation.degree, solution.even);
  const answer = byNode.get(solution.node) ?? catalogued(solution.node.group);
  byNode.set(solution.node, answer);
  return answer;
}

/** Which root of the place each point of the answer's group stands for. */
export function orderingOf(solution: Solution & Position): Ordering {
  const { node, ordering } = solution;
  if (node.number !== undefined || answerOf(solution).label === null) return ordering;
  return reorder(inverse(conjugatorToCatalogue(node.group)), ordering);
}

function catalogued(group: PermGroup): Answer {
  const found = identify(group);
  const solvable = group.isSolvable();
  if (!found)
    return { group: fewGenerators(group), label: null, name: describeGroup(group), solvable };
  const { label, name, number } = found;
  return { group: transitiveGroup(group.degree, number), label, name, solvable };
}

function largeFactor({ remainder, rest }: LargeFactor): Answer {
  const { group, name } = answerOf(rest);
  const { degree, quadratic } = remainder;
  const times = (small: PermGroup, large: string): string =>
    small.order() === 1n ? large : `${bracketed(describeGroup(small))} x ${large}`;
  const others = group
    .orbits()
    .filter((orbit) => orbit[0] !== quadratic)
    .flat();
  const { image } = actionOnPoints(group, others);
  const isDirect = quadratic === null || image.order() < group.order();
  return {
    group: withLargeFactor(remainder, group),
    label: null,
    name: isDirect
      ? times(image, `${quadratic === null ? "A" : "S"}${degree}`)
      : `A${degree} . ${bracketed(name)}`,
    solvable: false,
  };
}

const bracketed = (name: string): string => (name.includes(" ") ? `(${name})` : name);

function giant(n: number, even: boolean): Answer {
  const name = n <= 2 || (n === 3 && even) ? `C${n}` : `${even ? "A" : "S"}${n}`;
  const answer = giants.get(name) ?? {
    group: even ? alternatingGroup(n) : symmetricGroup(n),
    label: even ? alternatingLabel(n) : symmetricLabel(n),
    name,
    solvable: n <= 4,
  };
  giants.set(name, answer);
  return answer;
}
