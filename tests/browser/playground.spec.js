import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { useTestFont } from "./fonts.js";
import { BINARY, button, cli, expect, resultOf, saved, stepOf, test } from "./harness.js";
import { CONFLICT, MENDED, start, textOf, write } from "./playground.js";

test("a conflict is written, marked, mended and shared", async ({ open, page, site }) => {
  const player = await start(open, page);
  await write(page, CONFLICT);
  await button(page, "Run").click();
  await expect(page.locator("#slip")).toContainText(/Line 4: Processors 0, 1, .* all read A\[0\].* allows it is CREW/);
  await expect.poll(async () => (await page.locator(".cm-lintRange-error").allTextContents()).join("")).toBe("A[0]");
  await expect(page.locator("#narration")).toContainText("The run stops");
  await page.getByLabel("Machine model").selectOption("crew");
  await expect(page.locator("#slip")).toBeEmpty();
  await page.getByLabel("Machine model").selectOption("erew");
  await expect(page.locator("#slip")).toContainText("EREW forbids");
  await write(page, `model qrqw\n${CONFLICT}`);
  await expect(page.getByLabel("Machine model")).toHaveValue("qrqw");

  await write(page, MENDED);
  await button(page, "Run").click();
  await expect.poll(() => stepOf(player)).toBe(4);
  await expect(page.locator("#slip")).toBeEmpty();
  const result = await resultOf(player);
  expect(new Set(result.output.B)).toEqual(new Set([result.output.A[0]]));
  await button(page, "Share").click();
  const [link, snippet] = [await page.locator("#link").inputValue(), await page.locator("#snippet").inputValue()];
  expect(link).toContain("program=1.");
  await page.evaluate(() => localStorage.clear());
  await start(open, page, link.slice(`${site}playground.html`.length));
  expect([await textOf(page), await resultOf(player), await stepOf(player)]).toEqual([MENDED, result, 4]);

  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  expect(await resultOf(await open(snippet))).toEqual(result);
  expect(fetched.filter((url) => url.includes("playground"))).toEqual([]);
});

test("the running line is lit, and a breakpoint stops a run there", async ({ open, page }) => {
  const player = await start(open, page, "#program=boruvka");
  await button(page, "Next").click();
  await expect(page.locator(".running")).toContainText('span "Prepare"');
  await page.locator(".cm-line", { hasText: "sort(order" }).click();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("F9");
  await player.evaluate((it) => it.seek(0));
  await button(page, "Run").click();
  await expect(page.locator(".running")).toContainText("for v in 0..n pardo");
  await expect(page.locator("#path")).toHaveText(/Prepare\s+›\s+Line 14/);
  await button(page, "Run").click();
  await expect.poll(() => player.evaluate((it) => it.step === it.steps)).toBe(true);
  expect((await resultOf(player)).forest).toEqual(cli("run", "boruvka", "--example", "eight-towns").forest);
});

test("a program that cannot be read or never ends gets its line, and its text outlasts a reload", async ({
  open,
  page,
}) => {
  await start(open, page);
  for (const [text, message] of [
    ["x = 1\nwhile x do\n  x = 1", "Line 3: this passes the limit of 50,000 statements"],
    ["procedure p(k)\n  p(k + 1)\np(0)", "Line 2: this passes the limit of 100 calls"],
    [`x = ${"(".repeat(95)}1${")".repeat(95)} / 0`, "Line 1: this divides by zero"],
    ["shared A[1000000000]", "Line 1: this passes the limit of 65,536 cells"],
    ["input A[n]\nif A[0] = 1 then", "To compare, write =="],
  ]) {
    await write(page, text);
    await expect(page.locator("#slip")).toContainText(message);
  }
  await page.reload();
  await expect.poll(() => textOf(page)).toBe("input A[n]\nif A[0] = 1 then");
  await page.getByLabel("Program", { exact: true }).selectOption({ label: "Broadcast" });
  await expect(page.locator("#narration")).toContainText("Gives every cell");
  await page.getByLabel("Program", { exact: true }).selectOption({ label: "Sum" });
  await expect(page.locator("#programs optgroup").last()).toContainText("Sum");
});

