// Names that are built from others: ^ binds tightest, then wr, then x, then the extensions : and .
import { LimitError, once } from "@galoisjs/polys";
import { actionOnCosets } from "../../actions/actions.js";
import { PermGroup } from "../../groups/group.js";
import { directProduct, wreathProduct } from "../../groups/standard.js";
import { abelianName } from "../names/abelian.js";
import {
  bearersOf,
  holomorphBearers,
  soleBearer,
  spelling,
  UndeterminedError,
  UnknownNameError,
} from "./bearers.js";
import { readNamedGroup } from "./named.js";
import { limitDegree, type Scanner } from "./scanner.js";

/** The most factors in a product, and the deepest that its brackets may nest. */
const MAX_FACTORS = 256;

export interface Name {
  /** As it was written, without brackets around the whole. */
  readonly text: string;
  readonly hasExtension: boolean;
  order(): bigint;
  /** Throws `InputError` unless the name determines a group. */
  group(): PermGroup;
}

/** With an extension in it, a name stands for what its parts make, and for its bearers as a whole. */
function compound(
  text: string,
  parts: readonly Name[],
  order: () => bigint,
  build: (groups: PermGroup[]) => PermGroup,
): Name {
  const hasExtension = parts.some((part) => part.hasExtension);
  const group = once(() => {
    const bearers = hasExtension ? bearersOf(text, order()) : [];
    let G: PermGroup;
    try {
      G = build(parts.map((part) => part.group()));
    } catch (error) {
      if (error instanceof UnknownNameError && bearers.length > 0) return soleBearer(text, bearers);
      // The error about the whole name is of more use, if there is one.
      if (error instanceof UndeterminedError && bearers.length > 1) soleBearer(text, bearers);
      throw error;
    }
    return soleBearer(text, [{ title: "the product of its parts", group: () => G }, ...bearers]);
  });
  return { text, hasExtension, order, group };
}

function product(text: string, parts: readonly Name[]): Name {
  const order = (): bigint => parts.reduce((all, part) => all * part.order(), 1n);
  return compound(text, parts, order, (groups) => {
    limitDegree(groups.reduce((total, G) => total + G.degree, 0));
    return directProduct(...groups);
  });
}

/** An abelian top group of a wreath product acts regularly, if it is written as we print it. */
function onTop(name: Name): PermGroup {
  const B = name.group();
  if (B.isTransitive() || !B.isAbelian() || spelling(name.text) !== spelling(abelianName(B)))
    return B;
  limitDegree(Number(B.order()), `${B.order()}`);
  return actionOnCosets(B, new PermGroup(B.degree, [])).image;
}

function wreath(text: string, base: Name, above: Name): Name {
  const top = once(() => onTop(above));
  const order = (): bigint => {
    const inside = base.order();
    // Each point adds under 16 bits to an order, so this many points are needed.
    limitDegree(Math.ceil(inside.toString(2).length / 16) * top().degree);
    return inside ** BigInt(top().degree) * top().order();
  };
  return compound(text, [base, above], order, ([A]) => {
    limitDegree(A.degree * top().degree);
    return wreathProduct(A, top());
  });
}

function extension(text: string, normal: Name, isSplit: boolean, quotient: Name): Name {
  const order = (): bigint => normal.order() * quotient.order();
  const bearers = once(() => {
    const isAffine = isSplit && /^C_?\d+$/.test(normal.text) && !quotient.hasExtension;
    const affine = isAffine ? holomorphBearers(normal.group().degree, quotient.group()) : [];
    return [...affine, ...bearersOf(text, order())];
  });
  return { text, hasExtension: true, order, group: once(() => soleBearer(text, bearers())) };
}

export function readProduct(scanner: Scanner): Name {
  let factors = 0;
  const count = (more: number): void => {
    factors += more;
    if (factors <= MAX_FACTORS) return;
    throw new LimitError(`the product is past the limit of ${MAX_FACTORS} factors and brackets`);
  };
  const since = (start: number): string => scanner.text.slice(start, scanner.at).trim();

  function primary(): Name {
    count(1);
    if (scanner.accept(/\(/y)) {
      const inner = whole();
      scanner.expect(/\)/y, '")"');
      return inner;
    }
    const start = scanner.at;
    const unnamed = scanner.accept(/\[([1-9]\d{0,999})\]/y);
    if (unnamed) {
      const [text, order] = unnamed;
      const group = (): never => {
        throw new UndeterminedError(`${text} is any group of that order: give generators`);
      };
      return { text, hasExtension: true, order: () => BigInt(order), group };
    }
    const G =
      readNamedGroup(scanner) ?? scanner.expected('a group such as 8T18, S6 or "(1,2,3),(1,2)"');
    return { text: since(start), hasExtension: false, order: () => G.order(), group: () => G };
  }

  function power(): Name {
    const start = scanner.at;
    const base = primary();
    if (!scanner.accept(/\^/y)) return base;
    const exponent = Number(scanner.expect(/[1-9]\d*/y, "a positive exponent")[0]);
    count(exponent - 1);
    return product(since(start), new Array<Name>(exponent).fill(base));
  }

  function wreaths(): Name {
    const start = scanner.at;
    let name = power();
    while (scanner.accept(/wr|≀/y)) {
      const top = power();
      name = wreath(since(start), name, top);
    }
    return name;
  }

  function direct(): Name {
    const start = scanner.at;
    const parts = [wreaths()];
    while (scanner.accept(/[x×]/y)) parts.push(wreaths());
    return parts.length === 1 ? parts[0] : product(since(start), parts);
  }

  function whole(): Name {
    const start = scanner.at;
    let name = direct();
    for (let sign = scanner.accept(/[:.]/y); sign; sign = scanner.accept(/[:.]/y)) {
      const quotient = direct();
      name = extension(since(start), name, sign[0] === ":", quotient);
    }
    return name;
  }

  return whole();
}
