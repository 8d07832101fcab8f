import { button, chooseExample, cli, expect, LESSONS, resultOf, test } from "./harness.js";

const focused = (page) => page.locator("#gallery .card:focus b");

test("the gallery has every algorithm in the course's order, and paints each its own picture", async ({
  open,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 720 });
  await open();
  await page.locator("#algorithm").click();
  const cards = page.locator("#gallery .card");
  await expect(cards).toHaveCount(cli("list").algorithms.length);
  await expect(page.locator("#gallery h3")).toHaveCount(LESSONS.length - 1);
  await expect(page.locator('#gallery [value="boruvka"] canvas')).toHaveAttribute("data-painted");
  await expect(cards.last().locator("canvas")).not.toHaveAttribute("data-painted");

  await page.setViewportSize({ width: 1366, height: 1600 });
  await expect(page.locator("#gallery canvas:not([data-painted])")).toHaveCount(0);
  const pictures = await page.locator("#gallery canvas").evaluateAll((all) => all.map((it) => it.toDataURL()));
  expect(new Set(pictures).size).toBe(pictures.length);
});

test("the keyboard chooses in the gallery, and gets its focus back", async ({ open, page }) => {
  const player = await open("step=3");
  await page.locator("#algorithm").press("Enter");
  await expect(focused(page)).toHaveText("Borůvka");
  for (const [key, title] of [
    ["ArrowRight", "Hooking"],
    ["ArrowUp", "Pointer jumping on a tree"],
    ["End", "Euler circuit"],
  ]) {
    await page.keyboard.press(key);
    await expect(focused(page)).toHaveText(title);
  }
  await page.keyboard.press("Escape");
  await expect(page.locator("#algorithm")).toBeFocused();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  expect(await player.evaluate((it) => it.ready.then(() => it.step))).toBe(3);

  await page.keyboard.press("Enter");
  await page.keyboard.type("euler t");
  await page.keyboard.press("Enter");
  expect((await resultOf(player)).algorithm).toBe("euler-tour");
  await expect(page.locator("#algorithm")).toBeFocused();
  await expect(page.locator("#algorithm")).toHaveText("Euler tour");
});

test("the examples lead to a flaw, back to the element's graph, and to a graph of one's own", async ({
  open,
  page,
}) => {
  const player = await open('<pram-mst><script type="text/plain">A B 1\nB C 2</script></pram-mst>');
  await chooseExample(page, "parents-parent");
  await expect(page.locator("#example")).toContainText("Flawed");
  await chooseExample(page, "Your graph");
  expect((await resultOf(player)).weight).toBe(3);
  await chooseExample(page, "Your own graph…");
  await expect(page.locator("#graph-text")).toBeVisible();
  await button(page, "Close").click();
  await chooseExample(page, "Draw or edit");
  await expect(page.locator("#editor-text")).toBeVisible();
});
