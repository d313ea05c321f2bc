// In each folder, its files and subfolders must have an order in which imports go one way. A circle
// of files, of folders or of packages breaks that rule in the smallest folder that holds all of it.
import { posix } from "node:path";
import ts from "typescript";

export interface Import {
  readonly from: string;
  readonly to: string;
}

/** Entries of one folder that all reach each other, with the imports behind each arrow. */
export interface Circle {
  readonly members: readonly string[];
  readonly arrows: readonly (Import & { readonly imports: readonly Import[] })[];
}

function specifiersIn(file: ts.SourceFile): string[] {
  const found: string[] = [];
  const note = (node?: ts.Node): void => {
    if (node && ts.isStringLiteralLike(node)) found.push(node.text);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) note(node.moduleSpecifier);
    if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
      note(node.argument.literal);
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      note(node.arguments[0]);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

/** Every import of our own code, of types and dynamic too, in sources keyed by their paths. */
export function importsOf(sources: ReadonlyMap<string, string>): Import[] {
  return [...sources].flatMap(([from, text]) =>
    specifiersIn(ts.createSourceFile(from, text, ts.ScriptTarget.Latest)).flatMap((specifier) => {
      const [, name, entry = "index"] = /^@galoisjs\/([\w-]+)(?:\/(.+))?$/.exec(specifier) ?? [];
      if (name) return { from, to: `packages/${name}/src/${entry}.ts` };
      if (!specifier.startsWith(".")) return [];
      return { from, to: posix.join(posix.dirname(from), specifier).replace(/\.js$/, ".ts") };
    }),
  );
}

/** The two entries that hold the ends of an import, in the smallest folder that holds both. */
function arrowOf({ from, to }: Import): string[] {
  const paths = [from.split("/"), to.split("/")];
  const depth = paths[0].findIndex((part, i) => part !== paths[1][i]);
  return depth < 0 ? [from, to] : paths.map((path) => path.slice(0, depth + 1).join("/"));
}

export function circlesOf(imports: readonly Import[]): Circle[] {
  const graph = new Map<string, Map<string, Import[]>>();
  for (const one of imports) {
    const [from, to] = arrowOf(one);
    const targets = graph.get(from) ?? new Map<string, Import[]>();
    graph.set(from, targets.set(to, [...(targets.get(to) ?? []), one]));
  }
  const reachedFrom = (start: string): Set<string> => {
    const reached = new Set(graph.get(start)?.keys());
    for (const entry of reached)
      for (const next of graph.get(entry)?.keys() ?? []) reached.add(next);
    return reached;
  };
  const reach = new Map([...graph.keys()].map((entry) => [entry, reachedFrom(entry)]));
  return [...reach].flatMap(([entry, reached]) => {
    const members = [...reached].filter((other) => reach.get(other)?.has(entry)).sort();
    if (members[0] !== entry) return [];
    const arrows = members.flatMap((from) =>
      [...(graph.get(from) ?? [])].flatMap(([to, imports]) =>
        members.includes(to) ? { from, to, imports } : [],
      ),
    );
    return { members, arrows };
  });
}
