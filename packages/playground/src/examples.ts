import type { Query } from "./link.js";

export const EXAMPLES: readonly (Query & { readonly title: string })[] = [
  { title: "A solvable quintic", polynomial: "x^5 - 5x + 12", field: "" },
  { title: "An unsolvable one", polynomial: "x^5 - x - 1", field: "" },
  { title: "Fourth roots of 2", polynomial: "x^4 - 2", field: "" },
  {
    title: "The 17-gon",
    polynomial: "x^8 + x^7 - 7x^6 - 6x^5 + 15x^4 + 10x^3 - 10x^2 - 4x + 1",
    field: "",
  },
  { title: "Quaternions", polynomial: "x^8 - 12x^6 + 36x^4 - 36x^2 + 9", field: "" },
  { title: "The Fano plane", polynomial: "x^7 - 7x + 3", field: "" },
  { title: "Reducible", polynomial: "(x^3 - 2)(x^2 + 3)", field: "" },
  { title: "Degree 24", polynomial: "x^24 + 3", field: "" },
  { title: "Over Q(√2)", polynomial: "x^8 - 3", field: "Q[a]/(a^2-2)" },
  { title: "Over GF(2)(t)", polynomial: "x^7 + t*x + 1", field: "GF(2)(t)" },
];
