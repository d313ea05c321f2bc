import { type Child, choice, facts, html, note, svg } from "../dom.js";
import type { Lattice } from "../lattices.js";
import { code, field, groupName, polynomial } from "../typeset.js";
import { layOut, type Place } from "./lattice-layout.js";

/** In pixels. */
const COLUMN = 56;
const GAP = 36;

export function latticeView(lattice: Lattice, base: string): Child[] {
  const { fields } = lattice;
  const layout = layOut(lattice);
  const { degrees, places, width } = layout;
  const box = fields[0].subgroup ? 44 : 30;
  const height = (box + GAP) * degrees.length - GAP;
  const top = ({ row }: Place): number => (box + GAP) * (degrees.length - 1 - row);
  const left = ({ across }: Place): number => 100 * across;
  const title = (i: number): HTMLElement =>
    html("span", { class: "name" }, html("i", {}, "K"), html("sub", {}, `${i + 1}`));

  const edges = layout.edges.map(({ ends, path }) => {
    const hops = path.slice(1).map((to, k) => {
      const [x, y] = [left(path[k]), top(path[k])];
      return `V${y}C${x} ${y - GAP / 2} ${left(to)} ${y - GAP / 2} ${left(to)} ${y - GAP}`;
    });
    return { ends, line: svg("path", { d: `M${left(path[0])} ${top(path[0])}${hops.join("")}` }) };
  });
  const details = html("div", { class: "details", "aria-live": "polite" });
  const select = (i: number): void => {
    for (const { ends, line } of edges) {
      // Edges share lanes, so the chosen ones go on top.
      if (line.classList.toggle("chosen", ends.includes(i))) line.parentNode?.append(line);
    }
    const { degree, polynomial: minimal, embedding, subgroup, contains } = fields[i];
    const below = contains.flatMap((j, k) => [k > 0 && ", ", title(j)]);
    details.replaceChildren(
      facts([
        ["Field", html("span", {}, title(i), `, of degree ${degree} over `, field(base))],
        ["Defined by", degree > 1 && polynomial(minimal)],
        ["In a root", degree > 1 && embedding && polynomial(embedding)],
        [
          "Fixed by",
          subgroup &&
            html(
              "span",
              {},
              groupName(subgroup.name),
              " = ",
              code(`⟨${subgroup.generators.join(", ")}⟩`),
            ),
        ],
        [
          "Conjugates",
          subgroup && (subgroup.conjugates > 1 ? `${subgroup.conjugates}` : "1: it is Galois"),
        ],
        ["Just above", below.length > 0 && html("span", {}, ...below)],
      ]),
    );
  };
  const first = Math.min(1, fields.length - 1);
  select(first);

  const nodes = fields.map(({ subgroup }, i) => {
    const fixer = subgroup && html("small", { title: subgroup.name }, groupName(subgroup.name));
    const node = choice("subfield", i === first, () => select(i), title(i), fixer);
    node.classList.toggle("galois", subgroup?.conjugates === 1);
    Object.assign(node.style, { left: `${left(places[i])}%`, top: `${top(places[i])}px` });
    return node;
  });
  const diagram = html(
    "div",
    { class: "diagram", role: "radiogroup", "aria-label": "Subfields" },
    svg(
      "svg",
      { viewBox: `0 0 100 ${height}`, preserveAspectRatio: "none", "aria-hidden": "true" },
      ...edges.map(({ line }) => line),
    ),
    ...nodes,
  );
  Object.assign(diagram.style, {
    height: `${height}px`,
    minWidth: `${COLUMN * width}px`,
  });
  const scale = degrees.toReversed().map((degree) => html("span", {}, `${degree}`));
  return [
    html(
      "div",
      { class: "lattice", style: `--box: ${box}px` },
      html("div", { class: "degrees", "aria-hidden": "true" }, ...scale),
      html("div", { class: "scroll" }, diagram),
    ),
    note(
      "Rows are degrees.",
      fields[0].subgroup &&
        " Under each field is the subgroup that fixes it; Galois fields have a heavy border.",
      lattice.byClass && " Conjugate fields are drawn as one.",
    ),
    details,
  ];
}
