/** Sums and products hold all their operands, so a tree is only as deep as its brackets. */
export type Expression = { readonly position: number } & (
  | { readonly kind: "integer"; readonly value: bigint }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "negative" | "inverse"; readonly operand: Expression }
  | { readonly kind: "power"; readonly operand: Expression; readonly exponent: number }
  | { readonly kind: "sum" | "product"; readonly operands: readonly Expression[] }
);

const NONE: readonly never[] = [];

function operandsOf(node: Expression): readonly Expression[] {
  if (node.kind === "integer" || node.kind === "name") return NONE;
  return "operands" in node ? node.operands : [node.operand];
}

/**
 * Gives each node a value from those of its operands, from left to right. It keeps its own stack,
 * since that of a Web Worker is too small for the deepest brackets that the limits allow.
 */
export function foldExpression<T>(
  root: Expression,
  value: (node: Expression, operands: readonly T[]) => T,
): T {
  const path = [{ node: root, operands: operandsOf(root), values: [] as T[] }];
  for (;;) {
    const { node, operands, values } = path[path.length - 1];
    if (values.length < operands.length) {
      const next = operands[values.length];
      const below = operandsOf(next);
      if (below === NONE) values.push(value(next, NONE));
      else path.push({ node: next, operands: below, values: [] });
      continue;
    }
    path.pop();
    const result = value(node, values);
    if (path.length === 0) return result;
    path[path.length - 1].values.push(result);
  }
}
