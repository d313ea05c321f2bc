// Vectors modulo a group, beside nauty.
import {
  galois,
  galoisTwice,
  linesOf,
  peer,
  type Run,
  recordsOf,
  scratchFile,
} from "../processes.js";
import { agree, type Suite } from "../suite.js";

function lineCount({ stdout }: Run): string[] {
  let count = 0;
  for (let at = stdout.indexOf("\n"); at >= 0; at = stdout.indexOf("\n", at + 1)) count++;
  return [`${count}`];
}

/** Lists the vectors, and checks their number against the count by the cycle index. */
function listing(request: readonly string[], jobs = 1): { us: Run; count: number } {
  const us = galois(["orbits", ...request, "--jobs", `${jobs}`], { allCores: jobs > 1, repeat: 3 });
  const counted = linesOf(galois(["orbits", ...request, "--count"]));
  agree(request.join(" "), lineCount(us), counted);
  return { us, count: Number(counted[0]) };
}

const graphsOn = (n: number): string[] => [`S${n}`, "--subsets", "2", "--max-part", "1"];

export const orbits: Suite = function* ({ quick }) {
  const n = quick ? 7 : 9;
  const graphs = listing(graphsOn(n));
  const work = `list the ${graphs.count.toLocaleString("en")} graphs on ${n} vertices`;
  const geng = peer(["nauty-geng", "-q", `${n}`]) ?? peer(["geng", "-q", `${n}`]);
  if (geng) agree(work, lineCount(graphs.us), lineCount(geng));
  yield { work, us: graphs.us, beside: ["nauty `geng`", geng] };

  const { us: shared } = listing(graphsOn(n), 2);
  const gain = (graphs.us.seconds / shared.seconds).toFixed(2);
  yield { work: "the same on two threads", us: shared, note: `${gain} times one thread` };
  const [first, second] = [1, 2].map((i) => ["orbits", ...graphsOn(n), "--shard", `${i}/2`]);
  yield {
    work: "the same, as two separate processes",
    us: galoisTwice(first, second),
    beside: ["one thread", graphs.us],
  };

  const sum = quick ? 10 : 18;
  const necklaces = listing(["C12", "--sum", `${sum}`]);
  yield {
    work: `list the ${necklaces.count.toLocaleString("en")} vectors of sum ${sum} modulo C12`,
    us: necklaces.us,
    note: `${(necklaces.count / necklaces.us.seconds / 1e6).toFixed(1)} million a second`,
  };

  const counted = galois(["orbits", ...graphsOn(16), "--count"]);
  agree("graphs on 16 vertices", linesOf(counted), ["64001015704527557894928"]);
  yield { work: "count the graphs on 16 vertices", us: counted };

  const labels = Array.from({ length: quick ? 5 : 45 }, (_, k) => `10T${k + 1}`);
  const file = scratchFile("groups.txt", labels);
  const us = galois(["invariant", "--primitive", "--file", file, "--jobs", "1", "--json"]);
  const found = recordsOf<{ invariants: unknown[] }>(us).map(
    ({ invariants }) => `${invariants.length}`,
  );
  agree(
    "primitive invariants",
    found,
    labels.map(() => "1"),
  );
  yield { work: `primitive invariants of ${labels.length} groups of degree 10`, us };
};
