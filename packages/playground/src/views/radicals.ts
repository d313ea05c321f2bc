import type { RadicalSolution } from "@galoisjs/galois/async";
import { type Child, html, note } from "../dom.js";
import { complex, math, sentence } from "../typeset.js";

/** KaTeX works on the main thread, and needs about a second for this many characters on a phone. */
const LONGEST_TYPESET = 20_000;

export function radicalsView(solution: RadicalSolution): Child[] {
  const { solvable, reason, radicals, roots, rootsLatex, values = [] } = solution;
  if (!solvable)
    return [html("p", {}, sentence(`the polynomial cannot be solved by radicals: ${reason}`))];
  const text = [
    ...radicals.map(({ name, formula }) => `${name} = ${formula};`),
    `[${roots.join(", ")}]`,
  ];
  const source = html("textarea", { readonly: "", rows: 8, "aria-label": "The radicals as text" });
  const details = html("details", {}, html("summary", {}, "As text, for PARI"), source);
  details.addEventListener("toggle", () => source.replaceChildren(text.join("\n")), { once: true });

  const tower = radicals.map(({ latex }) => latex);
  const length = [...tower, ...rootsLatex].reduce((sum, latex) => sum + latex.length, 0);
  if (length > LONGEST_TYPESET) {
    return [note(`The formulas have ${length} characters, too many to typeset.`), details];
  }
  const line = (latex: string, value?: string): HTMLElement =>
    html(
      "li",
      {},
      math(`\\displaystyle ${latex.replaceAll("\\frac", "\\dfrac")}`),
      value && html("small", {}, `≈ ${complex(value)}`),
    );
  return [
    tower.length > 0 && note("With the principal value of each radical, let"),
    html("ul", { class: "formulas" }, ...tower.map((latex) => line(latex))),
    note(roots.length > 1 ? "The roots are" : "The root is"),
    html("ul", { class: "formulas" }, ...rootsLatex.map((latex, i) => line(latex, values[i]))),
    details,
  ];
}
