import { galoisGroup } from "@galoisjs/galois";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { chromiumPath, openSite, type Site } from "./browser.test-support.js";
import { EXAMPLES } from "./examples.js";
import { toFragment } from "./link.js";

if (!chromiumPath) console.warn("Skipped the tests of the web page: Chromium is not installed.");

/** Far more work than a test waits for. */
const ENDLESS = "(x^1009 - 2)*(x^2 - 3)";
const MARKUP = `<img src=x onerror="document.title='run'"><b id=planted>x</b>`;

describe.skipIf(!chromiumPath)("the page in Chromium", () => {
  let site: Site;
  let page: Page;
  let faults: string[];

  beforeAll(async () => {
    site = await openSite();
  }, 300_000);
  afterAll(() => site?.close(), 300_000);
  afterEach(async () => {
    await page.context().close();
    expect(faults).toEqual([]);
  }, 300_000);

  async function open(polynomial, field = "", options = {}) {
    const context = await site.browser.newContext(options);
    context.setDefaultTimeout(120_000);
    faults = [];
    context.on("request", (r) => r.url().startsWith(site.url) || faults.push(r.url()));
    page = await context.newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    // The panels' time limits pass when a test says so, and not by the clock.
    await page.addInitScript(() => {
      const limits = [];
      AbortSignal.timeout = () => limits[limits.push(new AbortController()) - 1].signal;
      window.passTime = () => {
        for (const limit of limits) limit.abort(new DOMException("late", "TimeoutError"));
      };
    });
    await page.goto(site.url + toFragment({ polynomial, field }));
  }

  const text = (selector) => page.locator(selector).first().textContent();
  const count = (selector) => page.locator(selector).count();
  const state = (id, name) => page.waitForSelector(`#${id} > [data-state=${name}]`);
  const settled = () =>
    page.waitForFunction(
      () => !document.querySelector("section:not([hidden]) :is([data-state^=w])"),
    );
  async function enter(polynomial) {
    await page.fill("#polynomial", polynomial);
    await page.keyboard.press("Enter");
  }

  test("a link fills every panel", async () => {
    await open("x⁴ − 2");
    await settled();
    expect([await text("#name"), await text("#order"), await text("#proof")]).toEqual([
      "D4",
      "8",
      "proved",
    ]);
    expect(await count("#roots .root")).toBe(4);
    expect(await text("#descent .step")).toContain("from S4");
    expect(await count("#lattice .diagram .choice")).toBe(10);
    expect(await count("#lattice .diagram > svg > path")).toBe(15);
    expect(await count("#radicals .katex .sqrt")).toBeGreaterThan(0);
    await page.click("summary");
    await page.waitForFunction(() => document.querySelector("textarea").value.includes("sqrt(2)"));
    await page.getByLabel("Field of one root").check();
    await settled();
    expect(await count("#lattice .diagram .choice")).toBe(3);
  });

  test("the arrows of each generator keep opposite roots opposite", async () => {
    await open("x^8 + 3");
    await settled();
    const options = await page.locator("#roots input").all();
    expect(options.length).toBeGreaterThan(1);
    for (const option of options) {
      await option.check();
      const arcs = await page.$$eval(".arrows path", (paths) =>
        paths.map((path) => path.getAttribute("d").slice(1).split(/[ Q]/).map(Number)),
      );
      expect(arcs.length).toBeGreaterThan(0);
      for (const arc of arcs) {
        expect(arcs.some((other) => other.every((c, i) => Math.abs(c + arc[i]) < 0.01))).toBe(true);
      }
    }
  });

  test("every example agrees with Node, and fits a phone", async () => {
    await open("x", "", { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });
    for (const { title, polynomial, field } of EXAMPLES) {
      await page.getByRole("link", { name: title }).tap();
      await page.waitForFunction((f) => document.querySelector("input").value === f, polynomial);
      await settled();
      const { order, label } = galoisGroup(polynomial, { field: field || "Q" });
      expect(await text("#order"), title).toBe(order.toLocaleString("en"));
      if (label) expect(await text(".label"), title).toBe(label);
      expect(await count(".katex-error, [data-state=failed]"), title).toBe(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), title).toBe(360);
    }
  });

  test.each([
    ["x^6 + x^3 + 1", 6],
    ["x^9 - 1", 9],
    ["x^17 - 1", 17],
  ])("the roots of %s, on the unit circle, are numbered", async (f, n) => {
    await open(f);
    await settled();
    expect([await count("#roots .root text"), await count("[data-state=failed]")]).toEqual([n, 0]);
  });

  test("no generator is drawn where the numbering is not known", async () => {
    await open("x^14 + x^2 + 3");
    await page.waitForSelector("#roots [data-state=failed]");
    expect(await text("#roots")).toContain("No generator is drawn");
    expect(await count("#roots .root")).toBe(14);
    expect(await count(".arrows *, .root text")).toBe(0);
  });

  test("markup stays text, typed or in a link", async () => {
    await open(MARKUP);
    expect(await text("#error code")).toContain("<img src=x");
    expect(await page.inputValue("#polynomial")).toBe(MARKUP);
    await enter(`x^2 + ${MARKUP}`);
    expect(await text("#error mark")).toBe("<");
    await page.goto(site.url + toFragment({ polynomial: "x^2 + 1", field: MARKUP }));
    await page.waitForSelector("#field[aria-invalid]");
    expect(await text("#error")).toContain("<img");
    expect(await count("#planted, main img")).toBe(0);
    expect(await page.title()).toBe("galoisjs");
  });

  test("bad input names its cause, and stays in its box", async () => {
    await open("x^3 - 2");
    await state("group", "done");
    for (const [input, cause] of [
      ["x^3 + (2", /bracket|"\)"|"\("/],
      ["(x+1)^(10^9)", /limit/],
      ["(".repeat(5000), /limit/],
      ["7", /constant/],
    ]) {
      await enter(input);
      expect(await text("#error p")).toMatch(cause);
      expect(await page.inputValue("#polynomial")).toBe(input);
      expect(await page.isVisible("#results")).toBe(false);
    }
    // The deepest nesting that is allowed must fit a worker's small stack.
    await enter(`x^3 + ${"0-1/-(".repeat(500)}2${")^-1".repeat(500)}`);
    expect(await text("#name")).toBe("S3");
    expect(await text("#error")).toBe("");
  });

  test("a busy worker is cancelled, and the keyboard alone goes on", async () => {
    await open(ENDLESS);
    await state("group", "working");
    await page.keyboard.press("Escape");
    expect(await text("#group [data-state=stopped]")).toContain("Cancelled");
    await page.click("#group button");
    await page.click("#cancel");
    await state("group", "stopped");
    expect(await page.isDisabled("#cancel")).toBe(true);
    await page.keyboard.press("/");
    await page.keyboard.type("x^3 - 1/2");
    await page.keyboard.press("Enter");
    expect(await text("#name")).toBe("S3");
    await settled();
    await page.focus(".diagram :checked");
    await page.keyboard.press("ArrowDown");
    expect(await text("#lattice dd")).toContain("K3, of degree 3");
  });

  test("a slow panel holds up nothing, and then asks", async () => {
    await open("x");
    await settled();
    await page.evaluate(() => {
      const post = Worker.prototype.postMessage;
      let held = 0;
      Worker.prototype.postMessage = function (request) {
        if (request.name !== "complexRoots" || held++ > 0) post.call(this, request);
      };
    });
    await enter("x^3 - 5");
    expect(await text("#name")).toBe("S3");
    for (const id of ["descent", "lattice", "radicals"]) await state(id, "done");
    await state("roots", "working");
    await page.evaluate(() => window.passTime());
    await page.click("#roots button:text('Compute it anyway')");
    await settled();
    expect(await count("#roots .root text")).toBe(3);
  });

  test("the copied link and the Back button each restore a query", async () => {
    await open("x^2 + 1", "", { permissions: ["clipboard-read", "clipboard-write"] });
    await page.fill("#field", "Q[a]/(a^2+3)");
    await enter("x^3 + 2");
    await page.click("#share");
    await page.waitForSelector("#notice:not(:empty)");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goBack();
    await page.waitForSelector("#name:has-text('C2')");
    await page.goto("about:blank");
    await page.goto(link);
    expect(await text("#name")).toBe("C3");
    await page.goto(`${site.url}#f=x^3+x+1`);
    await page.waitForSelector("#name:has-text('S3')");
  });
});
