// What the page around a player can do to it: a strict policy, a disk, a printer, an old browser.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { button, expect, ROOT, reach, saved, stepOf, test } from "./harness.js";

const POLICY = "default-src 'self' data:; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'";
const FAR = '<div style="height: 3000px"></div>';

async function underPolicy(page, policy) {
  await page.route(/\/(\w+\.html)?$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": policy } });
  });
}

for (const address of ["", "lecture.html", "course.html#johnson-metaxas", "lab.html", "playground.html"]) {
  test(`${address || "the player"} keeps its styles under a strict policy`, async ({ open, page }) => {
    await underPolicy(page, POLICY);
    await open(address);
    const player = page.locator("pram-mst:visible").first();
    await expect(player.locator("#player")).toHaveCSS("display", /^(flex|grid)$/);
    await expect(player.locator("#narration")).not.toBeEmpty();
    await expect(page.locator(".unstarted:visible")).toHaveCount(0);
    await expect(page.locator("body")).toHaveCSS("margin", "0px");
  });
}

test("the lab's and the course's bars get their lengths under a strict policy", async ({ open, page }) => {
  await underPolicy(page, POLICY);
  await open("lab.html#algorithms=boruvka&sizes=8");
  await expect(page.locator("#spans td").first()).toHaveCSS("--share", /^\d+%$/);
  await open("course.html#boruvka", { lazy: true });
  await expect(page.locator("#boruvka .sum i").first()).toBeVisible();
});

test("slides are saved and printed under a strict policy", async ({ open, page, browserName }) => {
  test.skip(browserName !== "chromium", "another browser opens a real print dialog");
  await underPolicy(page, POLICY);
  await open();
  await button(page, "Share").click();
  expect(await saved(page, () => button(page, "PNG").click())).toContain("PNG");
  await button(page, "Share").click();
  await page.getByLabel("to", { exact: true }).fill("3");
  await button(page, "PDF slides").click();
  const slides = page.frameLocator("iframe").locator("body > svg");
  await expect(slides).toHaveCount(4);
  await expect(slides.first()).toHaveCSS("break-inside", "avoid");
});

test("every player prints as its picture and sentences, in light colours", async ({ open, page }) => {
  await page.route("**/far.txt", (route) => route.fulfill({ body: "Oslo Bergen 463\nOslo Hamar 126" }));
  const fetched = page.waitForResponse("**/far.txt");
  await open(
    `${FAR}<pram-mst theme="dark" at="Round 1/Hook"></pram-mst><pram-mst src="far.txt" panels="stage"></pram-mst>
    <pram-mst algorithm="nonesuch"></pram-mst>`,
    { lazy: true },
  );
  await (await fetched).finished();
  await page.waitForTimeout(300);
  // All in one task, as when a page's own button prints it.
  const printed = await page.evaluate(() => {
    const players = [...document.querySelectorAll("pram-mst")];
    const wereAsleep = players.every((it) => it.steps === 0);
    dispatchEvent(new Event("beforeprint"));
    return { wereAsleep, texts: players.map((it) => it.shadowRoot.getElementById("printout").textContent) };
  });
  expect(printed).toEqual({
    wereAsleep: true,
    texts: ["hooks to", "Bergen", "nonesuch"].map((words) => expect.stringContaining(words)),
  });
  await page.emulateMedia({ media: "print" });
  const first = page.locator("pram-mst").first();
  await expect(page.locator("button:visible")).toHaveCount(0);
  await expect(first).toHaveCSS("break-inside", "avoid");
  await expect(first.locator("#printout > svg > rect")).toHaveAttribute("fill", "#ffffff");
  const shape = await first.locator("#printout > svg").evaluate((it) => {
    const [box, view] = [it.getBoundingClientRect(), it.viewBox.baseVal];
    return box.width / box.height / (view.width / view.height);
  });
  expect(shape).toBeCloseTo(1);
  await page.emulateMedia({ media: "screen" });
  await expect(first.locator("#next")).toBeVisible();
});

test("the browser's own printing reaches a player that is out of sight", async ({ open, page, browserName }) => {
  test.skip(browserName !== "chromium", "only Chromium prints for a test");
  await open(`<pram-mst></pram-mst>${FAR}<pram-mst algorithm="sort"></pram-mst>`, { lazy: true });
  await expect(page.locator("#narration").first()).not.toBeEmpty();
  await page.evaluate(() =>
    addEventListener("beforeprint", () => {
      window.printed = [...document.querySelectorAll("pram-mst")].map(
        (it) => it.shadowRoot.querySelectorAll("#printout > svg").length,
      );
    }),
  );
  await page.pdf();
  expect(await page.evaluate(() => window.printed)).toEqual([1, 1]);
});

