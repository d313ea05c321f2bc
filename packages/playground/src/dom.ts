// Every node of the page is built here from text nodes: no string is ever parsed as HTML.

export type Child = Node | string | false | null | undefined;
type Attributes = Readonly<Record<string, string | number>>;

export const present = (children: readonly Child[]): (Node | string)[] =>
  children.filter((child): child is Node | string => Boolean(child));

function filled<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...present(children));
  return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element as E;
}

export function button(text: string, action: () => void): HTMLButtonElement {
  const element = html("button", { type: "button" }, text);
  element.addEventListener("click", action);
  return element;
}

/** One of a set of radio buttons, so that the arrow keys move among them. */
export function choice(
  set: string,
  checked: boolean,
  action: () => void,
  ...label: Child[]
): HTMLLabelElement {
  const input = html("input", { type: "radio", name: set });
  input.checked = checked;
  input.addEventListener("change", action);
  return html("label", { class: "choice" }, input, ...label);
}

export const note = (...children: Child[]): HTMLElement =>
  html("p", { class: "note" }, ...children);

/** A list of terms and their values, less those that have none. */
export function facts(rows: readonly (readonly [string, Child])[]): HTMLElement {
  const items = rows.flatMap(([term, value]) =>
    value ? [html("dt", {}, term), html("dd", {}, value)] : [],
  );
  return html("dl", {}, ...items);
}
