// The settings of V8 that suit this program. They apply to every thread, and a code cache is refused
// once one has changed, so they are changed only after all is loaded.
import { availableParallelism } from "node:os";
import { runInNewContext } from "node:vm";

/** The lines that a thread sees before its batch counts as begun, and as under way. */
const [BEGUN, UNDER_WAY] = [100, 4000];
const SLOW_GROWTH = "--heap-growing-percent=50";
const applied = new Set<string>();
let linesSeen = 0;

async function apply(flags: string): Promise<void> {
  if (applied.has(flags)) return;
  applied.add(flags);
  (await import("node:v8")).setFlagsFromString(flags);
}

/**
 * V8 optimises a function on another thread once it has run for a budget of bytecode. With a core to
 * spare that is free. On one core it takes the time from the work, and a third of a short run goes
 * on code that is never hot, so there the budget is eight times the default. Only Node 20 has this
 * flag, and V8 complains on stderr of one that it does not know.
 */
export async function chooseCompilerBudget(): Promise<void> {
  if (availableParallelism() > 1 || !process.versions.node.startsWith("20.")) return;
  await apply("--interrupt-budget=500000");
}

/**
 * A batch makes much of the program hot, and each thread optimises its own copy. With a sixth of the
 * usual inlining that costs far less, and the code runs as fast.
 */
export async function limitInlining(): Promise<void> {
  await apply("--max-inlined-bytecode-size-cumulative=150");
}

/**
 * V8 enlarges a heap for as long as anything survives a collection, and the lines in flight always
 * do. Once a batch is under way its heaps have the size that it needs, so this holds them there. A
 * thread that starts later starts at a working size, and a heap still grows with what is alive in it.
 */
export async function settleHeapsAfter(lines: number, thread: "main" | "worker"): Promise<void> {
  const before = linesSeen;
  linesSeen += lines;
  const reached = (mark: number): boolean => before < mark && mark <= linesSeen;
  if (reached(BEGUN) && thread === "worker") {
    await apply(`${SLOW_GROWTH} --expose-gc`);
    // A worker's limit on old garbage is set anew only by a full collection. A forced one throws
    // optimised code away, so it comes early.
    runInNewContext("gc")();
  }
  if (reached(UNDER_WAY)) {
    await apply(`${SLOW_GROWTH} --semi-space-growth-factor=1 --min-semi-space-size=8`);
  }
}
