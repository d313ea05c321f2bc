import { PermGroup } from "@galoisjs/perm-groups";

/** The group of one permutation, whose cycles follow one another. */
export function cyclicOfType(lengths: readonly number[]): PermGroup {
  const generator: number[] = [];
  for (const length of lengths) {
    const start = generator.length;
    for (let i = 0; i < length; i++) generator.push(start + ((i + 1) % length));
  }
  return new PermGroup(generator.length, [generator]);
}
