import { html } from "../dom.js";
import type { Failure } from "../failure.js";
import { sentence } from "../typeset.js";

const CONTEXT = 24;

/** The cause and, where the parser gives one, the place in the polynomial. */
export function errorView({ message, position }: Failure, text: string): HTMLElement[] {
  const cause = html("p", {}, sentence(message));
  if (position === undefined || text.trim() === "") return [cause];
  const characters = [...text];
  const at = position - 1;
  const part = (from: number, to: number): string =>
    characters.slice(Math.max(from, 0), to).join("");
  const excerpt = html(
    "code",
    {},
    at > CONTEXT && "…",
    part(at - CONTEXT, at),
    html("mark", {}, characters[at] ?? " "),
    part(at + 1, at + CONTEXT),
    at + CONTEXT < characters.length && "…",
  );
  return [cause, excerpt];
}
