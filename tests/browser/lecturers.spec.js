// The page for lecturers: what it shows is what its snippets and buttons make.

import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { BINARY, button, expect, saved, test } from "./harness.js";

const snippet = (page, way) => page.locator(`#${way} .snippet code`);
/** What each picture of a page says, for a reader who cannot see it. */
const descriptions = (page) => page.match(/(?<=<svg [^>]*>\s*<title>)[^<]*/g);

test("every command runs, and the buttons save the same slides", async ({ open, page }) => {
  await open("lecture.html", { lazy: true });
  const cwd = test.info().outputPath("files");
  mkdirSync(cwd);
  const env = { PATH: dirname(BINARY) + delimiter + process.env.PATH };
  const run = (command) => {
    const { status, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
    expect(status, `${command}: ${stderr}`).toBe(0);
    return join(cwd, command.split(" ").at(-1));
  };
  const commands = await page.locator(".snippet code", { hasText: /^pram-mst / }).allTextContents();
  expect(commands.length).toBe(5);
  for (const command of commands) expect(statSync(run(command)).size).toBeGreaterThan(1000);

  const expected = descriptions(readFileSync(run(commands[0].replace(/pdf$/, "html")), "utf8"));
  expect(descriptions(await saved(page, () => button(page, "Download web slides").click()))).toEqual(expected);
  await expect(page.locator("#slides .preview > svg")).toHaveCount(expected.length);
  for (const [name, start] of [
    ["Download Beamer", "{beamer}"],
    ["Download SVG", "<svg"],
    ["Download the GIF", "GIF89a"],
    ["Download the key", "Replay the solution"],
  ])
    expect(await saved(page, () => button(page, name).click()), name).toContain(start);
});

test("a figure starts only in view, and its copied snippet gives the same figure", async ({ open, page }) => {
  await open("lecture.html", { lazy: true });
  await page.evaluate(() => {
    navigator.clipboard.writeText = async (text) => Object.assign(window, { copied: text });
  });
  await expect(page.locator("#slides .preview > svg").first()).toBeVisible();
  const figure = page.locator("#questions pram-mst");
  expect(await figure.evaluate((it) => it.steps)).toBe(0);
  await button(page.locator("#questions"), "Copy").click();
  const shown = (player) => player.evaluate((it) => it.ready.then(() => [it.state, it.result]));
  const expected = await shown(figure);
  const link = await snippet(page, "link").textContent();
  const moment = await page.locator("#link pram-mst").evaluate((it) => it.ready.then(() => it.step));
  expect(await shown(await open(await page.evaluate(() => window.copied)))).toEqual(expected);
  await page.goto(link);
  await expect
    .poll(() =>
      page
        .locator("pram-mst")
        .first()
        .evaluate((it) => it.step),
    )
    .toBe(moment);
});

test("the frame takes no focus, and under reduced motion a loop waits for Play", async ({ open, page }) => {
  await open("lecture.html#iframe", { lazy: true });
  await expect(page.frameLocator("#iframe iframe").locator("#narration")).not.toBeEmpty();
  expect(await page.evaluate(() => document.activeElement.localName)).toBe("body");
  const figure = page.locator("#embed pram-mst");
  await expect(figure).not.toHaveAttribute("autoplay");
  await figure.scrollIntoViewIfNeeded();
  const first = await figure.evaluate((it) => it.ready.then(() => it.step));
  await page.locator("#embed [data-pause]", { hasText: "Play" }).click();
  await expect.poll(() => figure.evaluate((it) => it.step)).toBeGreaterThan(first);
});
