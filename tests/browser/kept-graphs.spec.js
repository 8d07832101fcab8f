// Each of the reader's graphs has an identity, in one tab and in two.

import { button, choose, chooseExample, expect, resultOf, test } from "./harness.js";
import * as kept from "./kept.js";

const { addressIsWritten, contents, deafen, expectListed, load, newTab, paste, playerOf, press } = kept;
const { reload, rename, retype, weightIs } = kept;

const TRIANGLE = "A B 1\nB C 2\nA C 3";
const notice = (page) => page.locator("#notice");

test("an edit that passes through a named graph leaves that graph alone", async ({ open, page }) => {
  const player = await open();
  const without = async (...names) => {
    await chooseExample(page, "eight-towns");
    await resultOf(player);
    await press(page, "Edit");
    for (const name of names) {
      await choose(page, `vertex ${name}`);
      await page.keyboard.press("Delete");
    }
    await press(page, "Done");
  };
  await without("G");
  await rename(page, "Seven");
  await without("G", "F");
  expect(await contents(page, "n")).toEqual({ Seven: 7, "Your graph": 6 });
});

test("a new graph that begins like a kept one leaves it alone, in the editor and in the dialog", async ({
  open,
  page,
}) => {
  const player = await open();
  const begin = async () => {
    await press(page, "Edit", "Clear");
    await page.locator("#editor-text").fill(TRIANGLE);
    await press(page, "Done");
    await weightIs(player, 3);
  };
  await begin();
  await rename(page, "Drawn");
  await begin();
  await addressIsWritten(page);
  await reload(page);
  await retype(page, `${TRIANGLE}\nC D 10`);
  await load(page, TRIANGLE);
  await rename(page, "Typed");
  await load(page, TRIANGLE);
  await retype(page, `${TRIANGLE}\nC D 20`);
  expect(await contents(page)).toEqual({ Drawn: 3, "Your graph": 13, Typed: 3, "Your graph 2": 23 });
});

test("Undo and Redo across Clear go back to the entry that was being edited", async ({ open, page }) => {
  await open();
  await load(page, TRIANGLE);
  await press(page, "Edit", "Clear", "Add vertex", "Undo", "Undo", "Redo", "Redo", "Add vertex");
  await press(page, "Undo", "Undo", "Undo", "Add vertex", "Done");
  expect(await contents(page, "n")).toEqual({ "Your graph": 4, "Your graph 2": 1 });
});

test("a table that is run with another weight column is another graph", async ({ open, page }) => {
  const player = await open();
  await paste(page, "from,to,weight,minutes\nA,B,3,9\nB,C,4,2");
  await weightIs(player, 7);
  await rename(page, "By distance");
  await press(page, "Your graph…");
  await page.getByLabel("Role of minutes").selectOption("weight");
  await press(page, "Run on this graph");
  await weightIs(player, 11);
  expect(await contents(page)).toEqual({ "By distance": 7, "Your graph": 11 });
});

test("a graph from a link joins the list once, and a reload does not bring it back", async ({ open, page }) => {
  const embedded = await open("<pram-mst></pram-mst>");
  await load(page, TRIANGLE);
  const link = await embedded.getAttribute("graph");
  await open(`<pram-mst graph="${link}"></pram-mst>`);
  await expectListed(page, 0);
  await open("graph=1.damaged");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);

  await open(`graph=${link}`);
  await expectListed(page, ["From a link"]);
  await reload(page);
  await open(`graph=${link}&step=2`);
  await retype(page, "A B 8");
  await addressIsWritten(page);
  await reload(page);
  await expectListed(page, ["From a link"]);
  await press(page, "Your graph…", "Delete");
  expect((await reload(page)).weight).toBe(8);
  await expectListed(page, 0);
});

test("the menu and the list follow another tab, and a deletion can be undone", async ({ open, page }) => {
  await open();
  const other = await newTab(page);
  await press(other, "Your graph…");
  await load(page, TRIANGLE);
  await rename(page, "Triangle");
  const name = other.getByLabel("Name of the graph").last();
  await expect(name).toHaveValue("Triangle");

  await name.fill("Half typ");
  await load(page, "A B 9");
  await expect(other.locator("#kept-list li")).toHaveCount(2);
  await expect(name).toHaveValue("Half typ");
  await name.fill("");
  await name.press("Enter");
  await expect(name).toHaveValue("Triangle");

  await button(other, "Delete").last().click();
  await expectListed(page, ["Your graph"]);
  await press(other, "Close", "Your graph…", "Restore");
  await expectListed(page, 2);
  expect(await contents(page)).toEqual({ Triangle: 3, "Your graph": 9 });
});

