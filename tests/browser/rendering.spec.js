// How the player's templates reach the DOM: under a browser's translation, while typing, and during a motion.

import { button, chooseAlgorithm, expect, press, reach, resultOf, test } from "./harness.js";

/** As a browser's page translation does, replaces each text node with an element. The words are kept. */
function translate(player) {
  return player.evaluate(({ shadowRoot }) => {
    const walker = document.createTreeWalker(shadowRoot, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes.filter((it) => it.data.trim() && !it.parentElement.closest("font"))) {
      node.replaceWith(Object.assign(document.createElement("font"), { textContent: node.data }));
    }
  });
}

/** The legend follows the next painting, so this waits for a frame. */
const wordsOf = (player) =>
  player.evaluate(async (it) => {
    await it.ready;
    await new Promise(requestAnimationFrame);
    return it.shadowRoot.textContent.replace(/\s+/g, " ");
  });

const click = (name) => (player) => button(player, name).first().click();
const inMenu = (name) => (player) => press(player, name);
const fill = (field, text, shown, words) => async (player) => {
  await player.locator(field).fill(text);
  await expect(player.locator(shown)).toContainText(words);
};

const ACTIONS = {
  "a scene": click("Next"),
  "another scene": click("Next"),
  "a term": click("cut property"),
  "lines to click": inMenu("Run to a line"),
  "a line of pseudocode": click("hook along that edge"),
  "another view": inMenu("Edge lists"),
  "machine steps": click("Machine steps"),
  "a cycle": click("Cycle 1, a read"),
  "the step as text": inMenu("As text"),
  "closing the text": click("Close the text"),
  "another algorithm": (player) => chooseAlgorithm(player, "chong-han-lam"),
  "its settings": inMenu("Model and settings"),
  "closing the settings": click("Close"),
  "the dialog": inMenu("Your graph…"),
  "a mistake": fill("#graph-text", "a b 1\nb c heavy", "#graph-error", "line 2"),
  "a preview": fill("#graph-text", "a b 1\nb c 2", "#import-summary", "3 vertices"),
  "another preview": fill("#graph-text", "4 A B\n2 A C\n5 C D", "#import-summary", "4 vertices"),
  "running it": async (player) => {
    await button(player, "Run as it was read").click();
    await expect(player.locator("#notice")).toContainText("4 vertices");
  },
  "the editor": inMenu("Edit"),
  "a new vertex": click("Add vertex"),
  "leaving the editor": click("Done"),
  "a question": (player) => player.evaluate((it) => it.setAttribute("exercise", "")),
  "its first move": click("Next"),
};

test("a translated player goes on working, and says what an untranslated one says", async ({ open }) => {
  const markup = '<pram-mst seed="1"></pram-mst>';
  const player = await open(markup);
  const untranslated = {};
  for (const [name, act] of Object.entries(ACTIONS)) {
    await act(player);
    untranslated[name] = await wordsOf(player);
  }
  await open(markup);
  for (const [name, act] of Object.entries(ACTIONS)) {
    await translate(player);
    await act(player);
    expect(await wordsOf(player), name).toBe(untranslated[name]);
  }
  await expect(player.locator("h1 font")).toHaveText("pram-mst");
});

test("what is being typed stays while other parts of the player change", async ({ open, page }) => {
  await open();
  await (await reach(page, "#step")).fill("12");
  await page.locator("#timeline").hover();
  await expect(page.locator("#preview-caption")).toContainText("Round");
  await expect(page.locator("#step")).toHaveValue("12");
});

test("the gallery is a way out of an unknown algorithm", async ({ open, page }) => {
  const player = await open("algorithm=kruskal");
  await expect(page.locator("#algorithm")).toHaveText("Algorithm");
  await chooseAlgorithm(page, "boruvka");
  expect((await resultOf(player)).algorithm).toBe("boruvka");
});

test("the frames of a motion paint the canvas, and change the DOM only for a new caption", async ({ open, page }) => {
  const player = await open("algorithm=edge-plugging&at=Hook&speed=2");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const { paints, captions, mutations } = await player.evaluate(async (it) => {
    const counts = { paints: 0, captions: 0, mutations: 0 };
    const { clearRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.clearRect = function (...box) {
      counts.paints++;
      clearRect.apply(this, box);
    };
    await it.next();
    counts.paints = 0;
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    const beat = it.shadowRoot.getElementById("beat");
    let caption = beat.textContent;
    new MutationObserver(() => {
      counts[beat.textContent === caption ? "mutations" : "captions"]++;
      caption = beat.textContent;
    }).observe(it.shadowRoot, everything);
    // Until a frame passes in which nothing is painted.
    for (let before = -1; counts.paints > before; await new Promise(requestAnimationFrame)) before = counts.paints;
    return counts;
  });
  expect([paints > 0, captions > 0, mutations]).toEqual([true, true, 0]);
});

test("Node can import the script", async ({ request, site }) => {
  const script = await (await request.get(`${site}pram-mst.js`)).body();
  const { PramMst } = await import(`data:text/javascript;base64,${script.toString("base64")}`);
  expect(PramMst.observedAttributes).toContain("algorithm");
});
