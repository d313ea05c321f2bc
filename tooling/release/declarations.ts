// What the public entries of a checkout declare, as a tree that a later checkout can be held to.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/**
 * A type, by the steps that lead out of it: a member's name, `[]` for an item, `()` for what a call
 * returns, `(0)` for its first argument, and `new` for an instance. `=` lists its primitives and
 * literals, `needs()` counts the arguments that a call must have, and `is` names exported types, whose
 * own shapes then apply. A shape with nothing but `=` or `is` is written as that text.
 */
export type Shape = string | { readonly [step: string]: Shape };

/** For each entry, its exports: `value NAME` and `type NAME`. */
export type Declarations = Record<string, Record<string, Shape>>;

/** Each public entry, with its source file. */
export function publicEntries(root: string): Record<string, string> {
  const entries = readdirSync(join(root, "packages")).flatMap((folder) => {
    const home = join(root, "packages", folder);
    const { name, exports = {} } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
    return Object.entries<{ default?: string }>(exports).flatMap(([path, { default: built }]) =>
      built && path !== "./internal"
        ? [[name + path.slice(1), join(home, built.replace(/dist(.*)\.js$/, "src$1.ts"))]]
        : [],
    );
  });
  return Object.fromEntries(entries);
}

const PRIMITIVES = [
  [ts.TypeFlags.String | ts.TypeFlags.TemplateLiteral, "string"],
  [ts.TypeFlags.Number, "number"],
  [ts.TypeFlags.BigInt, "bigint"],
  [ts.TypeFlags.BooleanLike, "boolean"],
] as const;

const alternatives = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

const isForeign = (symbol: ts.Symbol | undefined): boolean =>
  symbol?.declarations?.every((node) => /node_modules/.test(node.getSourceFile().fileName)) ??
  false;

function isHidden(member: ts.Symbol): boolean {
  const flags = ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (
    member.name[0] === "#" ||
    member.getJsDocTags().some(({ name }) => name === "internal") ||
    (member.declarations ?? []).some((node) => ts.getCombinedModifierFlags(node) & flags)
  );
}

function primitivesOf(types: readonly ts.Type[]): string[] {
  const names = types.flatMap((type) =>
    type.isStringLiteral() || type.isNumberLiteral()
      ? JSON.stringify(type.value)
      : PRIMITIVES.filter(([flags]) => type.flags & flags).map(([, name]) => name),
  );
  return [...new Set(names)].sort();
}

function requiredArguments({ parameters }: ts.Signature): number {
  return parameters.filter(({ valueDeclaration: node }) => {
    const { questionToken, initializer, dotDotDotToken } = (node ?? {}) as ts.ParameterDeclaration;
    return !(questionToken ?? initializer ?? dotDotDotToken);
  }).length;
}

function leastArguments(types: readonly ts.Type[]): number {
  const signatures = types.flatMap((t) => [
    ...t.getCallSignatures(),
    ...t.getConstructSignatures(),
  ]);
  return Math.min(...signatures.map(requiredArguments));
}

export class Checkout {
  private readonly checker: ts.TypeChecker;
  private readonly exports = new Map<string, Map<string, ts.Type>>();
  /** The first name under which each exported type and namespace appears. */
  private readonly names = new Map<ts.Symbol, string>();

  constructor(root: string) {
    const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
    const entries = publicEntries(root);
    const program = ts.createProgram(Object.values(entries), options);
    const checker = program.getTypeChecker();
    this.checker = checker;
    for (const [entry, file] of Object.entries(entries)) {
      const module = checker.getSymbolAtLocation(
        program.getSourceFile(file) as ts.Node,
      ) as ts.Symbol;
      const found = new Map<string, ts.Type>();
      this.names.set(module, entry);
      for (const exported of checker.getExportsOfModule(module)) {
        const isAlias = exported.flags & ts.SymbolFlags.Alias;
        const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
        const typeOnly = exported.declarations?.some(ts.isTypeOnlyExportDeclaration);
        if (symbol.flags & ts.SymbolFlags.Value && !typeOnly) {
          found.set(`value ${exported.name}`, checker.getTypeOfSymbol(symbol));
        }
        if (symbol.flags & ts.SymbolFlags.Type) {
          found.set(`type ${exported.name}`, checker.getDeclaredTypeOfSymbol(symbol));
          if (!this.names.has(symbol)) this.names.set(symbol, `${entry}:${exported.name}`);
        }
      }
      this.exports.set(entry, found);
    }
  }

