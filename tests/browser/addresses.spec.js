// An address holds the whole position: a fresh page shows what the page that wrote it shows.

import { chooseExample, expect, picture, resultOf, test } from "./harness.js";
import { load, playerOf, press, weightIs } from "./kept.js";

const stateOf = (player) => player.evaluate((it) => it.state);

async function addressOf(page) {
  const fragment = String(new URLSearchParams(await stateOf(playerOf(page))));
  await expect(page).toHaveURL((url) => url.hash.slice(1) === fragment);
  return page.url();
}

/** The pointer and the focus are no part of a position, so the moves are made by script. */
async function view(page) {
  const player = playerOf(page);
  await resultOf(player);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return [await stateOf(player), ...(await picture(player))];
}

for (const start of [
  "algorithm=boruvka",
  "algorithm=boruvka&detail=steps&step=8",
  "algorithm=boruvka&detail=cycles&step=8",
  "algorithm=verify&example=long-road&detail=cycles&step=175",
  "algorithm=chong-han-lam&detail=cycles&step=300",
  "algorithm=boruvka&predict=",
]) {
  test(`a fresh page and a followed link both show each state after #${start}`, async ({ open, page }) => {
    const player = await open(start);
    const [fresh, following] = [await page.context().newPage(), await page.context().newPage()];
    await following.goto(page.url());
    for (let move = 0; move < (start.includes("predict") ? 1 : 6); move++) {
      await page.bringToFront();
      await player.evaluate((it) => it.next());
      const address = await addressOf(page);
      const shown = await view(page);
      await fresh.goto("about:blank");
      for (const other of [fresh, following]) {
        await other.bringToFront();
        await other.goto(address);
        await expect.poll(() => stateOf(playerOf(other))).toEqual(shown[0]);
        expect(
          (await view(other)).map((part, at) => at === 0 || part === shown[at]),
          address,
        ).not.toContain(false);
      }
    }
  });
}

test("a link undoes what the reader has changed since it was last followed", async ({ open, page }) => {
  const player = await open("algorithm=chong-han-lam&detail=steps&step=300&process=2");
  const [address, state] = [await addressOf(page), await stateOf(player)];
  expect(state.process).toBe("2");
  await player.evaluate((it) => it.setAttribute("view", "Schedule"));
  await player.evaluate((it) => it.next());
  await addressOf(page);
  await page.goto(address);
  await expect.poll(() => stateOf(player)).toEqual(state);
});

test("a link closes the editor, and what was half typed stays with its own graph", async ({ open, page }) => {
  const player = await open();
  await load(page, "a b 1");
  await press(page, "Edit");
  await page.locator("#editor-text").fill("a b 1\nb c 41");
  await page.evaluate(() => location.assign("#example=three-rounds"));
  await expect(page.locator("#edit-button")).toHaveAttribute("aria-pressed", "false");
  await expect.poll(async () => (await stateOf(player)).example).toBe("three-rounds");
  await chooseExample(page, "Your graph");
  await weightIs(player, 42);
});