test("a program that is stored under version 1 opens, and a link does not overwrite it", async ({ open, page }) => {
  await start(open, page);
  await page.evaluate((text) => {
    localStorage.setItem("pram-mst:program:From a link", JSON.stringify({ version: 1, name: "From a link", text }));
    localStorage.setItem("pram-mst:last-program", "From a link");
  }, MENDED);
  await start(open, page);
  expect(await textOf(page)).toBe(MENDED);
  await start(open, page, "#program=1.eJyrULBVMAQABAUBJw");
  expect(await textOf(page)).toBe("x = 1");
  await write(page, "x = 2");
  await page.getByLabel("Program", { exact: true }).selectOption({ label: "From a link" });
  await expect.poll(() => textOf(page)).toBe(MENDED);
  await open("playground.html#program=1.eJyr", { lazy: true });
  await expect(page.locator("#report")).toContainText("cut short");
});

test("the course leads to each challenge, and one is failed and then solved", async ({ open, page }) => {
  await open("course.html", { lazy: true });
  const links = await page.locator('a[href*="#challenge="]').evaluateAll((all) => all.map((it) => it.hash));
  for (const link of links) {
    await start(open, page, link);
    await expect(button(page, "Check")).toBeVisible();
  }
  expect(new Set(links).size).toBe(await page.locator('optgroup[label="Challenges"] option').count());
  await start(open, page, "#challenge=tell-everyone");
  await button(page, "Check").click();
  await expect(page.locator("#report")).toContainText(/Not yet.*both read A\[0\]/);
  await button(page, "Show this run").click();
  await expect(page.locator("#narration")).toContainText("Processors 0 and 1 both read");
  await write(page, MENDED);
  await button(page, "Check").click();
  await expect(page.locator("#report")).toContainText("Solved.");
  await expect(page.locator('optgroup[label="Challenges"] option').first()).toContainText("✓");
});

test("no line of an example or a challenge wraps on a laptop", async ({ open, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await start(open, page);
  const wrapped = [];
  const count = await page.locator("#programs option").count();
  expect(count).toBeGreaterThan(16);
  for (let index = 0; index < count; index++) {
    await page.locator("#programs").selectOption({ index });
    const lines = await page
      .locator(".cm-line")
      .evaluateAll((all) => all.map((it) => [it.offsetHeight, it.textContent]));
    const lowest = Math.min(...lines.map(([height]) => height));
    wrapped.push(...lines.filter(([height]) => height > 1.5 * lowest));
  }
  expect(wrapped).toEqual([]);
});

test("neither the playground nor the page for lecturers is wider than a phone", async ({ open, page }) => {
  await useTestFont(page);
  await page.setViewportSize({ width: 360, height: 740 });
  const overflow = () =>
    page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  await start(open, page, "#challenge=depths");
  expect(await overflow()).toBe(0);
  await open("lecture.html", { lazy: true });
  expect(await overflow()).toBe(0);
});

test("the plot has the command line's costs", async ({ open, page }) => {
  await start(open, page);
  await button(page, "Plot the cost").click();
  const { time, work } = cli("exec", "--example", "sum", "--set", "n=1024");
  await expect(page.locator("#report td:last-child")).toHaveText(
    [1024, time, work].map((it) => it.toLocaleString("en")),
  );
  await expect(page.locator("#report svg")).toBeVisible();
});

test("a program is embedded by its text and exported like any run, and its words stay text", async ({ open, page }) => {
  const text = '# <img src=x onerror=alert(1)>\ninput A[n]\nspan "<b>\\input{x}"\n  A[0] = 11\n';
  const player = await open(`<pram-mst><script type="text/x-pram">${text}</script></pram-mst>`);
  await expect(page.locator("#narration")).toContainText("<img src=x");
  await button(page, "Share").click();
  const tex = await saved(page, () => button(page, "Beamer").click());
  expect([tex.includes("textbackslash{}input"), tex.includes("\\input{x}")]).toEqual([true, false]);
  const [file, exported] = ["mine.pram", "mine.html"].map((name) => test.info().outputPath(name));
  writeFileSync(file, text);
  spawnSync(BINARY, ["export", file, "-o", exported]);
  const result = await resultOf(player);
  await page.goto(pathToFileURL(exported).href);
  expect(await resultOf(player)).toEqual(result);
});
