import {
  fixedSetSizes,
  isEvenType,
  isJordanType,
  mayKeepBlocks,
  properDivisors,
} from "./criteria.js";

/** All that the criteria say of one cycle type. */
export interface Facts {
  /** The type's lengths, joined with commas. */
  readonly key: string;
  readonly fixedSizes: bigint;
  /** The sizes of the blocks that an element of this type may keep. */
  readonly blockSizes: readonly number[];
  readonly jordan: boolean;
  readonly odd: boolean;
}

/** A batch of small degree meets the same few types again and again: there are 914 to this degree. */
const KEPT_DEGREE = 16;
const known = new Map<number, Facts>();

function workOut(type: readonly number[], degree: number): Facts {
  return {
    key: type.join(),
    fixedSizes: fixedSetSizes(type),
    blockSizes: properDivisors(degree).filter((size) => mayKeepBlocks(type, size)),
    jordan: isJordanType(type, degree),
    odd: !isEvenType(type),
  };
}

/** `degree` is the sum of the lengths. */
export function factsOf(type: readonly number[], degree: number): Facts {
  if (degree > KEPT_DEGREE) return workOut(type, degree);
  // In binary, each cycle is a one and then a zero for each further point.
  let code = 0;
  for (let i = 0; i < type.length; i++) code = (2 * code + 1) << (type[i] - 1);
  let facts = known.get(code);
  if (!facts) {
    facts = workOut(type, degree);
    known.set(code, facts);
  }
  return facts;
}
