import { expect, test } from "vitest";
import { galois } from "../harness.test-support.js";

test("prime gives the groups at a prime, and a line for each prime of a range", () => {
  expect(galois(["prime", "x^3 - 2", "--prime", "3", "--json"]).records()).toMatchObject([
    { primes: [{ e: 3, f: 1 }], decomposition: { order: "6" }, inertia: { order: "6" } },
  ]);
  const range = galois(["prime", "x^3 - 2", "--prime", "2..31", "--json"]).records();
  expect(range.map(({ prime }) => prime).join()).toBe("2,3,5,7,11,13,17,19,23,29,31");
  expect(range.filter(({ decomposition }) => decomposition.order === "1")).toMatchObject([
    { prime: "31", frobenius: "()" },
  ]);
  expect(galois(["prime", "x^3 - 2", "--prime", "9"]).stderr).toContain("9 is not a prime");
  expect(galois(["prime", "x^3 - 2"]).stderr).toContain("--prime");
});

test("each row of a file may name a p-adic field, where there is no certificate", () => {
  const rows = "field\tpolynomial\nQ_2\tx^2+7\nQp(3)\tx^3-2\nQ\tx^2+7\nQ_4\tx^2+7\n";
  expect(galois(["--file", "-", "--json"], rows).records()).toMatchObject([
    { field: "Q_2", order: "1" },
    { field: "Q_3", order: "6", e: "6", f: "1" },
    { field: "Q", order: "2" },
    { error: "4 is not a prime" },
  ]);
  expect(galois(["x^2-2", "--field", "Q_2", "--certificate"]).stdout).toContain("no certificate");
  expect(galois(["factor", "x^2-2", "--field", "Q_2"]).stderr).toContain("only");
});
