import type { Outcome } from "../cli/job.js";
import { counted, table } from "../cli/layout.js";

const BAR_WIDTH = 24;
const SUMMARY_ROWS = 30;

function formatDuration(ms: number): string {
  const seconds = Math.round(ms / 1000);
  if (seconds < 10) return `${(ms / 1000).toFixed(1)} s`;
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes} min ${seconds % 60} s`;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Counts outcomes, for the progress bar and the summary. */
export class Progress {
  /** How many inputs there are, once that is known. */
  total?: number;
  failed = 0;
  done = 0;
  private earlier = 0;
  private start = Date.now();
  private readonly tallies = new Map<string, number>();

  add({ status, tally }: Omit<Outcome, "text">): void {
    this.done++;
    if (status === "failed") this.failed++;
    if (tally !== undefined) this.tallies.set(tally, (this.tallies.get(tally) ?? 0) + 1);
  }

  /** What has been added so far was an earlier run's work, and says nothing of our speed. */
  begin(now = Date.now()): void {
    [this.earlier, this.start] = [this.done, now];
  }

  bar(now = Date.now()): string {
    const { done, total } = this;
    const failures = this.failed > 0 ? `, ${this.failed} failed` : "";
    if (!total) return `${done} done${failures} in ${formatDuration(now - this.start)}`;
    const filled = "#".repeat(Math.floor(BAR_WIDTH * Math.min(1, done / total)));
    const each = (now - this.start) / (done - this.earlier);
    const left = done > this.earlier ? `, ${formatDuration(each * (total - done))} left` : "";
    return `[${filled.padEnd(BAR_WIDTH, ".")}] ${done} of ${total}${failures}${left}`;
  }

  summary(now = Date.now()): string {
    const earlier = this.earlier > 0 ? ` (${this.earlier} in an earlier run)` : "";
    const heading = `${counted(this.done, "input")}${earlier}, ${this.failed} failed, in ${formatDuration(now - this.start)}`;
    const all = [...this.tallies].sort(
      ([a, m], [b, n]) => n - m || a.localeCompare(b, "en", { numeric: true }),
    );
    const rest = all.splice(SUMMARY_ROWS);
    if (rest.length > 0)
      all.push([counted(rest.length, "other"), rest.reduce((sum, [, n]) => sum + n, 0)]);
    const width = `${this.done}`.length + 2;
    const rows = all.map(([name, count]) => [`${count}`.padStart(width), name]);
    return rows.length > 0 ? `${heading}\n${table(rows)}` : heading;
  }
}
