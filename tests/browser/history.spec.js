import { button, choose, expect, saved, stepOf, test } from "./harness.js";

test("a click on an edge leads to its deciding moment, which a link and a figure keep", async ({ open, page }) => {
  const player = await open("algorithm=boruvka&example=eight-towns");
  const narration = player.locator("#narration");
  await player.focus();
  await choose(page, "edge A–B");
  await player.locator("#ask-why").click();
  await expect(player.locator("#history .deciding")).toHaveAttribute("aria-current", "true");
  await expect(narration).toContainText("A–B");
  await expect(narration).toContainText(/cut property|cycle property/);
  const [told, step] = [await narration.textContent(), await stepOf(player)];

  await button(player, "Share").click();
  expect(await saved(page, () => button(player, "SVG").click())).toMatch(/lightest|heaviest/);

  await open(String(new URLSearchParams(await player.evaluate((it) => it.state))));
  await expect(narration).toHaveText(told);
  expect(await stepOf(player)).toBe(step);
});
