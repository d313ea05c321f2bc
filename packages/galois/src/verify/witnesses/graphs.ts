import { colouringStabiliser } from "@galoisjs/perm-groups";
import { asList, demand } from "../claims.js";
import { readPoints } from "../read.js";
import type { Values } from "../roots.js";
import { checkIncidence } from "./incidence.js";
import type { WitnessCheck } from "./witness.js";

/** Each graph is one bit of a colour. */
const MOST_GRAPHS = 30;

/** The Galois group keeps some graphs, each on the roots of one factor, and only the subgroup does. */
export const checkGraphs: WitnessCheck = ({ roots, above, subgroup }, witness) => {
  const { degree, frobenius } = roots;
  const colours = frobenius.map(() => frobenius.map(() => 0));
  const graphs = witness.list("graphs");
  demand(graphs.length <= MOST_GRAPHS, "a witness has too many graphs");
  graphs.forEach((entry, g) => {
    const graph = asList(entry, "a graph").map((row) =>
      readPoints(row, degree, "a list of neighbours"),
    );
    const part = roots.parts.find(([first]) => graph[first]?.length > 0);
    demand(graph.length === degree && part, "a graph is empty, or is not on the roots");
    graph.forEach((row, i) => {
      for (const j of row) {
        demand(part.includes(i) && part.includes(j), "an edge leaves its factor");
        demand(graph[frobenius[i]].includes(frobenius[j]), "Frobenius does not keep a graph");
        colours[i][j] |= 1 << g;
      }
    });
    const values: Values = {
      size: roots.size,
      at: (approximation) => part.map((i) => roots.at(approximation)[i]),
    };
    const meets = graph.map((row) => row.map((j) => part.indexOf(j)));
    checkIncidence(roots, { values, count: part.length, meets, typical: null });
  });
  demand(
    colouringStabiliser(above, colours).equals(subgroup),
    "the graphs do not single out their group",
  );
};
