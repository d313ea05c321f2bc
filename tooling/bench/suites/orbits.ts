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
import { agree, type Row, type Suite } from "../suite.js";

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

function besideGeng(name: string, request: readonly string[], words: readonly string[]): Row {
  const { us, count } = listing(request);
  const work = `list the ${count.toLocaleString("en")} ${name}`;
  const run = (program: string) => peer([program, "-q", ...words], { repeat: 3 });
  const geng = run("nauty-geng") ?? run("geng");
  if (geng) agree(work, lineCount(us), lineCount(geng));
  return { work, us, beside: ["nauty `geng`", geng] };
}

export const orbits: Suite = function* ({ quick }) {
  const n = quick ? 7 : 9;
  yield besideGeng(`graphs on ${n} vertices`, graphsOn(n), [`${n}`]);

  // A second thread takes a tenth of a second to start, so it is timed on a longer listing.
  const [vertices, edges] = quick ? [7, 10] : [10, 22];
  const longer = [...graphsOn(vertices), "--sum", `${edges}`];
  const name = `graphs with ${vertices} vertices and ${edges} edges`;
  const alone = besideGeng(name, longer, [`${vertices}`, `${edges}:${edges}`]);
  yield alone;
  const { us: shared } = listing(longer, 2);
  const gain = (alone.us.seconds / shared.seconds).toFixed(2);
  yield { work: "the same on two threads", us: shared, note: `${gain} times one thread` };
  const [first, second] = [1, 2].map((i) => ["orbits", ...longer, "--shard", `${i}/2`]);
  yield {
    work: "the same, as two separate processes",
    us: galoisTwice(first, second),
    beside: ["one thread", alone.us],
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
