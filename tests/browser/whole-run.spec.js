import { expect, press, stepOf, test } from "./harness.js";

test("the picture of a run takes the room, zooms, goes where it is clicked, and opens from its link", async ({
  page,
  open,
}) => {
  const player = await open("algorithm=boruvka");
  const stage = page.locator("#stage");
  const zoom = () => player.evaluate((it) => it.state.zoom);
  const before = await stage.boundingBox();
  await press(player, "Whole run");
  await expect(page.locator("#marks")).toContainText("writes");
  const { x, y, width, height } = await stage.boundingBox();
  expect(width * height).toBeGreaterThan(1.5 * before.width * before.height);

  await page.mouse.click(x + width / 3, y + height / 2);
  expect(await stepOf(player)).toBeGreaterThan(0);
  await page.mouse.wheel(0, -150);
  await expect.poll(zoom).toMatch(/^\d+-\d+$/);
  for (const key of ["i", "Shift+ArrowRight"]) {
    const old = await zoom();
    await page.keyboard.press(key);
    expect(await zoom()).not.toBe(old);
  }
  const state = await player.evaluate((it) => it.state);

  await open(String(new URLSearchParams(state)));
  expect(await player.evaluate((it) => it.state)).toEqual(state);
  await page.keyboard.press("0");
  expect(await zoom()).toBeUndefined();
});
