import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import {
  BINARY,
  button,
  chooseExample,
  cli,
  expect,
  fixture,
  picture,
  press,
  resultOf,
  retype,
  saved,
  stepOf,
  test,
} from "./harness.js";

const NAME = "</script><b>";

test("a link and a snippet restore the graph, positions, run, step and view", async ({ open, page, site }) => {
  const player = await open("algorithm=k-kprs&model=crew&seed=5&params=paper&detail=steps");
  await page.locator("#graph-file").setInputFiles(fixture("towns.dot"));
  await page.getByLabel("Dismiss").click();
  await press(page, "Input");
  await player.evaluate((it) => {
    it.setAttribute("positions", "0_0_900_100_500_1000_1000_700");
    return it.seek(40);
  });
  const [result, shown] = [await resultOf(player), String(await picture(player))];
  await button(page, "Share").click();
  const [link, snippet] = [await page.locator("#link").inputValue(), await page.locator("#snippet").inputValue()];
  const state = await player.evaluate((it) => it.state);
  await page.evaluate(() => localStorage.clear());

  await open(link.slice(`${site}#`.length));
  expect(await resultOf(player)).toEqual(result);
  await expect.poll(async () => String(await picture(player)) === shown).toBe(true);
  await open(snippet);
  expect(await player.evaluate((it) => it.state)).toEqual(state);
});

test("a link of format version 1 opens", async ({ open }) => {
  const graph =
    '{"format":"pram-mst-graph","version":1,"nodes":[{"id":"a","x":0,"y":0},{"id":"b","x":1,"y":1}],"links":[{"source":"a","target":"b","weight":2.5}]}';
  const player = await open(`graph=1.${deflateSync(graph).toString("base64url")}`);
  expect((await resultOf(player)).weight).toBe(2.5);
});

test("a link whose step has gone stale lands on its span", async ({ open, page }) => {
  await open("step=3&at=Round+2%2FHook");
  await expect(page.locator("#path")).toHaveText(/Round 2\s+›\s+Hook/);
});

for (const [graph, message] of [
  ["1.eJyrVkrLL8pNLFGy", "damaged"],
  ["7.AAAA", "needs a newer"],
  [`1.${deflateSync(Buffer.alloc(9 << 20, " ")).toString("base64url")}`, "larger than the limit"],
]) {
  test(`a link that gets the message "${message}" leaves a usable page`, async ({ open, page }) => {
    const player = await open(`graph=${graph}`);
    await expect(page.locator("#notice")).toContainText(message);
    await chooseExample(page, "three-rounds");
    expect((await resultOf(player)).n).toBe(12);
  });
}

test(`a vertex named ${NAME} stays text in every export`, async ({ open, page, context }) => {
  const player = await open();
  await player.evaluate(async (it, name) => {
    await it.load(`y "${name}" 2\n"${name}" z 1`);
    await it.seek(it.steps);
  }, NAME);
  const result = await resultOf(player);
  const files = {};
  for (const [label, name] of Object.entries({
    "Web page": "a.html",
    Handout: "b.html",
    SVG: "c.svg",
    TikZ: "d.tex",
    PNG: "e.png",
    Trace: "f.jsonl",
    Beamer: "g.tex",
    "Web slides": "h.html",
  })) {
    await button(page, "Share").click();
    files[label] = await saved(page, () => button(page, label).click(), test.info().outputPath(name));
    expect(files[label], label).not.toContain(NAME);
  }
  for (const tex of [files.TikZ, files.Beamer]) expect(tex).toContain("<{}/script>{}<{}b>{}}");
  expect(files.PNG.slice(1, 4)).toBe("PNG");
  const lines = files.Trace.trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines.filter((line) => "step" in line).length).toBe(result.steps);

  await context.setOffline(true);
  const visit = (name) => page.goto(pathToFileURL(test.info().outputPath(name)).href);
  await visit("c.svg");
  await expect(page.locator("text", { hasText: NAME }).first()).toBeVisible();
  await visit("b.html");
  await expect(page.locator("figcaption").nth(1)).toContainText(NAME);
  expect(await page.locator("figure svg").count()).toBeGreaterThan(5);
  await visit("h.html");
  await expect(page.locator("body > svg").nth(1)).toContainText(NAME);
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(page.locator("body > svg").nth(1)).toBeInViewport({ ratio: 0.99 });
  await visit("a.html");
  expect(await resultOf(player)).toEqual(result);
  for (const key of ["Home", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.locator("#narration")).toContainText(NAME);
});

test("the command line's page plays from disk with no network", async ({ open, page, context }) => {
  const [player, path] = [await open("<p></p>"), test.info().outputPath("run.html")];
  spawnSync(BINARY, ["export", "johnson-metaxas", fixture("towns.gml"), "--step", "9", "-o", path]);
  await context.setOffline(true);
  await page.goto(pathToFileURL(path).href);
  expect(await resultOf(player)).toEqual(cli("run", "johnson-metaxas", fixture("towns.gml")));
  expect(await stepOf(player)).toBe(9);
  await page.keyboard.press("ArrowRight");
  expect(await stepOf(player)).toBeGreaterThan(9);
});

test("Share saves chosen scenes with the machine, in light colours unless dark is asked for", async ({
  open,
  page,
}) => {
  await open("theme=dark&step=9");
  const save = async (label, choose) => {
    await button(page, "Share").click();
    await choose?.();
    return saved(page, () => button(page, label).click(), test.info().outputPath(label));
  };
  const plain = await save("SVG");
  expect([plain.includes('fill="#ffffff"'), plain.includes("Processors")]).toEqual([true, false]);
  const chooseScenes = async () => {
    await retype(page.getByLabel("From"), "2");
    await retype(page.getByLabel("to", { exact: true }), "3");
  };
  await save("GIF", chooseScenes);
  const film = [...readFileSync(test.info().outputPath("GIF"))];
  const { frameCount, repetitionCount } = await page.evaluate(async (bytes) => {
    const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: "image/gif" });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    return { frameCount, repetitionCount };
  }, film);
  expect([frameCount > 10, repetitionCount]).toEqual([true, Number.POSITIVE_INFINITY]);
  const handout = await save("Handout", async () => {
    await chooseScenes();
    for (const box of ["Processors and memory", "Dark"]) await page.getByLabel(box, { exact: true }).check();
  });
  expect(handout.match(/Processors and shared memory/g)).toHaveLength(2);
  expect(handout).toContain('fill="#1a202c"');
});

test("a key from Share is the command line's, and its link opens on the answer", async ({ open, page, site }) => {
  await open();
  await button(page, "Share").click();
  const key = await saved(page, () => button(page, "Answer key").click());
  spawnSync(BINARY, ["worksheet", "boruvka", "--count", "4", "--site", site, "-o", test.info().outputPath("w.html")]);
  expect(key).toBe(readFileSync(test.info().outputPath("w-key.html"), "utf8"));
  const [, link, answer] = /href="[^#"]*#([^"]*)"[\s\S]*?Answer: <\/b><b[^>]*>([^<]*)/.exec(key);
  await open(link.replaceAll("&amp;", "&"));
  expect(answer).toContain(await page.locator("#what .mention.tone-read").first().textContent());
});
