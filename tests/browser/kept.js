// What the tests of the reader's graphs and drafts share.

import { expect, press, resultOf } from "./harness.js";

export { press };

export const playerOf = (page) => page.locator("pram-mst");
export const weightIs = (player, weight) => expect.poll(async () => (await resultOf(player)).weight).toBe(weight);
export const load = (page, text) => playerOf(page).evaluate((it, text) => it.load(text), text);

export const pick = (page, name, text) =>
  page.locator("#graph-file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

export function paste(page, text) {
  return playerOf(page).evaluate((it, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    it.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }, text);
}

/** Gives the graph on show this text, in the editor. */
export async function retype(page, text) {
  await press(page, "Edit");
  await page.locator("#editor-text").fill(text);
  await press(page, "Done");
  await resultOf(playerOf(page));
}

/** Renames the newest graph. */
export async function rename(page, name) {
  await press(page, "Your graph…");
  await page.getByLabel("Name of the graph").first().fill(name);
  await press(page, "Close");
}

/** The names of the reader's graphs in the gallery. It is closed at once, so that it spends no time on pictures. */
export function listedNames(page) {
  return page.locator("#gallery").evaluate((gallery) => {
    gallery.getRootNode().getElementById("example").click();
    const names = [...gallery.querySelectorAll('[value^="kept:"] b')].map((it) => it.textContent);
    const wasOpen = gallery.open;
    gallery.close();
    return wasOpen ? names : undefined;
  });
}

/** The reader's graphs have these names, or there are so many. */
export function expectListed(page, wanted) {
  const listed = expect.poll(() => listedNames(page));
  return Array.isArray(wanted) ? listed.toEqual(wanted) : listed.toHaveLength(wanted);
}

export function chooseListed(page, nth) {
  return page.locator("#gallery").evaluate((gallery, nth) => {
    gallery.getRootNode().getElementById("example").click();
    gallery.querySelectorAll('[value^="kept:"]')[nth].click();
  }, nth);
}

/** Opens each listed graph in turn, and gives this part of its result by its name. */
export async function contents(page, part = "weight") {
  const found = {};
  for (const [index, name] of (await listedNames(page)).entries()) {
    await chooseListed(page, index);
    found[name] = (await resultOf(playerOf(page)))[part];
  }
  return found;
}

/** Another real tab, with the same storage. */
export async function newTab(page, address = `${page.url().split("#")[0]}#`) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  await resultOf(playerOf(tab));
  return tab;
}

export async function reload(page) {
  await page.reload();
  return resultOf(playerOf(page));
}

/** The graph is in the address, so a reload comes back to it. */
export async function addressIsWritten(page) {
  const link = await playerOf(page).getAttribute("graph");
  await expect(page).toHaveURL((url) => new URLSearchParams(url.hash.slice(1)).get("graph") === link);
}

/** The tab hears of no change by another, as in the moment before the browser tells it. */
export function deafen(page) {
  return page.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
}

/** Too large for the address, since its names do not compress. */
export function largeGraph(weight) {
  let state = weight;
  const letter = () => {
    state = (state * 48271) % 2147483647;
    return String.fromCodePoint(0x4e00 + (state % 20000));
  };
  const name = () => Array.from({ length: 900 }, letter).join("");
  return Array.from({ length: 110 }, () => `${name()} ${name()} ${weight}`).join("\n");
}
