// The playground's stored programs: two tabs, deletion, and what earlier releases stored.

import { readFileSync } from "node:fs";
import { button, expect, fixture, resultOf, test } from "./harness.js";
import { choose, start, textOf, write } from "./playground.js";

const released = (name) => JSON.parse(readFileSync(fixture(`released/${name}`), "utf8"));
const ownNames = (page) => page.locator('optgroup[label="Your programs"] option:not(:last-child)');
const notices = (page) => page.locator("#storage-notices");
const shows = (page, text) => expect.poll(() => textOf(page)).toBe(text);

const storedTexts = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .flatMap(([key, item]) => (key.startsWith("pram-mst:records/programs/") ? [JSON.parse(item).value.text] : []))
      .sort(),
  );

/** The first tab has stored `x = 1`, and a second has opened it. */
async function twoTabs({ open, page, context, site }) {
  await start(open, page);
  await write(page, "x = 1");
  const other = await context.newPage();
  await other.goto(`${site}playground.html`);
  await shows(other, "x = 1");
  return other;
}

test("Run in a stale tab loses nothing, and the newer version is offered", async ({ open, page, context, site }) => {
  const other = await twoTabs({ open, page, context, site });
  await write(other, "x = 2");
  await button(page, "Run").click();
  await expect(notices(page)).toContainText("Another tab has changed this program");
  await expect(button(page, "Delete program")).toBeDisabled();
  expect(await storedTexts(page)).toEqual(["x = 2"]);
  await button(page, "Open the newer version").click();
  await shows(page, "x = 2");
  await expect(notices(page).locator("p")).toHaveCount(0);
});

test("an edit in a stale tab keeps both versions, and says so", async ({ open, page, context, site }) => {
  const other = await twoTabs({ open, page, context, site });
  await write(other, "x = 2");
  await expect(notices(page)).toContainText("Another tab has changed");
  await write(page, "x = 3");
  await page.keyboard.type("4");
  await expect(notices(page)).toContainText("both versions are kept. This one is “Sum (second version)”");
  await expect(ownNames(other)).toHaveText(["Sum", "Sum (second version)"]);
  for (const [tab, text] of [
    [page, "x = 34"],
    [other, "x = 2"],
  ]) {
    await tab.reload();
    await shows(tab, text);
  }
  expect(await storedTexts(page)).toEqual(["x = 2", "x = 34"]);
});

test("a deletion reaches the other tab, whose Run does not undo it, and Undo does", async ({
  open,
  page,
  context,
  site,
}) => {
  const other = await twoTabs({ open, page, context, site });
  await button(other, "Delete program").click();
  await expect(ownNames(page)).toHaveText(["Sum (deleted)"]);
  await button(page, "Run").click();
  await expect(notices(page)).toContainText("Another tab has deleted");
  expect(await storedTexts(page)).toEqual([]);
  await button(notices(other), "Undo").click();
  await shows(other, "x = 1");
  await expect(ownNames(page)).toHaveText(["Sum"]);
  await write(page, "x = 5");
  await expect.poll(() => storedTexts(other)).toEqual(["x = 5"]);
});

/** Stores what a release stored, on a page that does not migrate it. */
async function storeReleased(open, page) {
  await open("<p></p>");
  const items = released("local-storage-lists.json");
  await page.evaluate((items) => Object.assign(localStorage, items), items);
  return JSON.parse(items["pram-mst:program:Sum"]).text;
}

test("a released program becomes one record, however often it is migrated", async ({ open, page }) => {
  for (let round = 0; round < 2; round++) {
    const text = await storeReleased(open, page);
    await start(open, page);
    await shows(page, text);
    expect(await storedTexts(page)).toEqual([text]);
    expect(
      await page.evaluate(() => Object.keys(localStorage).filter((key) => /program:|last-program$/.test(key))),
    ).toEqual([]);
  }
  const { playground, output } = released("pages.json");
  const player = await start(open, page, playground.replace("playground.html", ""));
  expect((await resultOf(player)).output).toEqual(output);
  await expect(page.locator("#programs option:checked")).toHaveText("Sum");
  await expect(button(page, "Delete program")).toBeVisible();
});

test("a released program is safe in full storage, and moves once there is room", async ({ open, page }) => {
  await open("<p></p>");
  await page.evaluate(() => {
    localStorage.setItem("pram-mst:program:Mine", JSON.stringify({ version: 1, name: "Mine", text: "x = 1" }));
    localStorage.setItem("pram-mst:last-program", "Mine");
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
      } catch {}
    }
  });
  await start(open, page);
  await shows(page, "x = 1");
  await write(page, "x = 2");
  await expect(page.locator("#slip")).toContainText("will not keep the program");
  await expect(ownNames(page)).toHaveText(["Mine"]);
  await page.evaluate(() => localStorage.removeItem("filler"));
  await start(open, page);
  await shows(page, "x = 1");
  expect(await storedTexts(page)).toEqual(["x = 1"]);
});

test("starting a challenge again can be undone", async ({ open, page }) => {
  await start(open, page, "#challenge=pack");
  const starting = await textOf(page);
  await write(page, "x = 1");
  await button(page, "Start again").click();
  await shows(page, starting);
  await button(notices(page), "Undo").click();
  await choose(page, "Broadcast");
  await start(open, page, "#challenge=pack");
  await shows(page, "x = 1");
});

test("a reload reopens the edited program, even if the browser has lost the entry's state", async ({ open, page }) => {
  await start(open, page);
  await expect(page).toHaveURL(/program=/);
  // This text cannot be run, so the address goes on naming the example.
  await write(page, "x = (");
  await page.addInitScript(() => history.replaceState(null, ""));
  await page.reload();
  await shows(page, "x = (");
});
