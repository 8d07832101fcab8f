// What is on show belongs to the inputs on show.

import { button, choose, chooseExample, expect, resultOf, test } from "./harness.js";
import { load, press } from "./kept.js";

test("a tree that is not minimum is still the one verified after an edit", async ({ open, page }) => {
  const player = await open("algorithm=verify");
  await load(page, "a b 1\nb c 2\na c 9\nc d 4");
  await player.evaluate((it) => it.setAttribute("tree", "1 2 3"));
  const { violations } = await resultOf(player);
  expect(violations).toEqual([{ edge: 0, heaviest: 2 }]);
  await press(page, "Edit");
  await choose(page, "edge c–d");
  await page.keyboard.press("F2");
  await page.keyboard.type("5");
  await press(page, "Done");
  await expect(page.locator("#editor-text")).toBeHidden();
  expect((await resultOf(player)).violations).toEqual(violations);
  await expect(page).toHaveURL(/tree=1\+2\+3/);
});

for (const [how, change] of [
  ["the menu", (page) => chooseExample(page, "three-rounds")],
  ["a new text", (page) => load(page, "a b 1\nb c 2\nc d 3")],
]) {
  test(`a range does not outlast its graph, when ${how} brings another`, async ({ open, page }) => {
    const player = await open("example=eight-towns&range=9-12");
    await change(page);
    await resultOf(player);
    expect(await player.evaluate((it) => [it.step, it.state.range])).toEqual([0, undefined]);
    await expect(button(page, "Next")).toBeEnabled();
  });
}
