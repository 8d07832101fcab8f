// What earlier releases stored becomes records, with nothing lost.

import { readFileSync } from "node:fs";
import { expect, fixture, resultOf, test } from "./harness.js";
import { contents, expectListed, largeGraph, load, newTab, playerOf, press, rename, retype } from "./kept.js";

const released = (name) => JSON.parse(readFileSync(fixture(`released/${name}`), "utf8"));
const LISTS = released("local-storage-lists.json");
const [SECOND, FIRST] = Object.keys(LISTS).flatMap((key) => key.match(/graphs\/(.*)/)?.[1] ?? []);
const draft = (text) => JSON.stringify({ version: 1, text });
const ITEMS = {
  ...LISTS,
  "pram-mst:graph": released("local-storage.json")["pram-mst:graph"],
  "pram-mst:drafts/dialog": draft("[(0, 1, 4),"),
  "pram-mst:drafts/example eight-towns": draft("A B 1\nB C on"),
  [`pram-mst:drafts/${SECOND}`]: draft("A B 1\nB C tw"),
};

const storage = (page) => page.evaluate(() => ({ ...localStorage }));
const oldKeys = async (page) => Object.keys(await storage(page)).filter((key) => /:(graph|drafts)/.test(key));

/** From a page with no player, which would migrate the items as they come. */
async function store(open, page, items) {
  await open("<p>");
  await page.evaluate((items) => Object.assign(localStorage, items), items);
}

async function expectEverything(open, page) {
  expect((await resultOf(await open("kept="))).weight).toBe(12);
  await expectListed(page, ["Your graph", "Your graph", "Your graph 2"]);
  await press(page, "Your graph…");
  await expect(page.locator("#graph-text")).toHaveValue("[(0, 1, 4),");
  await expect(page.locator("#drafts-list li")).toHaveCount(2);
  for (const [fragment, text] of [
    [`kept=${SECOND}`, "A B 1\nB C tw"],
    ["example=eight-towns", "A B 1\nB C on"],
  ]) {
    await open(fragment);
    await press(page, "Edit");
    await expect(page.locator("#editor-text")).toHaveValue(text);
  }
}

test("graphs and drafts are migrated once, also by two tabs at a time", async ({ open, page, site }) => {
  await store(open, page, ITEMS);
  const tabs = await Promise.all([newTab(page, `${site}#`), newTab(page, `${site}#`)]);
  await Promise.all(tabs.map((tab) => press(tab, "Your graph…")));
  await expect.poll(() => oldKeys(page)).toEqual([]);
  const once = await storage(page);
  await store(open, page, ITEMS);
  await expectEverything(open, page);
  expect(await storage(page)).toEqual(once);
});

for (const room of [0, 400]) {
  test(`with room for only ${room} more characters, everything still opens`, async ({ open, page }) => {
    await store(open, page, ITEMS);
    await page.evaluate((room) => {
      let filler = "";
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem("filler", filler + "x".repeat(size));
          filler += "x".repeat(size);
        } catch {}
      }
      localStorage.setItem("filler", filler.slice(room));
    }, room);
    await expectEverything(open, page);
    expect(await oldKeys(page)).not.toEqual([]);
    await page.evaluate(() => localStorage.removeItem("filler"));
    await expectEverything(open, page);
    expect(await oldKeys(page)).toEqual([]);
  });
}

test("released kept= addresses open their graph after it is renamed and edited", async ({ open, page }) => {
  await store(open, page, { ...LISTS, "pram-mst:migrated": FIRST });
  await open();
  const before = await contents(page);
  expect((await resultOf(await open(`kept=${SECOND}`))).weight).toBe(before["Your graph 2"]);
  await rename(page, "Renamed");
  await retype(page, "A B 222");
  expect((await resultOf(await open("kept="))).weight).toBe(before["Your graph"]);
  await retype(page, "A B 111");
  for (const [key, weight] of [
    [SECOND, 222],
    [FIRST, 111],
    ["", 111],
  ]) {
    expect((await resultOf(await open(`kept=${key}`))).weight).toBe(weight);
  }
  expect(await contents(page)).toEqual({ "Your graph": 111, Renamed: 222 });
});

test("the address of a large graph outlasts an edit", async ({ open, page }) => {
  await open();
  await load(page, largeGraph(1));
  await expect(page).toHaveURL(/kept=\w/);
  const address = page.url();
  await press(page, "Edit", "Add vertex", "Done");
  expect((await resultOf(playerOf(await newTab(page, address)))).n).toBe(221);
  await expectListed(page, 1);
});

test("what is damaged, or of a later version, is left alone", async ({ open, page }) => {
  const items = {
    "pram-mst:graphs/a": "{",
    "pram-mst:drafts/dialog": "null",
    "pram-mst:records/graph/1-a": JSON.stringify({ version: 3, id: "a", value: { name: "Later", link: "9." } }),
    "pram-mst:records/graph/1-b": JSON.stringify({ version: 2, id: "b", value: null }),
  };
  await store(open, page, items);
  await open();
  await press(page, "Your graph…");
  await expectListed(page, 0);
  expect(await storage(page)).toEqual({ ...items, "pram-mst:hint": expect.any(String) });
});
