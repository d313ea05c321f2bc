// The entry point of the bundle: `main` for the command, `work` for its worker threads.
import type { Assignment } from "../batch/worker.js";
import type { ListingAssignment } from "../cli/orbits/threads.js";

export { main } from "./main.js";

export async function work(assignment: Assignment | ListingAssignment): Promise<unknown> {
  if ("listing" in assignment) return (await import("../cli/orbits/threads.js")).assist(assignment);
  return (await import("../batch/worker.js")).work(assignment);
}
