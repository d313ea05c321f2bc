import { availableParallelism } from "node:os";

/** V8's default is about an eighth of this. */
const BUDGET = 500_000;
let chosen = false;

/**
 * V8 optimises a function on another thread once it has run for a budget of bytecode. With a core to
 * spare that is free. On one core it takes the time from the work, and over a third of a short run
 * goes on code that is never hot, so there the budget is raised. Call it after all is loaded: code
 * caches are refused once a flag has changed.
 */
export async function chooseCompilerBudget(): Promise<void> {
  if (chosen) return;
  chosen = true;
  if (availableParallelism() > 1) return;
  (await import("node:v8")).setFlagsFromString(`--interrupt-budget=${BUDGET}`);
}
