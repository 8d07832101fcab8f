// Holds the lessons' words to their figures and to the glossary.

import { useTestFont } from "./fonts.js";
import { cli, expect, LESSONS, test } from "./harness.js";
import { dragWeight } from "./weights.js";

const PAPERS = ["johnson-metaxas", "verification", "chong-han-lam", "poon-ramachandran", "pettie-ramachandran"];

/** The lesson in reading order: its words, the terms that it teaches, and all that each small figure says. */
function read(page) {
  return page.evaluate(async () => {
    const pieces = [];
    const visit = async (node) => {
      if (node.nodeType === Node.TEXT_NODE) pieces.push({ words: node.data });
      else if (node.matches?.("dfn")) pieces.push({ teaches: node.querySelector("a").hash.slice(1) });
      else if (node.matches?.("pram-mst")) {
        await node.ready;
        const part = (id) => node.shadowRoot.getElementById(id);
        const presses = [part("narration").textContent];
        while (node.hasAttribute("range") && part("next").ariaDisabled !== "true" && presses.length < 30) {
          await node.next();
          presses.push(part("narration").textContent);
        }
        const asks = presses.length > 1 && node.hasAttribute("predict");
        const words = part("story").hidden ? "" : presses.join(" ");
        pieces.push({ words, isFigure: true, presses: presses.length, notice: part("notice-text").textContent, asks });
      } else if (!node.matches?.("[hidden], math, h1, h2, h3")) for (const child of node.childNodes) await visit(child);
    };
    await visit(document.querySelector("article:not([hidden])"));
    return pieces;
  });
}

test("no term of the glossary is used, by the prose or by a figure, before it is taught", async ({ open, page }) => {
  const [taught, early] = [new Set(), []];
  for (const lesson of LESSONS) {
    await open(`course.html#${lesson}`, { lazy: true });
    const terms = await page.locator("#terms dt").evaluateAll((all) => all.map((it) => [it.id, it.textContent]));
    for (const { words, teaches } of await read(page)) {
      if (teaches) taught.add(teaches);
      for (const [id, name] of teaches ? [] : terms.filter(([id]) => !taught.has(id))) {
        const stem = name.replace("*", "\\*").replace(/y$/, "(y|ie)").replaceAll(" ", "\\s+");
        const use = new RegExp(`.{0,30}(?<![\\w-])${stem}(s|es|ed|ing|ion)?(?![\\w-]).{0,30}`, "i").exec(words);
        if (use) early.push(`${lesson}: ${id} in “${use[0]}”`);
      }
    }
  }
  expect(early).toEqual([]);
  expect(taught.size).toBeGreaterThan(45);
});

for (const lesson of LESSONS.slice(1)) {
  test(`in ${lesson}, the figures run, and every name and number in the prose is theirs`, async ({ open, page }) => {
    await open(`course.html#${lesson}`, { lazy: true });
    const article = page.locator("article:not([hidden])");
    await expect(article.locator("[data-fact]").filter({ hasText: "…" })).toHaveCount(0);
    const unlit = await article.locator("[data-highlight]").evaluateAll(async (words) => {
      const faults = [];
      for (const word of words) {
        const player = word.closest("section").querySelector("pram-mst");
        const picture = async (...names) => {
          await player.highlight(...names);
          player.scrollIntoView();
          await new Promise((done) => setTimeout(() => requestAnimationFrame(done), 60));
          return player.shadowRoot.getElementById("stage").toDataURL();
        };
        if ((await picture()) === (await picture(...word.dataset.highlight.split(/,\s*/))))
          faults.push(word.textContent);
      }
      return faults;
    });
    expect(unlit).toEqual([]);

    // A digit is a fact, a weight that has just been looked up, mathematics, or part of a name.
    const loose = await article.evaluate((it) => {
      const copy = it.cloneNode(true);
      for (const part of copy.querySelectorAll("figure, math, [data-fact], [data-highlight], [data-passes]"))
        part.remove();
      return copy.textContent
        .replace(/(Phase|Process|section|step|Lemma|Claim|Corollary)\s+[\d.]+/g, "")
        .match(/.{0,20}\d.{0,20}/g);
    });
    expect(loose).toBeNull();

    const figures = (await read(page)).filter((piece) => piece.isFigure);
    expect(figures.map((figure) => figure.notice).filter(Boolean)).toEqual([]);
    expect(Math.max(...figures.map((figure) => figure.presses))).toBeLessThan(14);
    if (PAPERS.includes(lesson)) {
      expect(figures.length - 2).toBeGreaterThanOrEqual(5);
      expect(figures.filter((figure) => figure.asks).length).toBeGreaterThanOrEqual(3);
      await expect(article.locator("pram-mst[exercise], .sum .bar").first()).toBeAttached();
    }
  });
}

test("each paper passes Borůvka where its lesson says", async ({ open, page }) => {
  await open("course.html", { lazy: true });
  const claims = await page
    .locator("[data-passes]")
    .evaluateAll((all) => all.map((it) => [it.dataset.passes, it.textContent]));
  expect(claims.length).toBe(2);
  for (const [algorithm, text] of claims) {
    const isAhead = (share) => {
      const logN = String(Math.round(share * Number(text.replace(",", ""))));
      const [boruvka, paper] = cli("forecast", "boruvka", algorithm, "--set", "sort=cole", "--log-n", logN).points;
      return paper.time < boruvka.time;
    };
    expect([0.9, 1.1].map(isAhead)).toEqual([false, true]);
  }
});

test("a figure's weights and a sum can be changed, and the coins are counted", async ({ open, page }) => {
  await open("course.html#boruvka", { lazy: true });
  const figure = page.locator('#boruvka pram-mst[at="Collect"]').first();
  await figure.scrollIntoViewIfNeeded();
  await expect(figure.locator("#narration")).toContainText("weighs 11");
  await dragWeight(page, figure, 3, -4);
  await page.mouse.up();
  await expect(figure.locator("#narration")).toContainText("weighs 8");
  await page.locator("#boruvka .sum input").fill("20");
  await expect(page.locator("#boruvka .sum b").first()).toHaveText("400");

  await page.getByRole("navigation").getByRole("link", { name: "Poon–Ramachandran" }).click();
  await page.getByRole("button", { name: "Flip the coins" }).click();
  await expect(page.locator("output b")).toHaveText(/The mean of 20 is (\d|1[01])\.\d, and n \/ p is 12\./);
});

test("no lesson is wider than a phone", async ({ open, page }) => {
  await useTestFont(page);
  await page.setViewportSize({ width: 360, height: 740 });
  for (const lesson of LESSONS) {
    await open(`course.html#${lesson}`, { lazy: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth), lesson).toBeLessThanOrEqual(360);
  }
});
