import { button, expect, picture, test } from "./harness.js";

const stage = async (player) => (await picture(player))[0];

test("a reader goes through the beats as stills, and ends on the true picture", async ({ open, page }) => {
  const player = await open("algorithm=edge-plugging&at=Plug");
  const [end, size] = [await stage(player), await page.locator("#stage").boundingBox()];
  const seen = new Set([end]);
  await button(page, "Replay").click();
  await page.locator("#motion-scrubber").fill("1");
  for (const caption of ["The two lists meet", "Two pointers swing", "All the others swing"]) {
    await button(page, "Still by still").click();
    await expect(page.locator("#beat")).toContainText(caption);
    seen.add(await stage(player));
    expect(await page.locator("#stage").boundingBox()).toEqual(size);
  }
  expect(seen.size).toBe(4);
  await page.locator("#motion-scrubber").fill("1");
  await expect(page.locator("#beat")).toBeEmpty();
  expect(await stage(player)).toBe(end);
});

test("a script plays on Next and on R, and the next key cuts it short", async ({ open, page }) => {
  const player = await open("algorithm=hooking&at=Minimum&speed=0.25");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.keyboard.press("r");
  await expect(page.locator("#beat")).toContainText("compares its edges");
  const step = await player.evaluate((it) => it.step);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("#beat")).toContainText("hooks along");
  expect(await player.evaluate((it) => it.step)).toBeGreaterThan(step);
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator("#beat")).toBeEmpty();
});
