import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { useTestFont } from "./fonts.js";
import { BINARY, button, cli, expect, retype, saved, test } from "./harness.js";

/** For what waits on the runs with Cole's sort that the page makes for its forecasts. */
const SLOW = { timeout: 60_000 };

async function run(page, algorithms, sizes) {
  await page.locator("#algorithms input").first().waitFor();
  for (const box of await page.locator("#algorithms input").all())
    await box.setChecked(algorithms.includes(await box.inputValue()));
  await retype(page.getByLabel("Sizes"), sizes);
  await button(page, "Run").click();
}

test("the lab's points are the command line's", async ({ open, page }) => {
  const algorithms = ["boruvka", "verify", "chong-han-lam/linear", "awerbuch-shiloach", "pettie-ramachandran"];
  await open("lab.html");
  await page.locator("main > form #family").selectOption("geometric");
  await retype(page.locator("main > form #seed"), "3");
  await run(page, algorithms, "20 90");
  await expect(page.locator("#status")).toHaveText("Done: 10 of 10 runs.");

  const words = ["measure", ...algorithms, "--family", "geometric", "--sizes", "20,90", "--seed", "3"];
  const path = test.info().outputPath("points.csv");
  spawnSync(BINARY, [...words, "-o", path]);
  const rows = (text) => text.trim().split("\n").sort();
  const csv = await saved(page, () => button(page, "Save CSV").click());
  expect(rows(csv)).toEqual(rows(readFileSync(path, "utf8")));
  expect(rows(csv).length).toBe(11);
  expect(await saved(page, () => button(page, "Save SVG").click())).toContain("Chong–Han–Lam, linear");

  const { time, spans } = cli(...words).points.at(-1);
  await expect(page.locator("#spans tr")).toHaveCount(spans.length + 1);
  await page.locator("#p").fill("20");
  await page.locator("#g").fill("3");
  await expect(page.locator("#brent")).toHaveText(time.toLocaleString("en"));
  await expect(page.locator("#qsm")).toHaveText((8 * time).toLocaleString("en"));
});

test("a long run can be cancelled, and a wrong size is named", async ({ open, page }) => {
  await open("lab.html");
  await run(page, ["johnson-metaxas"], "16 30000");
  await expect(page.locator("#status")).toContainText("Run 2 of 2");
  await page.locator("main > form #cancel").click();
  await expect(page.locator("#points tr")).toHaveCount(2);
  await expect.poll(() => page.workers().length, SLOW).toBe(0);
  await run(page, ["boruvka"], "1,024");
  await expect(page.locator("#sizes-field-errors code")).toHaveText("024");
  await run(page, ["boruvka"], "8 999999");
  await expect(page.locator("#errors")).toContainText("more than the limit");
});

test("two algorithms move on one clock", async ({ open, page }) => {
  await open("lab.html");
  await expect(page.locator("#race-status")).toContainText("Time 0.");
  const times = () => page.evaluate(() => [...document.querySelectorAll("pram-mst")].map((it) => it.time));
  await page.locator("#clock").fill("200");
  // A step takes at most 32 cycles.
  await expect.poll(async () => (await times()).every((time) => time <= 200 && time > 168)).toBe(true);
  await page.locator("#onward").click();
  await expect(page.locator("#race-status")).not.toContainText("Time 200.");
  expect(Math.max(...(await times()))).toBe(Number(await page.locator("#clock").inputValue()));
});

test("the crossovers are the command line's, and measured points join the forecasts", async ({ open, page }) => {
  await open("lab.html#algorithms=boruvka&sizes=512");
  const words = ["forecast", "boruvka", "johnson-metaxas", "chong-han-lam", "--set", "sort=cole", "--log-n", "8"];
  const crossovers = String(spawnSync(BINARY, words).stdout).match(/(?<=about log n = )[\d,]*\d/g);
  expect(crossovers.length).toBe(2);
  for (const [nth, logN] of crossovers.entries()) {
    await expect(page.locator("#verdicts li").nth(nth)).toContainText(`passes Borůvka at about log n = ${logN},`);
    await expect(page.locator("#forecasts svg").first()).toContainText(`from log n = ${logN}`);
  }
  await expect(page.locator("#verdicts li").last()).toContainText("Cole’s sort passes Batcher’s network");
  // Borůvka's round markers: three runs of the page's own, and the reader's.
  const markers = page.locator("#forecasts .plot").first().locator('rect[rx="4.0"][fill="#0a8fd8"]');
  await expect(markers).toHaveCount(4, SLOW);
});

test("the lab opens on its charts, and no label is cut off, even on a phone", async ({ open, page }) => {
  await useTestFont(page);
  await page.setViewportSize({ width: 1366, height: 768 });
  await open("lab.html#algorithms=boruvka&sizes=8+16", { lazy: true });
  await expect(page.locator("#status")).toContainText("Done");
  const [plot, legend] = [".plot", ".legend"].map((part) => page.locator(`#forecasts ${part}`).first());
  for (const part of [plot, legend]) await expect(part).toBeInViewport({ ratio: 1 });
  expect((await legend.boundingBox()).x).toBeGreaterThan((await plot.boundingBox()).width);
  const faults = () =>
    page.locator(".plot text").evaluateAll((labels) => {
      const isFaulty = (label) => {
        const [own, chart] = [label, label.ownerSVGElement].map((it) => it.getBoundingClientRect());
        return own.left < chart.left || own.right > chart.right || label.getScreenCTM().a < 0.999;
      };
      return labels.filter(isFaulty).map((label) => label.textContent);
    });
  await expect.poll(faults).toEqual([]);
  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(faults).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)).toBe(
    0,
  );
});

