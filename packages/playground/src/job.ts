import type { OrderBounds } from "@galoisjs/galois";
import { button, type Child, html, note, present } from "./dom.js";
import type { Query } from "./link.js";
import { integer, sentence } from "./typeset.js";
import type { Failure, ResultOf, Task } from "./worker/protocol.js";
import { compute } from "./workers.js";

/** How long a panel after the group may work before it asks. */
const PANEL_SECONDS = 10;

/** A task, and the part of the page that shows it. */
export interface Panel<T extends Task> {
  readonly task: T;
  readonly slot: HTMLElement;
  show(result: ResultOf<T>): readonly Child[];
  fail?(failure: Failure): readonly Child[];
  /** The base field, where the query may leave it open. */
  readonly field?: string;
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
  private readonly query: Query;
  private readonly onBusy: (busy: boolean) => void;
  private controller = new AbortController();
  private running = 0;
  private isClosed = false;

  constructor(query: Query, onBusy: (busy: boolean) => void) {
    this.query = query;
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
  ask<T extends Task>(panel: Panel<T>): Promise<void> {
    if (this.controller.signal.aborted) this.controller = new AbortController();
    return this.run(panel, []);
  }

  /** Runs a task that nobody has asked for yet, for a limited time. */
  offer<T extends Task>(panel: Panel<T>): Promise<void> {
    return this.run(panel, [AbortSignal.timeout(1000 * PANEL_SECONDS)]);
  }

  private async run<T extends Task>(panel: Panel<T>, limits: AbortSignal[]): Promise<void> {
    if (this.isClosed || panel.signal?.aborted) return;
    const { task, slot } = panel;
    const status = html("p", { class: "note working", "aria-live": "off" }, "Working…");
    let bounds: OrderBounds | undefined;
    fill(slot, "working", [status]);
    this.count(1);
    const signals = [this.controller.signal, ...limits, ...(panel.signal ? [panel.signal] : [])];
    const signal = AbortSignal.any(signals);
    const query = { ...this.query, field: panel.field ?? this.query.field };
    const outcome = await compute({ task, query }, signal, (progress) => {
      if ("bounds" in progress) bounds = progress.bounds;
      else status.textContent = `Working: ${progress.message.slice(0, 120)}…`;
    });
    this.count(-1);
    if (this.isClosed || panel.signal?.aborted) return;
    if (outcome.kind === "result") fill(slot, "done", panel.show(outcome.result));
    else if (outcome.kind === "failure") {
      fill(slot, "failed", panel.fail?.(outcome) ?? [note(sentence(outcome.message))]);
    } else {
      const isLate = signal.reason.name === "TimeoutError";
      fill(slot, "stopped", [
        note(isLate ? `This takes more than ${PANEL_SECONDS} seconds.` : "Cancelled."),
        task === "group" && bounds && note(describe(bounds)),
        button(isLate ? "Compute it anyway" : "Start again", () => this.ask(panel)),
      ]);
    }
  }

  private count(change: number): void {
    this.running += change;
    if (!this.isClosed) this.onBusy(this.running > 0);
  }
}

function describe({ orderDivides, orderMultipleOf }: OrderBounds): string {
  return `Proved so far: the order divides ${integer(orderDivides)}, and is a multiple of ${integer(orderMultipleOf)}.`;
}
