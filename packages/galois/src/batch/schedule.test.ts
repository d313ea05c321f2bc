import { Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { schedule, WINDOW } from "./schedule.js";

const tasks = (from, count) => Array.from({ length: count }, (_, i) => ({ input: `${from + i}` }));
const never = new AbortController().signal;
const turn = () => new Promise((resolve) => setImmediate(resolve));
const echo = ({ input }) => ({ status: "done", text: input });
const runnerOf = (run, lanes = 3) => ({ run, lanes: () => lanes });

test("every task is answered once and in order, however chunks are cut short and overtaken", async () => {
  for (let seed = 1; seed <= 20; seed++) {
    const random = new Random(seed);
    const printed = [];
    let answered = 0;
    const runner = runnerOf(async (chunk, deliver) => {
      for (const task of chunk.slice(0, random.below(2 * chunk.length + 1))) {
        for (let i = random.below(3); i > 0; i--) await turn();
        answered++;
        deliver(echo(task));
      }
    });
    const source = Array.from({ length: 30 }, (_, i) => tasks(10 * i, 10));
    await schedule(source, runner, never, (outcomes) => printed.push(...outcomes));
    expect(printed).toEqual(tasks(0, 300).map(echo));
    expect(answered).toBe(300);
  }
});

test("a slow first task stops the reading at the window", async () => {
  let read = 0;
  let readMeanwhile = 0;
  function* source() {
    for (; read < 10 * WINDOW; read += 64) yield tasks(read, 64);
  }
  const runner = runnerOf(async (chunk, deliver) => {
    if (chunk[0].input === "0") {
      for (let i = 0; i < 50; i++) await turn();
      readMeanwhile = read;
    }
    for (const task of chunk) deliver(echo(task));
  });
  await schedule(source(), runner, never, () => {});
  expect([readMeanwhile, read]).toEqual([3 * WINDOW - 64, 10 * WINDOW]);
});

test("what was read before a fault is still printed", async () => {
  function* source() {
    yield tasks(0, 5);
    throw new Error("unplugged");
  }
  const printed = [];
  const runner = runnerOf(async (chunk, deliver) => {
    await turn();
    deliver(echo(chunk[0]));
  });
  await expect(schedule(source(), runner, never, (o) => printed.push(...o))).rejects.toThrow(
    "unplugged",
  );
  expect(printed).toHaveLength(5);
});

test("nothing from an interrupted task onwards is printed", async () => {
  const interrupt = new AbortController();
  const printed = [];
  const runner = runnerOf(async (chunk, deliver) => {
    await turn();
    if (chunk[0].input !== "2") return deliver(echo(chunk[0]));
    interrupt.abort();
    deliver({ status: "interrupted", text: "" });
  }, 5);
  await schedule([tasks(0, 10)], runner, interrupt.signal, (o) => printed.push(...o));
  expect(printed).toEqual(tasks(0, 2).map(echo));
});
