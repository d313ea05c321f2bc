import { type GaloisExtension, type GaloisGroupResult, InputError } from "../index.js";
import { type Controls, prepare, send } from "./call.js";
import type { Origin, Solved } from "./protocol.js";

/** The same function, returning a promise. */
export type Promised<F> = F extends (...args: infer A) => infer R
  ? (...args: A) => Promise<R>
  : never;

/** The place of the options among the arguments of each question. */
const QUESTIONS = {
  certificate: 0,
  complexRoots: 0,
  composita: 1,
  explain: 0,
  fieldInvariants: 0,
  fixedField: 1,
  frobenius: 1,
  isomorphic: 1,
  lattice: 0,
  minimalPolynomial: 1,
  prime: 1,
  radicals: 0,
  resolvent: 1,
  result: 0,
  siblingFields: 0,
  splittingField: 0,
  stabiliser: 1,
  subfields: 0,
} as const;
type Question = keyof typeof QUESTIONS;

/** A `GaloisExtension` that is solved, and lives in a worker. Its questions give promises. */
export type AsyncGaloisExtension = {
  readonly [Key in keyof GaloisExtension]: Key extends Question
    ? Promised<GaloisExtension[Key]>
    : GaloisExtension[Key];
};

let lastId = 0;

export async function openExtension(args: readonly unknown[]): Promise<AsyncGaloisExtension> {
  const { request, controls } = prepare("galoisExtension", args, 1);
  const id = ++lastId;
  const opening = { extension: { id, args: request.args }, isBounded: true };
  const solved = (await send(request, controls, opening)) as Solved;
  const { properties, text, result } = solved;
  const origin: Origin = {
    id,
    args: request.args,
    generators: JSON.stringify(properties.group.generators),
  };
  const { signal, deadline, onProgress } = controls;

  async function ask(name: Question, given: readonly unknown[]): Promise<unknown> {
    const { request, controls: own } = prepare(name, given, QUESTIONS[name]);
    if (own.onBounds) throw new InputError(`${name} has no option "onBounds"`);
    const hasOwn = own.signal || own.onProgress || own.deadline !== undefined;
    const controls: Controls = hasOwn ? own : { signal, deadline, onProgress };
    return send(request, controls, { extension: origin });
  }

  const extension = { ...properties };
  const missing = (): never => {
    throw solved.id;
  };
  Object.defineProperty(
    extension,
    "id",
    solved.id instanceof Error ? { get: missing } : { value: solved.id, enumerable: true },
  );
  const methods = {
    ...Object.fromEntries(
      (Object.keys(QUESTIONS) as Question[]).map((name) => [
        name,
        (...given: unknown[]) => ask(name, given),
      ]),
    ),
    toJSON: (): GaloisGroupResult => JSON.parse(JSON.stringify(result)),
    toString: () => text,
  };
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(extension, name, { value });
  Object.defineProperty(extension, Symbol.for("nodejs.util.inspect.custom"), {
    value: () => `GaloisExtension(${text})`,
  });
  return Object.freeze(extension) as AsyncGaloisExtension;
}
