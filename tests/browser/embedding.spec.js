import { useTestFont } from "./fonts.js";
import { expect, stepOf, test } from "./harness.js";

const isStarted = (page) => page.evaluate(() => [...document.querySelectorAll("pram-mst")].map((it) => it.steps > 0));

test("ten players share one Wasm module, and start when they are scrolled to", async ({ open, page }) => {
  let fetches = 0;
  page.on("request", (request) => request.url().endsWith(".wasm") && fetches++);
  await open('<pram-mst style="margin-bottom: 800px"></pram-mst>'.repeat(10), { lazy: true });
  await expect.poll(() => isStarted(page)).toEqual([true, ...Array(9).fill(false)]);
  for (const player of await page.locator("pram-mst").all()) {
    await player.scrollIntoViewIfNeeded();
    await expect(player.locator("#narration")).toContainText("Which of these");
  }
  expect(fetches).toBe(1);
});

test("a player that is removed gives its memory back", async ({ open, page }) => {
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...given) => {
      const made = await instantiate(...given);
      window.memory = made.instance.exports.memory;
      return made;
    };
  });
  await open("<p></p>");
  const sizes = await page.evaluate(async () => {
    const [sizes, removed] = [[], []];
    for (let nth = 0; nth < 30; nth++) {
      const player = document.body.appendChild(document.createElement("pram-mst"));
      player.setAttribute("algorithm", "pettie-ramachandran");
      await player.ready;
      player.remove();
      // Held on to, so that the garbage collector cannot do the job.
      removed.push(player);
      await null;
      sizes.push(window.memory.buffer.byteLength);
    }
    return sizes;
  });
  expect(sizes[29]).toBeLessThan(1.3 * sizes[3]);
});

test("styles and keys neither come in nor go out", async ({ open, page }) => {
  const player = await open(`<style>body { font: italic 40px serif; color: red } button { display: none }</style>
    <p>text</p><pram-mst></pram-mst>
    <script>window.keys = []; addEventListener("keydown", (event) => keys.push(event.key))</script>`);
  await expect(player.locator("#next")).toBeVisible();
  await expect(player.locator("#narration")).toHaveCSS("font-style", "normal");
  await expect(page.locator("body > p")).toHaveCSS("color", "rgb(255, 0, 0)");
  await player.focus();
  for (const key of ["ArrowRight", "x"]) await page.keyboard.press(key);
  expect(await page.evaluate(() => window.keys)).toEqual(["x"]);
});

test("a figure loops over its range by itself", async ({ open }) => {
  const player = await open('<pram-mst range="Round 1/Hook" panels="stage" autoplay loop></pram-mst>');
  const steps = await player.evaluate(
    (it) =>
      new Promise((done) => {
        const steps = [];
        it.addEventListener("stepchange", () => steps.push(it.step) === 3 && done(steps));
      }),
  );
  expect([steps[2], Math.abs(steps[0] - steps[1])]).toEqual([steps[0], 1]);
});

test("it plays in an iframe from a sub-path, and fits 360 px", async ({ open, page, site }) => {
  await useTestFont(page);
  await page.route("**/notes/week-9/*", async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace("notes/week-9/", "") }) }),
  );
  await open(`<iframe src="${site}notes/week-9/index.html#algorithm=sort&step=2" width="360" height="700"></iframe>`);
  const player = page.frameLocator("iframe").locator("pram-mst");
  await expect.poll(() => stepOf(player)).toBe(2);
  expect(await player.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});
