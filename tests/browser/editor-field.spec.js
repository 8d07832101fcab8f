// The editor's field counts on Enter or on leaving it, and not at each keystroke.

import { choose, expect, test } from "./harness.js";
import { load, press, weightIs } from "./kept.js";

const SPOTS = [
  { x: 150, y: 120 },
  { x: 600, y: 150 },
];
const text = (page) => page.locator("#editor-text");

async function typeOver(page, what, value) {
  await choose(page, what);
  await page.keyboard.press("F2");
  await page.keyboard.type(value);
}

async function editRoad(open, page) {
  const player = await open();
  await load(page, "Oslo Bergen 7");
  await press(page, "Edit");
  return player;
}

test("a refused weight or name leaves the old one, and says so", async ({ open, page }) => {
  const player = await editRoad(open, page);
  await typeOver(page, "edge", "2,5");
  await page.keyboard.press("Enter");
  await expect(page.locator("#editor-error")).toContainText("The weight stays “7”");
  await expect(page.locator("#label")).toHaveValue("7");
  await page.keyboard.press("Escape");
  await typeOver(page, "vertex Bergen", "Oslo");
  await expect(text(page)).toHaveValue(/Oslo Bergen 7/);
  await press(page, "Done");
  await expect(page.locator("#notice")).toContainText("The name stays “Bergen”");
  await weightIs(player, 7);
});

test("a typed value is one undo step, Escape drops it, and Tab and Done take it", async ({ open, page }) => {
  const player = await editRoad(open, page);
  await typeOver(page, "edge", "450");
  await page.keyboard.press("Tab");
  await weightIs(player, 450);
  await press(page, "Undo");
  await weightIs(player, 7);
  await typeOver(page, "edge", "99");
  await page.keyboard.press("Escape");
  await expect(text(page)).toHaveValue(/Oslo Bergen 7/);
  await page.locator("#label").fill("12");
  await press(page, "Done");
  await weightIs(player, 12);
});

test("Ctrl+Z and Delete work just after an edge is drawn, and edit the text once there is some", async ({
  open,
  page,
}) => {
  await open();
  const click = (nth) => page.locator("#stage").click({ position: SPOTS[nth] });
  await press(page, "Edit", "Clear");
  for (const nth of [0, 1]) await click(nth);
  for (const key of ["Control+z", "Delete"]) {
    for (const nth of [0, 1]) await click(nth);
    await expect(text(page)).toHaveValue(/A B 1/);
    await page.keyboard.press(key);
    await expect(text(page)).not.toHaveValue(/A B 1/);
  }
  for (const nth of [0, 1]) await click(nth);
  for (const key of ["3", "4", "Home", "Delete", "Enter"]) await page.keyboard.press(key);
  await expect(text(page)).toHaveValue(/A B 4/);
});

for (const action of ["click", "tap"]) {
  test.describe(() => {
    test.use({ hasTouch: action === "tap" });

    test(`a name goes to the vertex that it was typed for, after a ${action} on another`, async ({ open, page }) => {
      await open();
      const touch = (nth) => page.locator("#stage")[action]({ position: SPOTS[nth] });
      await press(page, "Edit", "Clear");
      for (const nth of [0, 1, 0]) await touch(nth);
      await page.locator("#label").fill("Oslo");
      await touch(1);
      await expect(text(page)).toHaveValue(/Oslo B 1/);
    });
  });
}
