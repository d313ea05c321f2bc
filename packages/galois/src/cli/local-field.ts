// The field Q_p, which only the command "group" takes.
import type { InputSpec } from "./command.js";

const LOCAL = /^\s*(?:QQ?_?\{?(\d+)\}?|(?:Qp|pAdicField)\(\s*(\d+)\s*\))\s*$/;

/** The digits of p, if the field is Q_p as people write it. */
export function localPrime(field: string | undefined): string | undefined {
  const plain = field
    ?.normalize("NFKC")
    .replace(/\$|\\mathbb\s*\{?Q\}?/g, (m) => (m === "$" ? "" : "Q"));
  const [, first, second] = LOCAL.exec(plain ?? "") ?? [];
  return first ?? second;
}

/** The same input, which is read over Q where the field is Q_p. */
export function orLocal(input: InputSpec): InputSpec {
  const overQ = (options: { field?: string }): object =>
    localPrime(options.field) ? { ...options, field: "Q" } : options;
  return {
    ...input,
    check: (options) => input.check?.(overQ(options)),
    prepare: (text, options) => input.prepare?.(text, overQ(options)) ?? text,
  };
}