  private steps(types: readonly ts.Type[]): Map<string, ts.Type[]> {
    const { checker } = this;
    const steps = new Map<string, ts.Type[]>();
    const add = (step: string, type: ts.Type | undefined): void => {
      if (type) steps.set(step, [...(steps.get(step) ?? []), ...alternatives(type)]);
    };
    const addSignature = (step: string, signature: ts.Signature): void => {
      for (const [i, parameter] of signature.parameters.entries())
        add(`(${i})`, checker.getTypeOfSymbol(parameter));
      add(step, signature.getReturnType());
    };
    for (const type of types) {
      if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) continue;
      const isContainer = isForeign(type.symbol) && !type.aliasSymbol;
      const [argument] = (isContainer && (type as ts.TypeReference).typeArguments) || [];
      add("[]", type.getNumberIndexType() ?? argument);
      for (const signature of type.getCallSignatures()) addSignature("()", signature);
      for (const signature of type.getConstructSignatures()) addSignature("new", signature);
      if (checker.isArrayLikeType(type)) continue;
      for (const member of type.getProperties()) {
        if (isForeign(member) || isHidden(member) || member.name === "prototype") continue;
        add(member.name.replace(/^__(@\w+)@\d+$/, "$1"), checker.getTypeOfSymbol(member));
      }
    }
    return steps;
  }

  private shapeOf(types: readonly ts.Type[], above: readonly ts.Type[]): Shape {
    const nameOf = (type: ts.Type): string | undefined => {
      const name = this.names.get(type.aliasSymbol ?? type.symbol);
      return above.length > 0 || !name?.includes(":") ? name : undefined;
    };
    // A class that no public entry exports is the inside of a package, even where a member shows it.
    const isInside = (type: ts.Type): boolean =>
      above.length > 0 &&
      (type.symbol?.flags & ts.SymbolFlags.Class) !== 0 &&
      !isForeign(type.symbol);
    const named = [...new Set(types.flatMap((type) => nameOf(type) ?? []))].sort();
    const rest = types.filter((type) => !nameOf(type) && !above.includes(type) && !isInside(type));
    const shape: Record<string, Shape> = {};
    if (named.length > 0) shape.is = named.join(" | ");
    if (primitivesOf(rest).length > 0) shape["="] = primitivesOf(rest).join(" | ");
    if (leastArguments(rest) < Infinity) shape["needs()"] = `${leastArguments(rest)}`;
    for (const [step, next] of this.steps(rest))
      shape[step] = this.shapeOf(next, [...above, ...rest]);
    const [only, ...others] = Object.keys(shape);
    return others.length === 0 && (only === "=" || only === "is") ? shape[only] : shape;
  }

  declarations(): Declarations {
    const shapes = (found: Map<string, ts.Type>): Record<string, Shape> =>
      Object.fromEntries([...found].map(([key, t]) => [key, this.shapeOf(alternatives(t), [])]));
    return Object.fromEntries([...this.exports].map(([entry, found]) => [entry, shapes(found)]));
  }

  /** What `pinned` has and this checkout lacks. Types are compared by shape, so they may be renamed. */
  missing(pinned: Declarations): string[] {
    const faults: string[] = [];
    const seen = new Map<string, Set<ts.Type>>();

    const checkNamed = (name: string, types: readonly ts.Type[], path: string): void => {
      const met = seen.get(name) ?? new Set();
      if (types.every((type) => met.has(type))) return;
      seen.set(name, new Set([...met, ...types]));
      const [entry, type] = name.split(":");
      const values = Object.entries(pinned[entry]).filter(([key]) => key.startsWith("value "));
      const namespace = Object.fromEntries(values.map(([key]) => [key.slice(6), {}]));
      check(type ? pinned[entry][`type ${type}`] : namespace, types, path);
    };

    const check = (shape: Shape, types: readonly ts.Type[], path: string): void => {
      if (typeof shape === "string") {
        const primitives = primitivesOf(types);
        for (const name of shape.split(" | ")) {
          const wider = name[0] === '"' ? "string" : /^-?\d/.test(name) ? "number" : name;
          if (name[0] === "@") checkNamed(name, types, path);
          else if (!primitives.includes(name) && !primitives.includes(wider))
            faults.push(`${path} cannot be ${name}`);
        }
        return;
      }
      const steps = this.steps(types);
      for (const [step, inner] of Object.entries(shape)) {
        const next = steps.get(step);
        const place = /^[[(]/.test(step) ? path + step : `${path}.${step}`;
        if (step === "is" || step === "=") check(inner, types, path);
        else if (step === "needs()") {
          // A caller's callback may be handed more than it takes.
          const isCallback = /\(\d+\)$|\.on[A-Z]\w*$/.test(path);
          if (!isCallback && leastArguments(types) > Number(inner))
            faults.push(`${path} needs more arguments`);
        } else if (next) check(inner, next, place);
        else faults.push(`${place} is gone`);
      }
    };

    for (const [entry, exported] of Object.entries(pinned)) {
      for (const [key, shape] of Object.entries(exported)) {
        const type = this.exports.get(entry)?.get(key);
        if (type) check(shape, alternatives(type), `${entry}: ${key}`);
        else faults.push(`${entry}: ${key} is gone`);
      }
    }
    return faults;
  }
}