for (const name of ["index", "lecture", "course", "lab", "playground"]) {
  test(`${name}.html, opened from disk, says why it cannot work`, async ({ page }) => {
    await page.goto(pathToFileURL(resolve(ROOT, `pkg/${name}.html`)).href);
    await expect(page.getByText(/opened (this file )?from disk/).first()).toBeVisible();
  });
}

test("a Wasm file that is missing is reported in the player's place, and can be tried again", async ({
  page,
  site,
}) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404, body: "no" }));
  await page.goto(`${site}#`);
  await expect(page.locator("#notice")).toContainText("cannot load pram-mst.wasm (status 404)");
  await expect(page.locator("button:visible")).toHaveText(["Try again"]);
  await page.unroute("**/*.wasm");
  await button(page, "Try again").click();
  await expect(page.locator("#narration")).toContainText("Which of these");
});

test("a policy that forbids WebAssembly is named", async ({ page, site }) => {
  await underPolicy(page, "script-src 'self'");
  await page.goto(`${site}#`);
  await expect(page.locator("#notice")).toContainText("allow 'wasm-unsafe-eval'");
});

test("a browser that is too old is told what it lacks", async ({ open, page }) => {
  await page.addInitScript(() => delete ShadowRoot.prototype.adoptedStyleSheets);
  const player = await open("<pram-mst></pram-mst>");
  await expect(player.getByRole("alert")).toContainText(/too old.*constructed style sheets.*Safari 16\.4/);
});

test("running out of memory is called that", async ({ open, page }) => {
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...given) => {
      const made = await instantiate(...given);
      window.memory = made.instance.exports.memory;
      return made;
    };
  });
  const player = await open('<pram-mst algorithm="chong-han-lam"></pram-mst>');
  const message = await player.evaluate((it) => {
    // These pages are never touched, but the Wasm cannot have them.
    for (let pages = 1 << 15; pages >= 1; pages /= 2) {
      try {
        window.memory.grow(pages);
      } catch {}
    }
    const edges = Array.from({ length: 6000 }, (_, nth) => `${nth % 1000} ${(nth * 7 + (nth >> 10)) % 1000} ${nth}`);
    return it.load(edges.join("\n")).catch((error) => error.message);
  });
  expect(message).toContain("run out of memory");
  await expect(player.locator("#notice")).toContainText("run out of memory");
});

test("a step that is set before the script has loaded holds, and the property goes on working", async ({ open }) => {
  const player = await open('<pram-mst></pram-mst><script>document.querySelector("pram-mst").step = 12</script>');
  await expect.poll(() => stepOf(player)).toBe(12);
  await player.evaluate((it) => it.next());
  expect(await stepOf(player)).toBeGreaterThan(12);
});

test("a seek on an element that is in no document is kept", async ({ open }) => {
  const player = await open("<pram-mst></pram-mst>");
  const steps = await player.evaluate(async (old) => {
    const fresh = document.createElement("pram-mst");
    old.remove();
    await Promise.all([old.seek(7), fresh.seek(9)]);
    const meanwhile = [old.step, fresh.step];
    document.body.append(old, fresh);
    await Promise.all([old.ready, fresh.ready]);
    return [...meanwhile, old.step, fresh.step];
  });
  expect(steps).toEqual([7, 9, 7, 9]);
});

test("many new graphs rewrite the address seldom, and the last is in it", async ({ open, page }) => {
  const player = await open();
  const [times, graph] = await player.evaluate(async (it) => {
    const [times, replace] = [[], history.replaceState.bind(history)];
    history.replaceState = (...given) => times.push(performance.now()) && replace(...given);
    for (let weight = 0; weight < 60; weight++) {
      await it.load(`a b ${weight}`);
      await new Promise((done) => setTimeout(done, 20));
    }
    return [times, it.state.graph];
  });
  expect(Math.min(...times.slice(1).map((time, nth) => time - times[nth]))).toBeGreaterThan(300);
  await expect.poll(() => page.url()).toContain(graph);
});

test("the speed is an attribute, a menu and a part of the link", async ({ open, page }) => {
  const player = await open("speed=0.25");
  await expect(page.getByLabel("Speed")).toHaveValue("0.25");
  await (await reach(page, "#speed")).selectOption("4");
  await expect.poll(() => page.url()).toContain("speed=4");
  await player.evaluate((it) => it.setAttribute("speed", "fast"));
  await expect(page.locator("#notice")).toContainText("the speed fast is not a number from 0.25 to 16");
  const waits = await player.evaluate((it) => {
    const [waits, wait] = [[], setTimeout];
    window.setTimeout = (action, ms) => (waits.push(ms) ? wait(action, ms) : 0);
    return ["1", "0.25"].map((speed) => {
      it.setAttribute("speed", speed);
      it.shadowRoot.querySelector('[data-key="Home"]').click();
      it.play();
      it.pause();
      return waits.at(-1);
    });
  });
  expect(waits[1]).toBeCloseTo(4 * waits[0]);
});
