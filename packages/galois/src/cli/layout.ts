/** Rows of cells as text, with the columns lined up. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, i) => {
      widths[i] = Math.max(widths[i] ?? 0, cell.length);
    });
  }
  const pad = (cell: string, i: number, row: readonly string[]): string =>
    i + 1 < row.length ? cell.padEnd(widths[i]) : cell;
  return rows.map((row) => row.map(pad).join("  ")).join("\n");
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** A group by its label, where it has one, and its name. */
export function groupTitle({ label, name }: { label: string | null; name: string }): string {
  return label === null || label === name ? name : `${label} (${name})`;
}

/** Text from a user's file, without the characters that would drive a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, (character) => (character === "\t" ? " " : "\uFFFD"));
}
