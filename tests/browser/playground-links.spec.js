// In the playground, an address names one thing, and a report belongs to the inputs on show.

import { button, expect, stepOf, test } from "./harness.js";
import { choose, MENDED, start, textOf, write } from "./playground.js";

const hashOf = (page) => new URL(page.url()).hash;

test("a plot or a verdict goes with its model or its text", async ({ open, page }) => {
  await start(open, page, "#challenge=any-zero");
  const report = page.locator("#report");
  for (const [name, model, sign] of [
    ["Plot the cost", "crew", report.locator("svg")],
    ["Check", "qrqw", report.locator("b")],
  ]) {
    await button(page, name).click();
    await button(page, "Next").click();
    await expect(sign).toBeVisible();
    await page.getByLabel("Machine model").selectOption(model);
    await expect(report).toBeEmpty();
    await button(page, name).click();
    await expect(sign).toBeVisible();
    await page.locator(".cm-line").first().click();
    await page.keyboard.type(" ");
    await expect(report).toBeEmpty();
  }
});

test("a verdict stays while its failed run is shown", async ({ open, page }) => {
  await start(open, page, "#challenge=tell-everyone");
  await button(page, "Check").click();
  await button(page, "Show this run").click();
  await expect(page.locator("#narration")).toContainText("both read");
  await expect(page.locator("#report")).toContainText("Not yet.");
});

test("a challenge and breakpoints are in the address and in the shared link", async ({ open, page }) => {
  const player = await start(open, page, "#challenge=tell-everyone");
  await write(page, MENDED);
  await page.locator(".cm-line", { hasText: "B[0] = A[0]" }).click();
  await page.keyboard.press("F9");
  await button(page, "Run").click();
  await expect(page).toHaveURL(/breakpoints=3&.*step=1/);
  await button(page, "Share").click();
  const shared = new URL(await page.locator("#link").inputValue()).hash;
  for (const hash of [hashOf(page), shared]) {
    await page.evaluate(() => localStorage.clear());
    await start(open, page, hash);
    await expect(button(page, "Check")).toBeVisible();
    await expect(page.locator(".breakpoint:visible")).toHaveCount(1);
    await player.evaluate((it) => it.seek(0));
    await button(page, "Run").click();
    await expect.poll(() => stepOf(player)).toBe(1);
  }
  await choose(page, "Broadcast");
  await expect(page).not.toHaveURL(/breakpoints|challenge/);
});

test("an unknown challenge is named", async ({ open, page }) => {
  await start(open, page, "#challenge=nowhere");
  await expect(page.locator("#report")).toContainText("There is no challenge called “nowhere”");
  await expect(button(page, "Check")).toBeHidden();
});

test("a broken copy of an example does not take over the example's address", async ({ open, page }) => {
  const player = await start(open, page);
  await expect(page).toHaveURL(/program=/);
  const [address, example] = [hashOf(page), await textOf(page)];
  await write(page, "x = ");
  await expect(page.locator("#earlier-run")).toBeVisible();
  await start(open, page, address);
  expect(await textOf(page)).toBe(example);

  await page.locator("#programs").selectOption({ index: (await page.locator("#programs option").count()) - 2 });
  await expect.poll(() => textOf(page)).toBe("x = ");
  await expect(player, "the example's run is not the copy's").toBeHidden();
  await expect(page).not.toHaveURL(/program=/);
});

test("a linked copy does not take over its challenge's address", async ({ open, page }) => {
  await start(open, page, "#challenge=tell-everyone");
  const starting = await textOf(page);
  await start(open, page, "#challenge=tell-everyone&program=1.eJyrULBVMAQABAUBJw");
  await write(page, "x = 2");
  await start(open, page, "#challenge=tell-everyone");
  expect(await textOf(page)).toBe(starting);
  await choose(page, "From a link");
  await expect.poll(() => textOf(page)).toBe("x = 2");
  await expect(button(page, "Check")).toBeVisible();
});

test("a warning stands at its line for as long as its text is there", async ({ open, page }) => {
  await start(open, page);
  const ring = "shared next[4]\nshared rank[4]\nfor i in 0..4 pardo\n  next[i] = (i + 1) mod 4\nrank_list(rank, next)";
  for (const [text, warning, underlined] of [
    ["input A[n]\nshared A[n]", "Warning, line 2: this makes a new array", "A"],
    [ring, "Warning, line 5: following next from 0 leads back to 0", "next"],
  ]) {
    await write(page, text);
    await expect(page.locator("#warnings")).toContainText(warning);
    await expect(page.locator(".cm-lintRange-warning")).toHaveText(underlined);
    await expect(page.locator("#notice")).toBeHidden();
  }
  await write(page, MENDED);
  await expect(page.locator("#warnings, .cm-lintRange-warning")).toHaveCount(0);
});

test("an embedded program's warning is shown above it", async ({ open, page }) => {
  await open(`<pram-mst><script type="text/x-pram">input A[n]\nshared A[n]</script></pram-mst>`);
  await expect(page.locator("#notice")).toContainText("Warning: line 2: this makes a new array");
});
