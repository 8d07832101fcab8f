import { button, choose, cli, expect, fixture, picture, press, resultOf, stepOf, test } from "./harness.js";

test("a pasted graph runs; a bad line is named, and the graph and the text stay", async ({ open, page }) => {
  const player = await open();
  const paste = async (text) => {
    await press(page, "Your graph…");
    await page.getByLabel("Edge list", { exact: true }).fill(text);
    await page.getByRole("button", { name: "Run on this graph" }).click();
  };
  await paste("y <b>x</b> 2\n<b>x</b> z -1");
  await expect(page.locator("#notice")).toContainText("3 vertices, 2 edges and 1 component.");
  await player.evaluate((it) => it.next());
  await expect(page.locator("#narration")).toContainText("<b>x</b>");

  await paste("a b 1\nb c heavy");
  await expect(page.locator("#graph-error")).toHaveText("line 2: the weight heavy is not a number");
  await expect(page.getByLabel("Edge list", { exact: true })).toHaveValue("a b 1\nb c heavy");
  expect(await player.evaluate((it) => it.ready.then(() => it.result.weight))).toBe(1);
});

test("an opened file gives the command line's result and scrubs from start to end", async ({ open, page }) => {
  const player = await open();
  await page.locator("#graph-file").setInputFiles(fixture("points-150.txt"));
  await expect(page.locator("#notice")).toContainText("150 vertices");
  const expected = cli("run", "boruvka", fixture("points-150.txt"), "--params", "classroom");
  expect(await player.evaluate((it) => it.result)).toEqual(expected);

  const { x, y, width } = await page.locator("#timeline").boundingBox();
  await page.mouse.move(x + 1, y + 20);
  await page.mouse.down();
  const steps = [];
  for (let tenth = 0; tenth <= 10; tenth++) {
    await page.mouse.move(x + (width * tenth) / 10, y + 20);
    steps.push(await stepOf(player));
  }
  await page.mouse.up();
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
  expect(new Set(steps).size).toBeGreaterThan(5);
  expect([steps[0], steps.at(-1)]).toEqual([0, expected.steps]);
});

test("a long recording shows progress and can be cancelled", async ({ open, page }) => {
  const player = await open();
  const cancelled = await player.evaluate(async (it) => {
    const lines = Array.from(
      { length: 20000 },
      (_, k) => `${k % 2000} ${(k * k + 7 * k + 1) % 1999} ${(k * 31) % 1000}`,
    );
    const loading = it.load(lines.join("\n"));
    const notice = it.shadowRoot.getElementById("notice");
    while (notice.className !== "progress") await new Promise(setTimeout);
    it.shadowRoot.getElementById("cancel").click();
    await loading;
    return it.result.n;
  });
  expect(cancelled).toBe(8);
  await expect(page.locator("#example")).toHaveText("Eight towns");
});

test("the stage pans, zooms and fits again", async ({ open, page }) => {
  const player = await open();
  const stage = async () => (await picture(player))[0];
  const fitted = await stage();
  for (const gesture of [
    () => page.locator("#stage").dragTo(page.locator("#stage"), { sourcePosition: { x: 5, y: 250 } }),
    () =>
      page
        .locator("#stage")
        .hover()
        .then(() => page.mouse.wheel(0, -200)),
  ]) {
    await gesture();
    await page.mouse.move(0, 0);
    await expect.poll(async () => (await stage()) !== fitted).toBe(true);
    await press(page, "Show all of the picture");
    await expect.poll(async () => (await stage()) === fitted).toBe(true);
  }
});

test("a tree proposed by clicking edges ends on the swap that improves it", async ({ open, page }) => {
  const player = await open("algorithm=verify&example=or-of-bits");
  await press(page, "Your tree…");
  await choose(page, "edge v1–v7");
  await expect(page.locator("#narration")).toContainText("the tree has the cycle v1–v2–v3");
  await choose(page, "edge v3–v4");
  await page.getByRole("button", { name: "Verify it" }).click();
  await player.evaluate((it) => it.seek(1e6));
  expect(await player.evaluate((it) => it.result.violations)).toEqual([{ edge: 2, heaviest: 3 }]);
  await expect(page.locator("#narration")).toContainText("v3–v4 (4) is lighter than v4–v5 (11)");
  await expect(page).toHaveURL(/tree=0\+1\+3\+4\+5\+6/);
});

test("a generator makes a graph of the size that is asked for", async ({ open, page }) => {
  const player = await open();
  await press(page, "Your graph…");
  await page.getByLabel("Family").selectOption("complete");
  await page.locator("#family-size").fill("6");
  await button(page, "Generate").click();
  await expect.poll(async () => (await resultOf(player)).m).toBe(15);
});
