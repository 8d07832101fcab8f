// The front page: its stills, its moving figures and its ways in.

import { resolve } from "node:path";
import { button, expect, ROOT, resultOf, stepOf, test } from "./harness.js";

const caption = (page) => page.locator("#hero-caption");
const handles = (page) => page.locator("#hero-handles span");
const pictures = (page) => page.locator("canvas[slot]").evaluateAll((all) => all.map((it) => it.toDataURL()));
const boxesOf = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("h1, h2, a, .picture")].map((it) => it.getBoundingClientRect().toJSON()),
  );

/** Prim's algorithm on all pairs of the points, where the reader sees them. The picture is 660 units wide. */
function shortestTreeOf(page) {
  return handles(page).evaluateAll((all) => {
    const scale = 660 / all[0].parentElement.getBoundingClientRect().width;
    const outside = all.map((it) => it.getBoundingClientRect());
    const inside = [outside.pop()];
    let length = 0;
    while (outside.length > 0) {
      const gaps = outside.map((a) => Math.min(...inside.map((b) => Math.hypot(a.x - b.x, a.y - b.y))));
      length += Math.min(...gaps);
      inside.push(...outside.splice(gaps.indexOf(Math.min(...gaps)), 1));
    }
    return length * scale;
  });
}

test.describe("with motion", () => {
  test.use({ contextOptions: { reducedMotion: "no-preference" } });

  test("text and stills come before the Wasm, which shifts nothing and sets Borůvka playing @chromium", async ({
    page,
    site,
  }) => {
    let sendWasm;
    const wasm = new Promise((send) => {
      sendWasm = send;
    });
    await page.route("**/*.wasm", (route) => wasm.then(() => route.continue()));
    await page.goto(site, { waitUntil: "domcontentloaded" });
    const stills = page.locator(".picture img:visible");
    await expect.poll(() => stills.evaluateAll((all) => all.filter((it) => it.naturalWidth > 0).length)).toBe(10);
    await page.evaluate(() => document.fonts.ready);
    const [boxes, words] = [await boxesOf(page), await caption(page).textContent()];
    await button(page, "Pause the figures").first().click();
    sendWasm();
    await expect(handles(page)).toHaveCount(50);
    expect([await boxesOf(page), await caption(page).textContent()]).toEqual([boxes, words]);

    const hero = page.locator("pram-mst").first();
    const step = await stepOf(hero);
    await button(page, "Play the figures").first().click();
    await expect(caption(page)).toContainText("The trees merge");
    await expect.poll(() => stepOf(hero)).not.toBe(step);
    expect(await resultOf(hero)).toMatchObject({ algorithm: "boruvka", n: 50, components: 1 });
  });
});

test("a point moved by pointer or key gives the shortest tree, under a strict policy too", async ({ open, page }) => {
  const policy = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
  await page.route("**/index.html", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), ...policy } });
  });
  const hero = await open("index.html", { lazy: true });
  const weights = [(await resultOf(hero)).weight];
  const drag = () =>
    handles(page)
      .nth(3)
      .dragTo(page.locator("#hero-handles"), { targetPosition: { x: 20, y: 100 } });
  for (const move of [drag, () => page.locator("#hero-handles").press("ArrowUp")]) {
    await move();
    await expect(caption(page)).toContainText("Done in");
    const { weight } = await resultOf(hero);
    expect(weights).not.toContain(weight);
    expect(weight).toBeCloseTo(await shortestTreeOf(page), 0);
    weights.push(weight);
  }
});

test("with reduced motion the figures wait for Play, and then only those in view move", async ({ open, page }) => {
  await page.clock.install();
  await open("index.html", { lazy: true });
  await expect(page.locator("canvas[slot]")).toHaveCount(5);
  const before = await pictures(page);
  await page.clock.runFor(3000);
  expect(await pictures(page)).toEqual(before);
  await page.locator("#operations-title").evaluate((it) => it.scrollIntoView());
  await expect(page.locator("#hero .picture")).not.toBeInViewport();
  await button(page, "Play the figures").first().dispatchEvent("click");
  await page.clock.runFor(3000);
  const [hero, ...cards] = (await pictures(page)).map((picture, nth) => picture !== before[nth]);
  expect([hero, cards.includes(true)]).toEqual([false, true]);
});

test("a returning student is offered their place, in the same room, and axe finds nothing", async ({ open, page }) => {
  await open("index.html", { lazy: true });
  await page.evaluate(() => document.fonts.ready);
  const boxes = await boxesOf(page);
  await open("course.html#johnson-metaxas", { lazy: true });
  await open("index.html", { lazy: true });
  await expect(page.locator("#last-place")).toContainText("Johnson–Metaxas");
  await expect(page.getByRole("link", { name: "Continue the course" })).toHaveAttribute("href", /#johnson-metaxas/);
  await expect(handles(page)).toHaveCount(50);
  expect(await boxesOf(page)).toEqual(boxes);
  await page.addScriptTag({ path: resolve(ROOT, "node_modules/axe-core/axe.min.js") });
  const { violations } = await page.evaluate(() => axe.run({ preload: false }));
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}`))).toEqual([]);
});

test("without the Wasm the stills stay, and the page says why they do not move", async ({ page, site }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404, body: "no" }));
  await page.goto(site);
  await expect(page.getByRole("alert")).toContainText("cannot load pram-mst.wasm");
  await expect(page.locator(".picture img:visible")).toHaveCount(10);
});
