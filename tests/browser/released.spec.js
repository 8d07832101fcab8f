// What users stored with release 00bd2c0.

import { readFileSync } from "node:fs";
import { chooseExample, cli, expect, fixture, resultOf, test } from "./harness.js";
import { expectListed } from "./kept.js";

const stored = (name) => JSON.parse(readFileSync(fixture(`released/${name}`), "utf8"));
const links = stored("links.json");
const algorithmOf = ({ fragment }) => new URLSearchParams(fragment).get("algorithm");

for (const algorithm of new Set(links.map(algorithmOf))) {
  test(`the released links to ${algorithm} give their forests, and land on their ideas`, async ({ open }) => {
    for (const { fragment, weight } of links.filter((link) => algorithmOf(link) === algorithm)) {
      const player = await open(fragment);
      const [state, result] = await player.evaluate((it) => [it.state, it.result]);
      await expect(player.locator("#notice"), fragment).toBeHidden();
      expect([result.weight, state.at ?? null], fragment).toEqual([weight, new URLSearchParams(fragment).get("at")]);
    }
  });
}

for (const [algorithm, then] of [
  ["verify", "right-tree"],
  ["awerbuch-shiloach", "three-rounds"],
]) {
  test(`a place in ${algorithm} with no example means ${then}, and a new address names its own`, async ({
    open,
    page,
  }) => {
    const now = cli("list").algorithms.find(({ name }) => name === algorithm).examples[0];
    const [old, fresh] = [then, now].map((example) => cli("run", algorithm, "--example", example));
    expect(old).not.toEqual(fresh);
    for (const place of ['step="3"', 'at="Round 1"', 'range="Round 1"']) {
      expect(await resultOf(await open(`<pram-mst algorithm="${algorithm}" ${place}></pram-mst>`)), place).toEqual(old);
    }
    const player = await open(`algorithm=${algorithm}`);
    await page.keyboard.press("ArrowRight");
    await expect(page).toHaveURL(/step=/);
    await page.reload();
    expect(await resultOf(player)).toEqual(fresh);
  });
}

for (const name of ["saved.txt", "saved.dot", "saved.json"]) {
  test(`the released ${name} opens whole`, async ({ open, page }) => {
    const player = await open();
    await page.locator("#graph-file").setInputFiles(fixture(`released/${name}`));
    await expect(page.locator("#notice")).toContainText("8 vertices, 8 edges and 3 components");
    expect((await resultOf(player)).weight).toBe(12);
  });
}

test("the released local storage keeps the reader's graph and progress", async ({ open, page }) => {
  await open();
  await page.evaluate((items) => Object.assign(localStorage, items), stored("local-storage.json"));
  expect(await resultOf(await open("kept="))).toMatchObject({ n: 8, m: 8, components: 3, weight: 12 });
  await open("course.html", { lazy: true });
  await expect(page.locator("#lessons li", { hasText: "done" })).toHaveCount(2);
  await expect(page.locator("#score")).toContainText("2 of 3");
});

test("the one graph that was stored becomes the first of the list, once", async ({ open, page }) => {
  await open();
  await page.evaluate((items) => Object.assign(localStorage, items), stored("local-storage.json"));
  await (await open()).evaluate((it) => it.load("a b 1"));
  const player = await open();
  await expectListed(page, ["Your graph", "Your graph 2"]);
  await chooseExample(page, "Your graph");
  expect(await resultOf(player)).toMatchObject({ n: 8, weight: 12, warnings: [] });
  expect((await resultOf(await open("kept="))).weight).toBe(12);
});
