import { button, choose, chooseExample, expect, picture, press, resultOf, saved, test } from "./harness.js";

const SPOTS = [
  { x: 150, y: 120 },
  { x: 600, y: 150 },
  { x: 350, y: 420 },
];

async function startAfresh(page) {
  await press(page, "Edit");
  await button(page, "Clear").click();
}

test("a graph that is drawn runs, and is whole after a reload", async ({ open, page }) => {
  const player = await open();
  const click = (nth) => page.locator("#stage").click({ position: SPOTS[nth] });
  await startAfresh(page);
  for (const nth of [0, 1, 2]) await click(nth);
  for (const [u, v, weight] of [
    [0, 1, "7"],
    [1, 2, "2.5"],
    [2, 0, "-1"],
  ]) {
    await click(u);
    await click(v);
    await page.keyboard.type(weight);
    await page.keyboard.press("Enter");
  }
  await click(2);
  await page.locator("#label").fill("Mo i Rana");
  await page
    .locator("#stage")
    .dragTo(page.locator("#stage"), { sourcePosition: SPOTS[0], targetPosition: { x: 300, y: 80 } });
  await expect(page.locator("#editor-text")).toHaveValue(/A B 7\nB "Mo i Rana" 2.5\n"Mo i Rana" A -1/);
  await button(page, "Done").click();
  await page.mouse.move(0, 0);
  const result = await resultOf(player);
  expect([result.n, result.m, result.weight]).toEqual([3, 3, 1.5]);
  await player.evaluate((it) => it.seek(it.steps));
  const [stage] = await picture(player);

  await expect(page).toHaveURL(/step=/);
  await page.reload();
  expect(await resultOf(player)).toEqual(result);
  await expect.poll(async () => (await picture(player))[0] === stage).toBe(true);

  // The bare address opens on the example, with the graph still in the menu.
  await open();
  await chooseExample(page, "Your graph");
  expect(await resultOf(player)).toEqual(result);
});

test("the keyboard alone draws, deletes, undoes and redoes", async ({ open, page }) => {
  const player = await open();
  await startAfresh(page);
  await player.focus();
  for (const key of ["n", "n"]) await page.keyboard.press(key);
  await choose(page, "vertex A");
  await choose(page, "vertex B");
  await page.keyboard.type("4");
  await page.keyboard.press("Enter");
  const weights = [(await resultOf(player)).weight];
  for (const key of ["Delete", "Control+z", "Control+y"]) {
    await page.keyboard.press(key);
    weights.push((await resultOf(player)).weight);
  }
  expect(weights).toEqual([4, 0, 4, 0]);
});

test("the text view changes the graph, keeps a mistake on show, and saves", async ({ open, page }) => {
  const player = await open();
  await press(page, "Edit");
  await page.locator("#editor-text").fill("A B 1\nB Z 2");
  await expect.poll(async () => (await resultOf(player)).weight).toBe(3);
  await page.locator("#editor-text").fill("A B 1\nB Z two");
  await expect(page.locator("#editor-error")).toContainText("line 2");
  await expect(page.locator("#editor-text")).toHaveValue("A B 1\nB Z two");
  const file = JSON.parse(await saved(page, () => page.locator("#save").selectOption("json")));
  expect([file.version, file.links.length, typeof file.nodes[2].x]).toEqual([1, 2, "number"]);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("taps add vertices and join them @chromium", async ({ open, page }) => {
    const player = await open();
    await startAfresh(page);
    for (const nth of [0, 1, 0, 1]) await page.locator("#stage").tap({ position: SPOTS[nth] });
    expect(await resultOf(player)).toMatchObject({ n: 2, m: 1 });
  });
});
