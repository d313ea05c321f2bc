/** What the user asks for, as typed. An empty field leaves the choice to the library. */
export interface Query {
  readonly polynomial: string;
  readonly field: string;
}

/** The query goes in the fragment of the address, which a browser sends to no server. */
export function toFragment({ polynomial, field }: Query): string {
  const parameters = new URLSearchParams(field ? { f: polynomial, field } : { f: polynomial });
  return `#${parameters}`.replaceAll("+", "%20");
}

export function fromFragment(fragment: string): Query | null {
  // A link that is written by hand has + for plus. Ours have %2B, and %20 for a space.
  const parameters = new URLSearchParams(fragment.replace(/^#/, "").replaceAll("+", "%2B"));
  // An input box drops line breaks, which would join the numbers on either side.
  const read = (name: string): string => (parameters.get(name) ?? "").replace(/[\r\n]/g, " ");
  return parameters.has("f") ? { polynomial: read("f"), field: read("field") } : null;
}
