import { Random } from "@galoisjs/polys";
import { describe, expect, it } from "vitest";
import { galois, startGalois, until } from "../harness.test-support.js";
import { formatBatch } from "./text.js";

const orbits = (text, input) => galois(["orbits", ...text.split(" ")], input);
const lines = ({ stdout }) => stdout.split("\n").slice(0, -1);

describe("galois orbits", () => {
  it("lists one vector a line, in each style", () => {
    expect(orbits("C3 --sum 2").stdout).toBe("1 1 0\n2 0 0\n");
    expect(orbits("(1,2) --degree 3 --sum 1 --json").stdout).toBe("[0,0,1]\n[1,0,0]\n");
    expect(lines(orbits("S2 --sum 600 --max-part 301 --csv"))).toEqual(["300,300", "301,299"]);
    expect(orbits("() --degree 0 --json").stdout).toBe("[]\n");
    expect(orbits("C3 --sum 4 --max-part 1")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  it("writes entries of one digit as it writes the others", () => {
    const rng = new Random(1);
    for (let round = 0; round < 300; round++) {
      const [count, degree] = [1 + rng.below(3), 1 + rng.below(4)];
      const entry = () => (rng.below(8) > 0 ? rng.below(10) : [10, 16, 250, 255][rng.below(4)]);
      const rows = Array.from({ length: count }, () => Array.from({ length: degree }, entry));
      const [style, separator] = round % 2 ? ["text", " "] : ["csv", ","];
      const bytes = formatBatch({ count, entries: Uint8Array.from(rows.flat()) }, style);
      expect(`${Buffer.from(bytes)}`).toBe(rows.map((row) => `${row.join(separator)}\n`).join(""));
    }
  });

  it("counts, alone and in a batch", () => {
    expect(orbits("S10 --subsets 2 --max-part 1 --count --json").records()).toMatchObject([
      { count: "12005168" },
    ]);
    expect(orbits("--file - --sum 2 --json", "C3\nS1\n").records()).toMatchObject([
      {
        count: "2",
        vectors: [
          [1, 1, 0],
          [2, 0, 0],
        ],
      },
      { count: "1", vectors: [[2]] },
    ]);
  });

  it("gives the same set from threads and from shards", () => {
    const request = "C11 --sum 14";
    const whole = lines(orbits(request)).sort();
    expect(whole.length).toBe(178296);
    const shards = ["1/2 --jobs 3", "2/2"].flatMap((shard) =>
      lines(orbits(`${request} --shard ${shard}`)),
    );
    expect(shards.sort().join() === whole.join()).toBe(true);
  });

  it("writes what its other threads list, and ends quietly when the reader leaves", async () => {
    const { child, output, status } = startGalois(["orbits", "C9", "--jobs", "2"]);
    // A line of a smaller sum after one of a larger must come from another thread.
    const sum = (line) => line.split(" ").reduce((total, entry) => total + Number(entry), 0);
    let [previous, mixed] = [0, false];
    await until(() => {
      const complete = output.stdout.split("\n");
      output.stdout = complete.pop();
      for (const line of complete) {
        mixed ||= sum(line) < previous;
        previous = sum(line);
      }
      return mixed;
    });
    child.stdout.destroy();
    expect([await status, output.stderr]).toEqual([0, ""]);
  });

  it("names what is wrong with a request", () => {
    expect(orbits("C3 --count")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("infinitely many"),
    });
    expect(orbits("C3 --sum -1")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("from 0"),
    });
    expect(orbits("C3 --sum 1 --count --shard 1/2").stderr).toContain("--shard splits a listing");
  });
});

describe("galois invariant --primitive", () => {
  it("prints an invariant of least degree", () => {
    const [{ invariants }] = galois(["invariant", "D5", "--primitive", "--json"]).records();
    expect(invariants).toMatchObject([{ index: "12", degree: 2 }]);
    expect(galois(["invariant", "D5", "C5", "--primitive"]).status).toBe(2);
  });
});
