import {
  type ControlOptions,
  GaloisInterruptedError,
  InterruptedError,
  type OrderBounds,
} from "@galoisjs/galois/async";
import { button, type Child, html, note, present } from "./dom.js";
import { failureOf } from "./failure.js";
import { integer, sentence } from "./typeset.js";

/** How long a panel after the group may work before it asks. */
const PANEL_SECONDS = 10;

/** A task, and the part of the page that shows it. */
export interface Panel<T> {
  readonly slot: HTMLElement;
  work(controls: ControlOptions): Promise<T>;
  show(result: T): readonly Child[];
  fail?(error: unknown): readonly Child[];
  /** Ends this task alone. */
  readonly signal?: AbortSignal;
}

export function fill(slot: HTMLElement, state: string, children: readonly Child[]): void {
  const hadFocus = slot.contains(document.activeElement);
  slot.dataset.state = state;
  slot.replaceChildren(...present(children));
  if (!hadFocus) return;
  slot.tabIndex = -1;
  slot.focus({ preventScroll: true });
}

/** All the work for one query. */
export class Job {
  private readonly onBusy: (busy: boolean) => void;
  private controller = new AbortController();
  private running = 0;
  private isClosed = false;

  constructor(onBusy: (busy: boolean) => void) {
    this.onBusy = onBusy;
  }

  /** Stops what runs and what waits. Each of those panels offers to go on. */
  cancel(): void {
    this.controller.abort();
  }

  /** Stops for good, for the sake of another query. */
  close(): void {
    this.isClosed = true;
    this.cancel();
  }

  /** Runs a task that the user has asked for, with no limit on its time. */
  ask<T>(panel: Panel<T>): Promise<void> {
    if (this.controller.signal.aborted) this.controller = new AbortController();
    return this.run(panel, []);
  }

  /** Runs a task that nobody has asked for yet, for a limited time. */
  offer<T>(panel: Panel<T>): Promise<void> {
    return this.run(panel, [AbortSignal.timeout(1000 * PANEL_SECONDS)]);
  }

  private async run<T>(panel: Panel<T>, limits: AbortSignal[]): Promise<void> {
    if (this.isClosed || panel.signal?.aborted) return;
    const { slot } = panel;
    const status = html("p", { class: "note working", "aria-live": "off" }, "Working…");
    fill(slot, "working", [status]);
    this.count(1);
    const signals = [this.controller.signal, ...limits, ...(panel.signal ? [panel.signal] : [])];
    const onProgress = (message: string): void => {
      status.textContent = `Working: ${message.slice(0, 120)}…`;
    };
    const [outcome] = await Promise.allSettled([
      panel.work({ signal: AbortSignal.any(signals), onProgress }),
    ]);
    this.count(-1);
    if (this.isClosed || panel.signal?.aborted) return;
    if (outcome.status === "fulfilled") return fill(slot, "done", panel.show(outcome.value));
    const error: unknown = outcome.reason;
    if (!(error instanceof InterruptedError))
      return fill(
        slot,
        "failed",
        panel.fail?.(error) ?? [note(sentence(failureOf(error).message))],
      );
    const isLate = error.reason === "timeout";
    fill(slot, "stopped", [
      note(isLate ? `This takes more than ${PANEL_SECONDS} seconds.` : "Cancelled."),
      slot.closest("#group") &&
        error instanceof GaloisInterruptedError &&
        note(describe(error.bounds)),
      button(isLate ? "Compute it anyway" : "Start again", () => this.ask(panel)),
    ]);
  }

  private count(change: number): void {
    this.running += change;
    if (!this.isClosed) this.onBusy(this.running > 0);
  }
}

function describe({ orderDivides, orderMultipleOf }: OrderBounds): string {
  return `Proved so far: the order divides ${integer(orderDivides)}, and is a multiple of ${integer(orderMultipleOf)}.`;
}
