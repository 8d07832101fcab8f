// Text that is no graph yet is never dropped, and the dialog runs the text that it shows.

import { button, expect, resultOf, test } from "./harness.js";
import { expectListed, newTab, paste, pick, press, reload, weightIs } from "./kept.js";

const SLIP = "A B 1\nB C 2\nC D thr";
const TABLE = "from,to,weight,minutes\nA,B,3,9\nB,C,4,2";
const drafts = (page) => page.locator("#drafts-list code");

for (const [opener, area] of [
  ["Your graph…", "#graph-text"],
  ["Edit", "#editor-text"],
]) {
  test(`two tabs each keep their own draft under ${opener}`, async ({ open, page }) => {
    await open();
    await press(page, opener);
    await page.locator(area).fill(SLIP);
    const other = await newTab(page);
    await press(other, opener);
    await expect(other.locator(area)).toHaveValue(SLIP);
    await other.locator(area).fill("X Y 1\nY Z tw");
    await page.locator(area).fill(`${SLIP}e`);
    for (const [tab, text] of [
      [page, `${SLIP}e`],
      [other, "X Y 1\nY Z tw"],
    ]) {
      await reload(tab);
      await press(tab, opener);
      await expect(tab.locator(area)).toHaveValue(text);
    }
    await other.locator(area).fill("X Y 1\nY Z 2");
    await press(other, opener === "Edit" ? "Done" : "Run on this graph");
    await expectListed(page, 1);
    await reload(page);
    await press(page, opener);
    await expect(page.locator(area)).toHaveValue(`${SLIP}e`);
  });
}

test("the list of drafts follows another tab, and two edits of one draft keep both", async ({ open, page }) => {
  await open();
  const other = await newTab(page);
  for (const tab of [page, other]) await press(tab, "Your graph…");
  await page.locator("#graph-text").fill("A B x");
  await expect(drafts(other)).toHaveText(["A B x"]);
  await press(other, "Delete", "Restore", "Open");
  await other.locator("#graph-text").fill("A B y");
  await expect(drafts(page)).toHaveText(["A B y"]);
  await page.locator("#graph-text").fill("A B z");
  await expect(page.locator("#graph-draft")).toContainText("also changed in another tab");
  await expect(drafts(other)).toHaveText(["A B z"]);
  await expect(drafts(page)).toHaveText(["A B y"]);
});

test("lines with a slip outlast a click on the picture, Undo and Done", async ({ open, page }) => {
  const player = await open();
  const text = page.locator("#editor-text");
  await press(page, "Edit");
  await text.fill(SLIP);
  await page.locator("#stage").click({ position: { x: 30, y: 30 } });
  await expect.poll(async () => (await resultOf(player)).n).toBe(9);
  await press(page, "Undo");
  await expect(text).toHaveValue(SLIP);
  await expect(page.locator("#editor-error")).toContainText("line 3");
  await press(page, "Done");
  await expect(page.locator("#notice")).toContainText(/not in the graph.*line 3.*Unfinished texts/);

  await press(page, "Edit");
  await expect(page.locator("#notice")).toBeHidden();
  await expect(text).toHaveValue(SLIP);
  await text.fill("A B 1\nB C 2\nC D 3");
  await press(page, "Done");
  await weightIs(player, 6);
  await press(page, "Your graph…");
  await expect(drafts(page)).toHaveCount(0);
});

for (const name of ["Clear", "Set them aside"]) {
  test(`“${name}” moves lines with a slip to the list, and says so`, async ({ open, page }) => {
    await open();
    await press(page, "Edit");
    await page.locator("#editor-text").fill(SLIP);
    await press(page, name);
    await expect(page.locator("#editor-error")).toContainText("Unfinished texts");
    await expect(page.locator("#editor-text")).not.toHaveValue(SLIP);
    await press(page, "Your graph…");
    await button(page.locator("#drafts"), "Open").click();
    await expect(page.locator("#graph-text")).toHaveValue(SLIP);
  });
}

test("corrected column roles outlast a keystroke, but not another table", async ({ open, page }) => {
  const player = await open();
  const text = page.locator("#graph-text");
  await press(page, "Your graph…");
  await text.fill(TABLE);
  await page.getByLabel("Role of minutes").selectOption("weight");
  await text.press("Control+End");
  await text.pressSequentially("0");
  await expect(page.locator("#import-rows")).toContainText("20");
  await expect(page.getByLabel("Role of minutes")).toHaveValue("weight");
  await press(page, "Run on this graph");
  await weightIs(player, 29);

  await press(page, "Your graph…", "Undo my corrections");
  await expect(page.getByLabel("Role of weight")).toHaveValue("weight");
  await page.getByLabel("Role of minutes").selectOption("weight");
  await text.fill("source,target,weight,year\nP,Q,5,1999");
  await press(page, "Run on this graph");
  await weightIs(player, 5);
});

for (const [what, bring, shown] of [
  ["a file", (page) => pick(page, "roads.csv", TABLE), TABLE],
  ["pasted text", (page) => paste(page, TABLE), TABLE],
  ["a file that is not UTF-8", (page) => pick(page, "roads.csv", Buffer.from(TABLE, "utf16le")), ""],
]) {
  test(`${what} takes the place of a draft, which stays in the list`, async ({ open, page }) => {
    const player = await open();
    await press(page, "Your graph…");
    await page.locator("#graph-text").fill(SLIP);
    await press(page, "Close");
    await bring(page);
    await weightIs(player, 7);
    await expect(page.locator("#notice")).toContainText("Unfinished texts");
    await press(page, "Show the rows");
    await expect(page.locator("#import-rows")).toContainText("minutes");
    await expect(page.locator("#graph-text")).toHaveValue(shown);
    await expect(drafts(page)).toHaveText(["A B 1 · B C 2 · C D thr"]);
  });
}
