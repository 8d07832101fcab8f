// Switching a safeguard off, and on again.

import { button, expect, press, test } from "./harness.js";

test("a safeguard is switched off and on in the player, which keeps its place and its link", async ({ open, page }) => {
  await open("algorithm=boruvka&example=eight-towns&at=Round 1/Hook");
  await expect(page.locator("#safeguards")).toHaveCount(0);
  await press(page, "Break it");
  await expect(page.locator("#soundness")).toContainText("Flawed run");
  await expect(page.locator("#path")).toContainText("Hook");
  await expect(page).toHaveURL(/flaw%3Dparents-parent/);
  await button(page, "Next").click();
  await expect(page.locator("#because")).toContainText("With the safeguard");

  await page.getByRole("switch").click();
  await expect(page.locator("#what")).toContainText("Done: the minimum spanning tree");
  await expect(page.locator("#soundness")).toHaveText("Sound run.");
});

test("a figure that shows only its picture is marked, and has its own flaw's switch", async ({ open, page }) => {
  const player = await open(`<pram-mst algorithm="johnson-metaxas" example="no-rest" panels="stage"></pram-mst>`);
  await expect(page.locator("#soundness")).toBeVisible();
  await expect(page.getByRole("switch")).toHaveCount(1);
  expect(await player.evaluate(({ result }) => [result.flaw, result.wrong])).toEqual(["no-rest", true]);
});

test("an open question is asked of the flawed run, and the keys work from its switch", async ({ open, page }) => {
  const player = await open("algorithm=chong-han-lam&example=no-threshold&set=flaw%3Dnone&why=edge 0");
  await expect(page.locator("#because")).toContainText(/cut property|cycle property/);
  const { why } = await player.evaluate((it) => it.state);
  await page.getByRole("switch").click();
  await expect(page.locator("#soundness")).toContainText("Flawed run");
  await expect.poll(() => player.evaluate((it) => it.state.why)).toBe(why);
  await page.keyboard.press("Home");
  await expect(page.locator("#path")).toHaveText("The input");
});
