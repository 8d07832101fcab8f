// The lemmas beside the outline and in their tab.

import { readFile } from "node:fs/promises";
import { button, chooseAlgorithm, chooseExample, expect, press, test } from "./harness.js";

test("a lemma opens from its scene, and the reader's pair travels in the link and the figure", async ({
  open,
  page,
}) => {
  const player = await open("algorithm=verify&example=long-road&at=Join");
  await expect(page.locator("#lemma-line")).toContainText("Between A and T");
  await page.locator("#lemma-line button").first().press("Enter");
  await expect(page.locator("#what")).toContainText("Lemma 1 holds here");
  await press(page, "Lemmas");
  await page.getByLabel("The other vertex").selectOption({ label: "E" });
  await expect(page.locator("#what")).toContainText("Between A and E, the given tree’s heaviest edge is D–E (8)");
  await expect(page).toHaveURL(/lemma=lemma-1&pair=A%2CE/);
  await page.reload();
  await player.evaluate((it) => it.setWeight(0, 99));
  await expect(page.locator("#what")).toContainText(/Between A and E.*\(99\)/);
  await button(page, "Share").click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "SVG").click()]);
  expect(await readFile(await download.path(), "utf8")).toContain("Lemma 1 holds here. Between A and E");
  await page.keyboard.press("Escape");
  await button(page, "Next").click();
  await expect(page).not.toHaveURL(/lemma=/);
});

test("with a safeguard off, the bar leads to the lemma that fails first", async ({ open, page }) => {
  await open("algorithm=chong-han-lam&example=no-threshold");
  await button(page, "First to fail: R2").click();
  await expect(page.locator("#what")).toContainText("R2 fails here");
  await page.getByRole("switch").click();
  await expect(page.locator("#soundness")).toHaveText("Sound run.");
  await expect(page.locator("#first-failure")).toHaveCount(0);
});

test("the tab stays open for another graph, and gives way where there are no lemmas", async ({ open, page }) => {
  const player = await open("algorithm=boruvka");
  const tabAfter = async (choose, value) => {
    await choose(page, value);
    return player.evaluate((it) => it.ready.then(() => it.state.tab));
  };
  await press(page, "Lemmas");
  expect(await tabAfter(chooseExample, "three-rounds")).toBe("lemmas");
  expect(await tabAfter(chooseAlgorithm, "prefix-sums")).toBeUndefined();
});
