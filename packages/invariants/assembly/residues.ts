// Residues are kept as 32-bit integers, and worked on as doubles.

export let p: f64 = 2;
/** How many products of residues may be added to a residue, for `residue` to take the sum. */
export let budget: usize = 1;

export function setPrime(prime: f64): void {
  p = prime;
  budget = <usize>min<f64>(536870912, (9007199254740992 - 2 * p) / ((p - 1) * (p - 1)));
}

/** For |x| <= 2^53 - p. The rounded quotient is off by less than 1/p, so its floor is exact. */
export function residue(x: f64): f64 {
  return x - floor<f64>(x / p) * p;
}

export function entry(list: usize, index: usize): f64 {
  return <f64>load<i32>(list + 4 * index);
}

export function setEntry(list: usize, index: usize, x: f64): void {
  store<i32>(list + 4 * index, <i32>residue(x));
}

export function inverse(a: f64): f64 {
  let result: f64 = 1;
  for (let e = <i32>p - 2; e > 0; e >>= 1) {
    if (e & 1) result = residue(result * a);
    a = residue(a * a);
  }
  return result;
}
