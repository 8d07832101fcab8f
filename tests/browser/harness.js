import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test as base, expect } from "@playwright/test";

export const ROOT = resolve(import.meta.dirname, "../..");
export const BINARY = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "debug/pram-mst");

export const LESSONS = readdirSync(resolve(ROOT, "www/pages/course/lessons"))
  .sort()
  .map((file) => file.replace(/^\d+-|\.md$/g, ""));

export const fixture = (name) => resolve(ROOT, "tests/fixtures", name);
export const cli = (...words) => JSON.parse(spawnSync(BINARY, [...words, "--json"]).stdout);

/** The three canvases and the narration. */
export function picture(player) {
  return player.evaluate(({ shadowRoot }) => [
    ...["stage", "memory", "timeline"].map((id) => shadowRoot.getElementById(id).toDataURL()),
    shadowRoot.getElementById("narration").textContent,
  ]);
}

export const resultOf = (player) => player.evaluate((it) => it.ready.then(() => it.result));

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

/** The player's button of this name, or its control with this `#id`. If that is in a menu, the menu is opened. */
export async function reach(scope, name) {
  const control = name.startsWith("#") ? scope.locator(name) : button(scope, name);
  const listed = scope.locator(`.menu-list ${name.startsWith("#") ? name : `button:has(:text-is("${name}"))`}`);
  await control.or(listed).first().waitFor({ state: "attached" });
  if (!(await control.isVisible()) && (await listed.count()) > 0) {
    await scope.locator(`#${await listed.evaluate((it) => it.closest(".menu").firstElementChild.id)}`).click();
  }
  return control;
}

export async function press(scope, ...names) {
  for (const name of names) await (await reach(scope, name)).click();
}

/** With real keys, since Firefox's driver can neither replace a number nor make a field report its change. */
export async function retype(field, text) {
  await field.press("ControlOrMeta+a");
  await field.pressSequentially(text);
}

async function chooseCard(scope, opener, name) {
  await scope.locator(opener).click();
  const gallery = scope.locator("#gallery[open]");
  await gallery
    .locator(`[value="${name}"]`)
    .or(gallery.getByText(name, { exact: true }))
    .first()
    .click();
}

/** In the gallery, by its name or its title. */
export const chooseAlgorithm = (scope, name) => chooseCard(scope, "#algorithm", name);
export const chooseExample = (scope, name) => chooseCard(scope, "#example", name);

/** The text of the file that an action saves. */
export async function saved(page, action, path) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  if (path) await download.saveAs(path);
  return readFileSync(await download.path(), "utf8");
}

/** Moves the keyboard's cursor until it is on something of this name, and presses Enter. */
export async function choose(page, name, key = ".") {
  const seen = new Set();
  for (let press = 0; press < 200; press++) {
    await page.keyboard.press(key);
    const spoken = await page.locator("#spoken").first().textContent();
    if (spoken.startsWith(name)) return page.keyboard.press("Enter");
    seen.add(spoken);
  }
  throw new Error(`no ${name} among ${[...seen]}`);
}

export const stepOf = (player) => player.evaluate((it) => it.step);

export const test = base.extend({
  site: [
    async ({ browserName: _ }, use) => {
      const server = spawn(BINARY, ["serve", "--port", "0", "--no-open"]);
      const [url] = await once(server.stdout, "data");
      await use(String(url).trim());
      server.kill();
    },
    { scope: "worker" },
  ],

  /** Opens the player at a fragment, another page, or a host page with this markup. Every test also demands a clean console. */
  open: async ({ page, site }, use) => {
    const noise = [];
    page.on("console", (message) => noise.push(message.text()));
    page.on("pageerror", (error) => noise.push(error.message));
    page.on(
      "request",
      (request) =>
        request
          .url()
          .replace(/^blob:/, "")
          .startsWith(site) ||
        /^(file|data):/.test(request.url()) ||
        noise.push(request.url()),
    );
    await use(async (what = "", { lazy = false } = {}) => {
      const body = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="pram-mst.js"></script>${what}`;
      await page.route("**/host", (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body }));
      await page.goto("about:blank");
      await page.goto(site + (what.startsWith("<") ? "host" : /^\w+\.html/.test(what) ? what : `#${what}`));
      // One evaluation that ends on a frame: DevTools can lose a promise that settles amid the players' first work.
      await page.evaluate(async (lazy) => {
        if (!lazy) await Promise.allSettled([...document.querySelectorAll("pram-mst")].map((it) => it.ready));
        await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      }, lazy);
      return page.locator("pram-mst").first();
    });
    expect(noise).toEqual([]);
  },
});

export { expect };
