import { describeGroup, identify, type PermGroup } from "@galoisjs/perm-groups";
import { reportProgress } from "@galoisjs/polys";
import { bigLcm, factorial } from "@galoisjs/polys/integers";
import type { Survey } from "../cycle-types/survey.js";

import type { Step } from "../proof/step.js";

/** What is proved about the order of the Galois group so far. */
export interface OrderBounds {
  readonly orderDivides: bigint;
  readonly orderMultipleOf: bigint;
  /** The answer that a long proof is on its way to. It is not proved. */
  readonly likely?: {
    readonly name: string;
    readonly label: string | null;
    readonly order: bigint;
  };
}

/** The bounds in words. */
export function describeBounds({ orderDivides, orderMultipleOf, likely }: OrderBounds): string {
  const digits = `${orderDivides}`;
  const upper = digits.length > 100 ? `a number of ${digits.length} digits` : digits;
  const proved = `the order divides ${upper} and is a multiple of ${orderMultipleOf}`;
  if (!likely) return proved;
  return `${proved}; the likely group, unproved, is ${likely.name}, of order ${likely.order}`;
}

/** Keeps the bounds for a run that may be stopped. It does its sums only when it is asked. */
export class Bounds {
  private readonly listener: ((bounds: OrderBounds) => void) | undefined;
  private survey?: Survey;
  private degrees?: readonly number[];
  private index = 1n;
  private proved = true;
  private likely: OrderBounds["likely"];

  constructor(listener?: (bounds: OrderBounds) => void) {
    this.listener = listener;
  }

  follow(survey: Survey): void {
    this.survey = survey;
    this.degrees = undefined;
    this.index = 1n;
    this.proved = true;
    this.likely = undefined;
    this.announce();
  }

  /** The degrees of the irreducible factors are known. */
  split(degrees: readonly number[]): void {
    this.degrees = degrees;
    this.announce();
  }

  descend({ above, subgroup, reason }: Step): void {
    this.proved &&= reason.gap === null;
    if (this.proved) this.index *= above.order() / subgroup.order();
    this.announce();
    reportProgress(`in a group of degree ${subgroup.degree} and order ${subgroup.order()}`);
  }

  /** Before a long proof. `guess` gives the likely group, and is asked at most once. */
  foresee(guess: () => PermGroup): void {
    if (this.likely) return;
    const group = guess();
    // The group of one factor is not the answer.
    if (group.degree !== this.survey?.equation.degree) return;
    const found = identify(group);
    const [name, label] = [found?.name ?? describeGroup(group), found?.label ?? null];
    this.likely = { name, label, order: group.order() };
    this.announce();
  }

  /** Undefined until the polynomial has been read. */
  current(): OrderBounds | undefined {
    const { survey, degrees } = this;
    if (!survey) return undefined;
    const lengths = [...survey.types.values()].flatMap(({ cycleType }) => cycleType);
    const whole = (degrees ?? [survey.equation.degree]).reduce((a, n) => a * factorial(n), 1n);
    return {
      orderDivides: whole / this.index,
      orderMultipleOf: [...new Set([...lengths, ...(degrees ?? [])])]
        .map(BigInt)
        .reduce(bigLcm, 1n),
      ...(this.likely && { likely: { ...this.likely } }),
    };
  }

  private announce(): void {
    const bounds = this.listener && this.current();
    if (bounds) this.listener?.(bounds);
  }
}
