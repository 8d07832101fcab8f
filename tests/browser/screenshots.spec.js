// The look of the front page and the player. After a change that is meant, run these with `--update-snapshots`.

import { expect, test } from "./harness.js";

test.skip(process.platform !== "linux", "other systems draw letters differently");

const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 390, height: 720 };
const SECOND_ROUND = "algorithm=boruvka&example=eight-towns&at=Round 2";

for (const [name, address, viewport, colorScheme] of [
  ["front-page", "index.html", LAPTOP, "light"],
  ["front-page-phone", "index.html", PHONE, "dark"],
  ["player", SECOND_ROUND, LAPTOP, "light"],
  ["player-phone", SECOND_ROUND, PHONE, "dark"],
]) {
  test(`${name} looks as it did`, async ({ open, page }) => {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    const player = await open(address, { lazy: true });
    await player.evaluate((it) => it.ready);
    // Enough for the edges of letters to differ between versions of Chromium, and less than a button's area.
    await expect(page).toHaveScreenshot(`${name}.png`, { maxDiffPixels: 300, threshold: 0.3 });
  });
}
