import { canonicalVectors, countOrbits, onSubsets, type VectorOptions } from "@galoisjs/orbit-enum";
import { PermGroup, parseGroup } from "@galoisjs/perm-groups";
import { InputError, LimitError } from "@galoisjs/polys";
import type { Command } from "../command.js";
import { counted } from "../layout.js";
import { DEGREE, GROUP, integerFrom } from "../options.js";
import { listOnThreads } from "../orbits/threads.js";

interface Options extends Pick<VectorOptions, "sum" | "maxPart" | "staircase"> {
  readonly degree?: number;
  readonly subsets?: number;
  readonly count?: boolean;
}

interface Result {
  readonly count: bigint;
  readonly vectors?: readonly (readonly number[])[];
}

/** In a batch the vectors of a group are one record, which holds at most this many entries. */
const RECORD_ENTRIES = 1_000_000;

function groupOf(input: string, { degree, subsets }: Options): PermGroup {
  if (degree === 0 && !/^[\s()[\],]*$/.test(input)) {
    throw new InputError('the only group of degree 0 is "()"');
  }
  const G = degree === 0 ? new PermGroup(0, []) : parseGroup(input, { degree });
  return subsets === undefined ? G : onSubsets(G, subsets).group;
}

const boundsIn = ({ sum, maxPart, staircase }: Options): VectorOptions => ({
  sum,
  maxPart,
  staircase,
});

export const command: Command<Options, Result> = {
  input: GROUP,
  options: [
    { flags: "--sum <N>", description: "the entries add up to N", parse: integerFrom(0) },
    { flags: "--max-part <M>", description: "no entry is above M", parse: integerFrom(0) },
    { flags: "--staircase", description: "the vector lies under n-1, ..., 1, 0" },
    { flags: "--count", description: "print how many there are, and do not list them" },
    {
      flags: "--subsets <K>",
      description: "act on the subsets of K points: 2 with Sn for graphs",
      parse: integerFrom(0),
    },
    { ...DEGREE, parse: integerFrom(0) },
  ],
  columns: ["count", "vectors"],
  run(input, options) {
    const G = groupOf(input, options);
    const bounds = boundsIn(options);
    const isBounded = (bounds.sum ?? bounds.maxPart) !== undefined || bounds.staircase;
    if (options.count || !(isBounded || G.degree === 0)) return { count: countOrbits(G, bounds) };
    const vectors: number[][] = [];
    for (const v of canonicalVectors(G, bounds)) {
      if (vectors.push(v) * G.degree > RECORD_ENTRIES) {
        throw new LimitError(
          `a record holds at most ${RECORD_ENTRIES} entries: list this group alone, to standard output`,
        );
      }
    }
    return { count: BigInt(vectors.length), vectors };
  },
  describe: ({ count, vectors }) =>
    vectors
      ? `${counted(vectors.length, "vector")}: ${vectors.map((v) => v.join(" ")).join("; ")}`
      : `${count}`,
  stream(input, options) {
    const { jobs = 1, shard, style, workerFile } = options;
    if (options.count && shard) throw new InputError("--shard splits a listing, and not a --count");
    if (options.count) return null;
    const part = shard && { index: shard[0], count: shard[1] };
    return listOnThreads(
      groupOf(input, options),
      { bounds: boundsIn(options), shard: part, jobs, style },
      workerFile,
    );
  },
};
