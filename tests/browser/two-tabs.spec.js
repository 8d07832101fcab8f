// Random edits, renames, deletions, drafts and reloads in two tabs, against a model of what must be kept.

import { button, expect, resultOf, test } from "./harness.js";
import {
  addressIsWritten,
  chooseListed,
  expectListed,
  listedNames,
  load,
  newTab,
  playerOf,
  press,
  reload,
  retype,
} from "./kept.js";

const MOVES = 45;

/** Every version is one edge with a weight of its own, by which it is known. */
class Session {
  /** Each has the `weight` of its latest version, and `isDeleted`. The oldest is first. */
  graphs = [];
  conflicts = 0;
  #state;
  #count = 0;

  constructor(seed) {
    this.#state = seed;
  }

  pick(items) {
    this.#state = (this.#state * 48271) % 2147483647;
    return items[this.#state % items.length];
  }

  get kept() {
    return this.graphs.filter(({ isDeleted }) => !isDeleted);
  }

  async add(tab) {
    await load(tab.page, `A B ${++this.#count}`);
    this.#showNew(tab);
  }

  async open(tab) {
    const graph = this.pick(this.kept);
    if (!graph) return;
    await chooseListed(tab.page, this.kept.indexOf(graph));
    expect((await resultOf(playerOf(tab.page))).weight).toBe(graph.weight);
    Object.assign(tab, { graph, weight: graph.weight });
  }

  /** An edit replaces only the version that its tab was showing. */
  async edit(tab) {
    await retype(tab.page, `A B ${++this.#count}`);
    const { graph } = tab;
    if (graph && (graph.isDeleted || graph.weight === tab.weight)) {
      Object.assign(graph, { weight: this.#count, isDeleted: false });
      tab.weight = this.#count;
      return;
    }
    if (graph) {
      this.conflicts++;
      await expect(tab.page.locator("#notice")).toContainText("both versions");
    }
    this.#showNew(tab);
  }

  rename(tab) {
    return this.#inRow(tab, (row) => row.getByRole("textbox").fill(`Name ${++this.#count}`));
  }

  remove(tab) {
    return this.#inRow(tab, async (row, graph) => {
      const element = await button(row, "Delete").elementHandle();
      await element.click();
      graph.isDeleted = this.pick([true, true, false]);
      if (!graph.isDeleted) await element.click();
    });
  }

  async type(tab) {
    tab.draft = `A B 1\nB C slip${++this.#count}`;
    await press(tab.page, "Your graph…");
    await tab.page.locator("#graph-text").fill(tab.draft);
    await tab.page.keyboard.press("Escape");
  }

  async reload(tab) {
    if (tab.weight) await addressIsWritten(tab.page);
    const { weight } = await reload(tab.page);
    if (tab.weight) expect(weight).toBe(tab.weight);
    // What it shows is then no entry's latest version.
    if (tab.graph?.isDeleted || tab.graph?.weight !== tab.weight) tab.graph = undefined;
  }

  #showNew(tab) {
    Object.assign(tab, { graph: { weight: this.#count }, weight: this.#count });
    this.graphs.push(tab.graph);
  }

  async #inRow({ page }, act) {
    const graph = this.pick(this.kept);
    if (!graph) return;
    await press(page, "Your graph…");
    await act(page.locator("#kept-list li:not(.deleted)").nth(this.kept.length - 1 - this.kept.indexOf(graph)), graph);
    await press(page, "Close");
  }
}

/** The graphs as storage has them, to wait until both tabs see the same. */
const revisions = (page) => page.evaluate(() => Object.keys(localStorage).sort());

for (const seed of [1, 2]) {
  test(`two tabs lose no version that the reader did not delete or edit, seed ${seed}`, async ({ open, page }) => {
    await open();
    const tabs = [{ page }, { page: await newTab(page) }];
    const session = new Session(seed);
    await session.add(tabs[0]);
    await expectListed(tabs[1].page, 1);
    await session.open(tabs[1]);
    for (let count = 0; count < MOVES; count++) {
      const tab = session.pick(tabs);
      const move = session.pick("add open open open edit edit edit edit rename remove type reload".split(" "));
      await test.step(`${move} in tab ${tabs.indexOf(tab)}`, async () => {
        await session[move](tab);
        const written = await revisions(tab.page);
        for (const { page } of tabs) {
          await expect.poll(() => revisions(page)).toEqual(written);
          await expectListed(page, session.kept.length);
        }
      });
    }
    expect(session.conflicts).toBeGreaterThan(0);
    for (const { page, draft } of tabs) {
      await reload(page);
      const weights = [];
      for (const nth of (await listedNames(page)).keys()) {
        await chooseListed(page, nth);
        weights.push((await resultOf(playerOf(page))).weight);
      }
      expect(weights).toEqual(session.kept.map(({ weight }) => weight));
      await press(page, "Your graph…");
      if (draft) await expect(page.locator("#graph-text")).toHaveValue(draft);
    }
  });
}
