import { InputError, LimitError, type Program, type Step } from "@galoisjs/polys";

/** A value inside one `ProgramBuilder`. */
export type Node = number;

const OPERATORS = ["+", "-", "*"] as const;
const [ADD, SUB, MUL] = [0, 1, 2];
const STEP_LIMIT = 2 ** 23;

/** Builds a program in which no step occurs twice: equal subexpressions are one node. */
export class ProgramBuilder {
  private readonly steps: Step[] = [];
  private readonly variableNodes: Node[] = [];
  private readonly constantNodes = new Map<bigint, Node>();
  private readonly operationNodes = new Map<number, Node>();
  private zero = -1;
  private one = -1;

  /** The variable of a point, counted from 0: the step is `["x", point + 1]`. */
  variable(point: number): Node {
    this.variableNodes[point] ??= this.steps.push(["x", point + 1]) - 1;
    return this.variableNodes[point];
  }

  variables(points: readonly number[]): Node[] {
    return points.map((point) => this.variable(point));
  }

  constant(value: bigint | number): Node {
    const n = BigInt(value);
    let node = this.constantNodes.get(n);
    if (node === undefined) {
      node = this.steps.push(["int", n.toString()]) - 1;
      this.constantNodes.set(n, node);
      if (n === 0n) this.zero = node;
      if (n === 1n) this.one = node;
    }
    return node;
  }

  add(a: Node, b: Node): Node {
    if (a === this.zero) return b;
    if (b === this.zero) return a;
    return a < b ? this.operation(ADD, a, b) : this.operation(ADD, b, a);
  }

  sub(a: Node, b: Node): Node {
    if (a === b) return this.constant(0);
    return b === this.zero ? a : this.operation(SUB, a, b);
  }

  mul(a: Node, b: Node): Node {
    if (a === this.one || b === this.zero) return b;
    if (b === this.one || a === this.zero) return a;
    return a < b ? this.operation(MUL, a, b) : this.operation(MUL, b, a);
  }

  /** The terms are sorted first, so that sums with common terms tend to share partial sums. */
  sum(terms: readonly Node[]): Node {
    return terms.length === 0
      ? this.constant(0)
      : ascending(terms).reduce((a, b) => this.add(a, b));
  }

  product(factors: readonly Node[]): Node {
    if (factors.length === 0) return this.constant(1);
    return ascending(factors).reduce((a, b) => this.mul(a, b));
  }

  power(a: Node, exponent: number): Node {
    if (exponent <= 1) return exponent === 1 ? a : this.constant(1);
    const half = this.power(a, exponent >> 1);
    const square = this.mul(half, half);
    return exponent & 1 ? this.mul(square, a) : square;
  }

  /** A small non-negative multiple, by additions alone. */
  multiple(a: Node, count: number): Node {
    if (count <= 1) return count === 1 ? a : this.constant(0);
    const half = this.multiple(a, count >> 1);
    const double = this.add(half, half);
    return count & 1 ? this.add(double, a) : double;
  }

  /** The value of `program` with `inputs[i]` for its variable x_(i+1). */
  inline(program: Program, inputs: readonly Node[]): Node {
    const nodes = new Array<Node>(program.length);
    for (let i = 0; i < program.length; i++) {
      const step = program[i];
      if (step[0] === "x") nodes[i] = inputs[step[1] - 1];
      else if (step[0] === "int") nodes[i] = this.constant(BigInt(step[1]));
      else if (step[0] === "+") nodes[i] = this.add(nodes[step[1]], nodes[step[2]]);
      else if (step[0] === "-") nodes[i] = this.sub(nodes[step[1]], nodes[step[2]]);
      else nodes[i] = this.mul(nodes[step[1]], nodes[step[2]]);
    }
    return nodes[program.length - 1];
  }

  /** The program of one node, without the steps that it does not need. The builder stays usable. */
  finish(result: Node): Program {
    if (!Number.isInteger(result) || !this.steps[result])
      throw new InputError("the result is not a node of this builder");
    const needed = new Uint8Array(result + 1);
    needed[result] = 1;
    for (let node = result; node >= 0; node--) {
      const step = this.steps[node];
      if (needed[node] && step.length === 3) needed[step[1]] = needed[step[2]] = 1;
    }
    const position = new Int32Array(result + 1);
    const program: Step[] = [];
    for (let node = 0; node <= result; node++) {
      if (!needed[node]) continue;
      const step = this.steps[node];
      position[node] = program.length;
      program.push(step.length === 3 ? [step[0], position[step[1]], position[step[2]]] : step);
    }
    return program;
  }

  private operation(operator: number, a: Node, b: Node): Node {
    // Both packings are one-to-one; the first stays a small integer, which a Map hashes fastest.
    const key =
      (a | b) < 2 ** 14
        ? (((a << 14) | b) << 2) | operator
        : -((a * 2 * STEP_LIMIT + b) * 4 + operator);
    let node = this.operationNodes.get(key);
    if (node === undefined) {
      if (this.steps.length >= STEP_LIMIT) {
        throw new LimitError(`the program needs more than ${STEP_LIMIT} steps`);
      }
      node = this.steps.push([OPERATORS[operator], a, b]) - 1;
      this.operationNodes.set(key, node);
    }
    return node;
  }
}

function ascending(nodes: readonly Node[]): Node[] {
  return nodes.slice().sort((a, b) => a - b);
}

/** The program of the node that `write` returns. */
export function buildProgram(write: (builder: ProgramBuilder) => Node): Program {
  if (typeof write !== "function")
    throw new InputError("expected a function that writes a program");
  const builder = new ProgramBuilder();
  return builder.finish(write(builder));
}
