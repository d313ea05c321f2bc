import {
  type AsyncGaloisExtension,
  type ControlOptions,
  type LatticeField,
  LimitError,
} from "@galoisjs/galois/async";

export interface Lattice {
  /** By increasing degree. */
  readonly fields: readonly {
    readonly degree: number;
    readonly polynomial: string;
    /** The places in `fields` of the maximal subfields. */
    readonly contains: readonly number[];
    readonly embedding?: string;
    readonly subgroup?: Pick<LatticeField, "name" | "generators" | "conjugates">;
  }[];
  /** Each entry stands for a class of conjugate fields. */
  readonly byClass: boolean;
}

const MOST_FIELDS_APART = 24;
const MOST_FIELDS = 400;

function checkDrawable(count: number): void {
  if (count > MOST_FIELDS) throw new LimitError(`${count} subfields are too many to draw`);
}

/** The subfields of the splitting field. */
export async function splittingLattice(
  L: AsyncGaloisExtension,
  controls: ControlOptions,
): Promise<Lattice> {
  const classes = (await L.lattice({ ...controls, classes: true })).fields;
  checkDrawable(classes.length);
  const total = classes.reduce((sum, { conjugates }) => sum + conjugates, 0);
  const isApart = classes.length < total && total <= MOST_FIELDS_APART;
  const fields = isApart ? (await L.lattice(controls)).fields : classes;
  return {
    fields: fields.map(({ degree, polynomial, contains, name, generators, conjugates }) => ({
      degree,
      polynomial: `${polynomial}`,
      contains: contains.map((id) => id - 1),
      subgroup: { name, generators, conjugates },
    })),
    byClass: fields.length < total,
  };
}

/** The subfields of the field of one root. The larger a field, the smaller its block of roots. */
export async function rootFieldLattice(
  L: AsyncGaloisExtension,
  controls: ControlOptions,
): Promise<Lattice> {
  const fields = await L.subfields(controls);
  checkDrawable(fields.length);
  const blocks = fields.map(({ subgroup }) => subgroup.orbit(0));
  const below = blocks.map((block, i) =>
    [...blocks.keys()].filter((j) => j !== i && block.every((root) => blocks[j].includes(root))),
  );
  return {
    fields: fields.map(({ degree, polynomial, embedding }, i) => ({
      degree,
      polynomial: `${polynomial}`,
      embedding: `${embedding}`,
      contains: below[i].filter((j) => !below[i].some((k) => below[k].includes(j))),
    })),
    byClass: false,
  };
}
