import { GaloisError, InterruptedError, withControl } from "@galoisjs/polys";
import type { Command, CommonOptions } from "./command.js";
import { COMMANDS } from "./commands/index.js";
import type { Job, Outcome, Task } from "./job.js";
import { createRenderer } from "./render.js";
import type { Renderer } from "./renderer.js";
import { messageOf } from "./terminal.js";

/** Any other error than ours is a fault of the program, and says so. */
export function explainError(error: unknown): string {
  return error instanceof GaloisError ? error.message : `internal error: ${messageOf(error)}`;
}

/** Answers the tasks of one job, on whatever thread it is made. */
export class Answerer {
  private constructor(
    private readonly job: Job,
    private readonly command: Command,
    readonly renderer: Renderer,
  ) {}

  static async create(job: Job): Promise<Answerer> {
    if (!Object.hasOwn(COMMANDS, job.command)) throw new Error(`unknown command ${job.command}`);
    const { command } = await COMMANDS[job.command].load();
    return new Answerer(job, command, await createRenderer(job, command));
  }

  answer(task: Task, control: CommonOptions): Outcome {
    if (task.error !== undefined) return this.fail(task, task.error);
    const { command, job } = this;
    const deadline = control.deadline ?? (job.timeout && Date.now() + 1000 * job.timeout);
    // In Node 20 a spread with more properties after it makes a new hidden class each time.
    const options = Object.assign({}, job.options, task.options, control, {
      deadline,
      columns: task.columns,
    });
    try {
      const result = withControl(options, () =>
        command.run(command.input.prepare?.(task.input, options) ?? task.input, options),
      );
      return {
        status: command.failed?.(result) ? "failed" : "done",
        text: this.renderer.result(task, result),
        tally: command.tally?.(result),
      };
    } catch (error) {
      if (error instanceof InterruptedError && error.reason === "aborted") {
        return { status: "interrupted", text: error.message };
      }
      return this.fail(task, explainError(error), (error as { bounds?: object } | null)?.bounds);
    }
  }

  fail(task: Task, error: string, bounds?: object): Outcome {
    const advice = error.startsWith("timed out") && this.command.ifTooSlow?.(this.job.options);
    const failure = { error: advice ? `${error}; ${advice}` : error, bounds };
    return { status: "failed", text: this.renderer.failure(task, failure) };
  }
}
