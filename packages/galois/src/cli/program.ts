// The entry point of the bundle: `main` for the command, `work` for its worker threads.
import type { Assignment } from "../batch/worker.js";

export { main } from "./main.js";

export async function work(assignment: Assignment): Promise<unknown> {
  return (await import("../batch/worker.js")).work(assignment);
}
