export { type ModularZero, modularZero } from "./triangular/modular-zero.js";
export { type TriangularOptions, triangularSet } from "./triangular/read.js";
export type { TowerElement } from "./triangular/reduce.js";
export type { TriangularSet } from "./triangular/triangular-set.js";
