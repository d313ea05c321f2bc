// The decision tree of a degree, as a list of integers. A reference is a group's number if positive,
// and else minus the offset of a node. A node is a stage, a count c, c fingerprints and c
// references. Stage -1 has no fingerprints: it lists groups that no stage separates.
// The first integer refers to the root.

const UNSEPARATED = -1;

/** The numbers of the groups that agree with these fingerprints. Asks only for those it needs. */
export function searchTree(tree: Int32Array, fingerprint: (stage: number) => number): number[] {
  let reference = tree[0];
  while (reference < 0) {
    const stage = tree[-reference];
    const count = tree[1 - reference];
    const first = 2 - reference;
    if (stage === UNSEPARATED) return Array.from(tree.subarray(first, first + count));
    const child = tree.subarray(first, first + count).indexOf(fingerprint(stage));
    if (child < 0) return [];
    reference = tree[first + count + child];
  }
  return [reference];
}

/**
 * The tree for groups 1 to `count`. Each class of groups is split by the first stage that takes
 * more than one value on it. `settled` is told each class that is split no further.
 */
export function growTree(
  count: number,
  stages: number,
  fingerprint: (number: number, stage: number) => number,
  settled: (numbers: readonly number[]) => void,
): number[] {
  const tree = [0];
  const grow = (numbers: readonly number[], firstStage: number): number => {
    const node = tree.length;
    for (let stage = firstStage; stage < stages && numbers.length > 1; stage++) {
      const classes = new Map<number, number[]>();
      for (const number of numbers) {
        const value = fingerprint(number, stage);
        if (!classes.get(value)?.push(number)) classes.set(value, [number]);
      }
      if (classes.size === 1) continue;
      const sorted = [...classes].sort((a, b) => a[0] - b[0]);
      tree.push(stage, sorted.length, ...sorted.map(([value]) => value), ...sorted.map(() => 0));
      sorted.forEach(([, members], i) => {
        tree[node + 2 + sorted.length + i] = grow(members, stage + 1);
      });
      return -node;
    }
    settled(numbers);
    if (numbers.length === 1) return numbers[0];
    tree.push(UNSEPARATED, numbers.length, ...numbers);
    return -node;
  };
  const all = Array.from({ length: count }, (_, i) => i + 1);
  tree[0] = grow(all, 0);
  return tree;
}
