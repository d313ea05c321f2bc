import type { Perm } from "../permutations/perm.js";

/** In order of discovery. */
export function orbitOf(degree: number, generators: readonly Perm[], point: number): number[] {
  const seen = new Array<boolean>(degree).fill(false);
  const orbit = [point];
  seen[point] = true;
  for (let i = 0; i < orbit.length; i++) {
    for (const g of generators) {
      const image = g[orbit[i]];
      if (seen[image]) continue;
      seen[image] = true;
      orbit.push(image);
    }
  }
  return orbit;
}

/** For each point, the least point of its orbit. */
export function orbitLeaders(degree: number, generators: readonly Perm[]): number[] {
  const leaders = new Array<number>(degree).fill(-1);
  const stack: number[] = [];
  for (let start = 0; start < degree; start++) {
    if (leaders[start] >= 0) continue;
    leaders[start] = start;
    for (let point: number | undefined = start; point !== undefined; point = stack.pop()) {
      for (let k = 0; k < generators.length; k++) {
        const image = generators[k][point];
        if (leaders[image] >= 0) continue;
        leaders[image] = start;
        stack.push(image);
      }
    }
  }
  return leaders;
}

/** The points grouped by label: each class ascending, in order of least point. */
export function classesOf(labels: readonly number[]): number[][] {
  const classes: number[][] = [];
  const byLabel = new Map<number, number[]>();
  for (let point = 0; point < labels.length; point++) {
    const known = byLabel.get(labels[point]);
    if (known) known.push(point);
    else byLabel.set(labels[point], classes[classes.push([point]) - 1]);
  }
  return classes;
}

export function orbitsOf(degree: number, generators: readonly Perm[]): number[][] {
  return classesOf(orbitLeaders(degree, generators));
}

/** The image of a set, ascending. */
export function setImage(set: readonly number[], g: Perm): number[] {
  const image = new Array<number>(set.length);
  if (set.length > 32) return set.map((point) => g[point]).sort((a, b) => a - b);
  for (let i = 0; i < set.length; i++) {
    const point = g[set[i]];
    let at = i;
    for (; at > 0 && image[at - 1] > point; at--) image[at] = image[at - 1];
    image[at] = point;
  }
  return image;
}
