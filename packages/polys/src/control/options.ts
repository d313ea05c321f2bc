// An option that a function would not honour is an error: ignored, it gives the answer to another
// question. No message shows a value that was refused for its type, since it could be a password.
import { InputError } from "../errors.js";

/** Says what is wrong with a value, as the end of a sentence about the option; or nothing. */
export type OptionRule = (value: unknown) => string | undefined;

function kindOf(value: unknown): string {
  if (value === null || Number.isNaN(value)) return `${value}`;
  if (typeof value !== "object") return `a ${typeof value}`;
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return tag === "Object" ? "an object" : tag === "Array" ? "an array" : `a ${tag}`;
}

const wanting =
  (wanted: string, holds: (value: unknown) => boolean): OptionRule =>
  (value) =>
    holds(value) ? undefined : `must be ${wanted}, not ${kindOf(value)}`;

/** JSON has no `undefined`, so `null` is left for the function to take or refuse. */
const ofType = (wanted: string, type: string): OptionRule =>
  wanting(wanted, (value) => value === null || typeof value === type);

/** The rules for the common kinds of option, to give to `checkOptions`. */
export const OPTION = {
  boolean: /* @__PURE__ */ ofType("true or false", "boolean"),
  number: /* @__PURE__ */ ofType("a number", "number"),
  text: /* @__PURE__ */ ofType("text", "string"),
  callback: /* @__PURE__ */ ofType("a function", "function"),
  object: /* @__PURE__ */ ofType("an object", "object"),
  list: /* @__PURE__ */ wanting(
    "an array",
    (value) => value === null || Array.isArray(value) || ArrayBuffer.isView(value),
  ),
  /** The function checks the value itself. */
  checkedLater: (): undefined => undefined,
  /** For the `field` of a function that works over Q and no other. */
  onlyQ: (value: unknown): string | undefined =>
    value === null || (typeof value === "string" && /^\s*(QQ?|ℚ|Rationals(\(\))?)\s*$/.test(value))
      ? undefined
      : "can only be Q: it works over no other field",
} satisfies Record<string, OptionRule>;

/** These change when an answer comes and never what it is, so one object can go to every function. */
const EVERYWHERE: Readonly<Record<string, OptionRule>> = {
  deadline: /* @__PURE__ */ wanting(
    "a time in the milliseconds of Date.now()",
    (value) => (typeof value === "number" || value instanceof Date) && !Number.isNaN(+value),
  ),
  signal: /* @__PURE__ */ wanting(
    "an AbortSignal",
    (value) => value === null || (typeof value === "object" && !("signal" in value)),
  ),
  onProgress: /* @__PURE__ */ ofType("a function", "function"),
  seed: (value) =>
    value === null || Number.isSafeInteger(value) ? undefined : "must be an integer",
};

/**
 * Throws `InputError` unless the function `name` honours every option that is not `undefined`.
 * A function whose options come second also passes its `arguments` as `call`, so that the index in
 * `list.map(f)` is told from a mistake such as `factor(f, 7)`.
 */
export function checkOptions(
  name: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>> = {},
  call?: IArguments,
): void {
  if (typeof name !== "string" || kindOf(rules) !== "an object")
    throw new InputError("checkOptions takes a name, options and an object of rules");
  if (options === undefined || (typeof options === "number" && Array.isArray(call?.[2]))) return;
  if (kindOf(options) !== "an object") {
    throw new InputError(`the options of ${name} must be an object, not ${kindOf(options)}`);
  }
  const given = options as Record<string, unknown>;
  for (const key in given) {
    if (given[key] === undefined) continue;
    const table = Object.hasOwn(rules, key) ? rules : EVERYWHERE;
    if (!Object.hasOwn(table, key)) {
      const known = Object.keys({ ...rules, ...EVERYWHERE }).join(", ");
      throw new InputError(`${name} has no option ${JSON.stringify(key)}; it takes ${known}`);
    }
    const fault = table[key](given[key]);
    if (fault) throw new InputError(`the option "${key}" of ${name} ${fault}`);
  }
}
