import { type GaloisExtension, galoisExtension } from "@galoisjs/galois";
import { InputError } from "@galoisjs/polys";
import { nextPrime } from "@galoisjs/polys/integers";
import type { Command, StreamOptions } from "../command.js";
import { table } from "../layout.js";
import { POLYNOMIAL } from "../options.js";

interface Options {
  readonly prime?: string;
}

interface Subgroup {
  readonly order: string;
  readonly generators: readonly string[];
}

interface Result {
  readonly prime: string;
  readonly primes: readonly { readonly e: number; readonly f: number }[];
  readonly decomposition: Subgroup;
  readonly inertia: Subgroup;
  readonly frobenius: string;
}

const RANGE = /^(\d{1,15})\.\.(\d{1,15})$/;
/** A block of a range is written when it has taken this many milliseconds. */
const BLOCK_MS = 100;

const resultAt = (L: GaloisExtension, prime: string): Result => ({
  prime,
  ...JSON.parse(JSON.stringify(L.prime(prime))),
});

const splitting = ({ primes }: Result): string =>
  primes.map(({ e, f }) => `e = ${e}, f = ${f}`).join("; ");
const words = ({ order, generators }: Subgroup): string =>
  `order ${order}: ${generators.join(", ")}`;

const brief = (result: Result): string =>
  `${result.prime}: ${result.frobenius}${result.inertia.order === "1" ? "" : `, times inertia of ${words(result.inertia)}`}`;

const LINES: Record<StreamOptions["style"], (result: Result) => string> = {
  text: brief,
  json: (result) => JSON.stringify(result),
  csv: ({ prime, frobenius, decomposition, inertia }) =>
    `${prime},"${frobenius}",${decomposition.order},${inertia.order}`,
};

function* range(L: GaloisExtension, from: number, to: number, style: StreamOptions["style"]) {
  const encoder = new TextEncoder();
  let [block, due] = [style === "csv" ? "prime,frobenius,decomposition,inertia\n" : "", 0];
  try {
    for (let p = nextPrime(Math.max(1, from - 1)); p <= to; p = nextPrime(p)) {
      block += `${LINES[style](resultAt(L, `${p}`))}\n`;
      if (Date.now() < due) continue;
      const full = block;
      [block, due] = ["", Date.now() + BLOCK_MS];
      yield encoder.encode(full);
    }
  } finally {
    // The primes before an error are not lost.
    if (block) yield encoder.encode(block);
  }
}

export const command: Command<Options, Result> = {
  input: POLYNOMIAL,
  options: [
    {
      flags: "--prime <P>",
      description:
        'a prime; "inf" for complex conjugation; or a range such as 2..1000, for a line each. The groups are those of a prime of the splitting field, where "decomposition-group" gives the permutations that keep an ideal',
    },
  ],
  columns: ["prime", "primes", "decomposition", "inertia", "frobenius"],
  check({ prime }) {
    if (prime === undefined || !(RANGE.test(prime) || /^(?:\d+|inf)$/.test(prime)))
      throw new InputError("give --prime a prime, inf, or a range such as 2..1000");
  },
  run(input, { prime = "", seed }) {
    if (RANGE.test(prime))
      throw new InputError("a range of primes is for one polynomial, not a file");
    return resultAt(galoisExtension(input, { seed }), prime);
  },
  stream(input, { prime = "", seed, style, shard }) {
    if (shard) throw new InputError("--shard splits a file, and not the work at a prime");
    const [, from, to] = RANGE.exec(prime) ?? [];
    return from ? range(galoisExtension(input, { seed }), Number(from), Number(to), style) : null;
  },
  describe: (result) =>
    table([
      [`primes above ${result.prime}`, splitting(result)],
      ["decomposition group", words(result.decomposition)],
      ["inertia group", words(result.inertia)],
      [result.prime === "inf" ? "complex conjugation" : "Frobenius", result.frobenius],
    ]),
  brief,
};