test("the lab's settings live in its link, and a wrong one is named", async ({ open, page }) => {
  await open("lab.html");
  await page.locator("main > form #sort").selectOption("cole");
  await run(page, ["johnson-metaxas"], "8 12");
  await page.locator("#per-element").uncheck();
  await page.locator("#right").selectOption("chong-han-lam/example-2");
  await expect(page.locator("#race-status")).toContainText("example-2 ends");
  await page.locator("#clock").fill("300");
  await expect(page).toHaveURL(/clock=300/);
  await page.reload();
  await expect(page.locator("#status")).toHaveText("Done: 2 of 2 runs.");
  const { time } = cli("measure", "johnson-metaxas", "--sizes", "12", "--set", "sort=cole").points[0];
  await expect(page.locator("#points")).toContainText(time.toLocaleString("en"));
  await expect(page.locator("#per-element")).not.toBeChecked();
  await expect(page.locator("#race-status")).toContainText(/Time 300\..*example-2 ends/);

  await page.evaluate(() => location.assign("#algorithms=boruvka+%3Cb%3E&family=nowhere&sizes=8"));
  await expect(page.locator("#algorithms-field-errors code")).toHaveText("algorithms=<b>");
  await expect(page.locator("#family-field-errors code")).toHaveText("family=nowhere");
  await expect(page.locator("#status")).toHaveText("Done: 1 of 1 runs.");
});

test("a link gives a control only a value that the control could have", async ({ open, page }) => {
  const wrong = ["seed=-1", "per-element=yes", "p=21", "g=1.5", "trials-seeds=", "race-size=0x10"];
  await open(`lab.html#algorithms=boruvka&sizes=8&l=3&without-sorting=1&clock=9999999&${wrong.join("&")}`);
  for (const entry of wrong) await expect(page.locator(`#${entry.split("=")[0]}-field-errors code`)).toHaveText(entry);
  await expect(page.locator("#l-value")).toHaveText("8");
  await expect(page.locator("#race-status")).toContainText("Johnson–Metaxas ended");
  const end = await page.locator("#clock").getAttribute("max");
  await expect(page).toHaveURL(new RegExp(`#v=1&algorithms=boruvka&sizes=8&without-sorting=1&l=3&clock=${end}$`));
});

test("the lab says so when its Wasm is missing", async ({ page, site }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404, body: "no" }));
  await page.goto(`${site}lab.html`);
  await expect(page.getByRole("status").first()).toContainText("cannot load pram-mst.wasm (status 404)");
});

test("the race takes the reader's graph, keeps both sides on it, and fits a laptop's screen", async ({
  open,
  page,
}) => {
  await useTestFont(page);
  await page.setViewportSize({ width: 1366, height: 768 });
  await (await open()).evaluate((it) => it.load("a b 1\nb c 2\nc d 3\nd e 1\ne a 9"));
  await open("lab.html#algorithms=boruvka&sizes=8&right=chong-han-lam");
  await page.locator("#race-graph").selectOption({ label: "yours: Your graph" });
  const sides = () =>
    page.evaluate(() => [...document.querySelectorAll("pram-mst")].map((it) => [it.result?.n, it.state.view]));
  const expected = [0, 1].map(() => [5, "Graph"]);
  await expect.poll(sides).toEqual(expected);
  await expect(page.locator("#race-status")).toContainText("Borůvka wins here");
  await expect(page.locator("#race-plot")).toHaveAccessibleName(/Borůvka: time .* Chong–Han–Lam: time/);
  const height = () =>
    page.evaluate(() => {
      const [menu, plot] = ["left", "race-plot"].map((id) => document.getElementById(id).getBoundingClientRect());
      return Math.round(plot.bottom - menu.top);
    });
  const atFirst = await height();
  for (const time of ["40", "100", "300", "700", "1100"]) {
    await page.locator("#clock").fill(time);
    await expect(page.locator("#race-status")).toContainText(`Time ${Number(time).toLocaleString("en")}.`);
    expect(await height(), `the sentences at time ${time} do not move the plot`).toBe(atFirst);
  }
  expect(atFirst).toBeLessThan(768);

  await expect(page).toHaveURL(/&graph=/);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect.poll(sides).toEqual(expected);
});

test("the coins' charts fill in, with the command line's numbers", async ({ open, page }) => {
  await open("lab.html#v=1&algorithms=boruvka&sizes=8&density-size=128&trials-seeds=12&trials-rate=2");
  await page.locator("#algorithms input").first().waitFor();
  await button(page, "Plot work against density").click();
  await expect(page.locator("#density-status")).toHaveText("Done.", SLOW);
  const [{ work, n, m }] = cli("measure", "boruvka", "--sizes", "128", "--density", "64").points;
  await expect(page.locator("#density-finding")).toContainText(Math.round(work / (n + m)).toLocaleString("en"));
  await button(page, "Flip the coins").click();
  await expect(page.locator("#trials-finding")).toContainText("Over 12 seeds", SLOW);
  await expect(page.locator("#trials-charts svg")).toHaveCount(2);
  await expect(page.locator("#trials-charts")).toContainText("n / p");
});