test("an edit of an older revision keeps both versions and says so, but a new name is no conflict", async ({
  open,
  page,
}) => {
  await open();
  await load(page, TRIANGLE);
  await addressIsWritten(page);
  const other = await newTab(page, page.url());
  await rename(other, "Roads");
  await expectListed(page, ["Roads"]);
  await retype(page, "A B 10");
  await expect(notice(page)).toBeHidden();
  await expect(other.locator("#example")).toHaveText("The graph given here");
  await retype(other, "A B 20");
  await expect(notice(other)).toContainText("“Roads” was also changed in another tab");
  await retype(other, "A B 30");
  expect(await contents(other)).toEqual({ Roads: 10, "Roads (other version)": 30 });
});

test("an edit of a graph that another tab deleted is kept, and says so", async ({ open, page }) => {
  await open();
  await load(page, TRIANGLE);
  await press(await newTab(page), "Your graph…", "Delete");
  await expectListed(page, 0);
  await retype(page, "A B 10");
  await expect(notice(page)).toContainText("had been deleted");
  expect(await contents(page)).toEqual({ "Your graph": 10 });
});

test("a stale list neither brings back a deleted graph nor deletes a newer version", async ({ open, page }) => {
  await deafen(page);
  await open();
  for (const text of ["A B 1", "A B 2"]) await load(page, text);
  await press(page, "Your graph…");
  const other = await newTab(page);
  await chooseExample(other, "Your graph");
  await resultOf(playerOf(other));
  await retype(other, "A B 10");
  const stored = (tab) => tab.evaluate(() => Object.keys(localStorage).sort());
  const isInStep = async () => expect.poll(() => stored(page)).toEqual(await stored(other));
  await isInStep();
  await button(page, "Delete").last().click();
  await expect(page.locator("#kept")).toContainText("so it was not deleted");

  await press(other, "Your graph…");
  await button(other, "Delete").first().click();
  await isInStep();
  await page.getByLabel("Name of the graph").first().fill("Back again");
  await page.keyboard.press("Enter");
  await expect(page.locator("#kept")).toContainText("was deleted in another tab");
  await reload(page);
  expect(await contents(page)).toEqual({ "Your graph": 10 });
});

test("two tabs that write at the same moment keep both versions", async ({ open, page }) => {
  await open();
  await load(page, TRIANGLE);
  await addressIsWritten(page);
  const other = await newTab(page, page.url());
  // This tab works on a copy of the storage for a while, so that neither sees the other's write.
  await other.evaluate(() => {
    const real = localStorage;
    const writes = [];
    const copy = Object.create({
      getItem: (key) => copy[key] ?? null,
      setItem: (key, value) => writes.push(() => real.setItem(key, value)) && Reflect.set(copy, key, value),
      removeItem: (key) => writes.push(() => real.removeItem(key)) && Reflect.deleteProperty(copy, key),
    });
    const use = (value) => Object.defineProperty(window, "localStorage", { value, configurable: true });
    use(Object.assign(copy, real));
    window.catchUp = () => {
      use(real);
      for (const write of writes) write();
      dispatchEvent(new StorageEvent("storage"));
    };
  });
  await retype(page, "A B 10");
  await retype(other, "A B 20");
  await other.evaluate(() => window.catchUp());
  for (const tab of [page, other]) await expectListed(tab, 2);
  const said = await Promise.all([page, other].map((tab) => notice(tab).textContent()));
  expect(said.filter((text) => text.includes("both versions"))).toHaveLength(1);
  const both = await contents(page);
  expect(Object.values(both).sort()).toEqual([10, 20]);

  await press(page, "Your graph…");
  const names = await page.getByLabel("Name of the graph").evaluateAll((all) => all.map((it) => it.value));
  await button(page, "Delete").nth(names.indexOf("Your graph")).click();
  await press(page, "Restore", "Close");
  expect(await contents(page)).toEqual(both);
});

test("when storage refuses an edit, the page says so and the stored version stays", async ({ open, page }) => {
  await open();
  await load(page, TRIANGLE);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await retype(page, "A B 10");
  await expect(notice(page)).toContainText("“Your graph” cannot be kept in the browser");
  await press(page, "Your graph…");
  await expect(page.locator("#kept-list")).toContainText("not stored");
  await page.locator("#graph-text").fill("A B x");
  await expect(page.locator("#graph-draft")).toContainText("cannot be kept in the browser");
  expect(await contents(await newTab(page))).toEqual({ "Your graph": 3 });
});
