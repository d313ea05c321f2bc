/** Works a value out when it is first asked for. Work that is interrupted is done again next time. */
export function once<T>(work: () => T): () => T {
  let known: { value: T } | undefined;
  return () => {
    known ??= { value: work() };
    return known.value;
  };
}
