/** A value that is computed when it is first asked for. A failed attempt leaves nothing behind. */
export function once<V>(compute: () => V): () => V {
  let known: { value: V } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}
