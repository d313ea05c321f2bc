// The settings of V8 that suit this program. They apply to every thread, and a code cache is refused
// once one has changed, so they are changed only after all is loaded.
import { availableParallelism } from "node:os";
import { runInNewContext } from "node:vm";

/** The lines that a thread sees before its batch counts as under way. */
const UNDER_WAY = 4000;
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
 * V8 enlarges a heap for as long as anything survives a collection, and the lines in flight always
 * do. Once a batch is under way its heaps have the size that it needs, so this holds them there. A
 * thread that starts later starts at a working size, and a heap still grows with what is alive in it.
 */
export async function settleHeapsAfter(lines: number): Promise<void> {
  const before = linesSeen;
  linesSeen += lines;
  if (before >= UNDER_WAY || linesSeen < UNDER_WAY) return;
  await apply(
    "--semi-space-growth-factor=1 --min-semi-space-size=8 --heap-growing-percent=50 --expose-gc",
  );
  // This thread's limit on old garbage is set anew only by a full collection.
  runInNewContext("gc")();
}
