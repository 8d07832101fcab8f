// In the lab, what is on show belongs to the inputs on show, and the link holds them all.

import { readFileSync } from "node:fs";
import { button, cli, expect, fixture, test } from "./harness.js";

const SMALL = "lab.html#v=1&algorithms=boruvka&sizes=8+16&density-size=64&trials-seeds=3";

async function start(open, page, more = "") {
  await open(SMALL + more, { lazy: true });
  await expect(page.locator("#status")).toHaveText("Done: 2 of 2 runs.");
}

test("a refused number of vertices is put back, and the race is between the names on show", async ({ open, page }) => {
  await start(open, page);
  await page.locator("#race-size").fill("1");
  await page.locator("#race-size").press("Enter");
  await expect(page.locator("#race-size")).toHaveValue("12");
  await expect(page.locator("#race-size")).toHaveAccessibleDescription(/from 2 to 2,000. The field is back at 12./);
  await page.locator("#left").selectOption("chong-han-lam");
  await page.locator("#onward").click();
  const left = await page
    .locator("pram-mst")
    .first()
    .evaluate((it) => it.result);
  expect(left.algorithm).toBe("chong-han-lam");
  await expect(page.locator("#race-status")).toContainText(`Chong–Han–Lam ends at ${left.time.toLocaleString("en")}.`);
  await expect(page).not.toHaveURL(/race-size/);
});

test("a weight that is changed on one side of the race holds for both, until the graph changes", async ({
  open,
  page,
}) => {
  await start(open, page, "&weights=0%3D99");
  const weights = () => page.locator("pram-mst").evaluateAll((all) => all.map((it) => it.state.weights));
  await expect(page.locator("#onward")).toBeEnabled();
  await page
    .locator("pram-mst")
    .last()
    .evaluate((it) => it.setWeight(1, 0.5));
  await expect.poll(weights).toEqual(["0=99 1=0.5", "0=99 1=0.5"]);
  await expect(page).toHaveURL(/weights=0%3D99\+1%3D0.5/);
  await page.locator("#race-graph").selectOption("geometric");
  await expect.poll(weights).toEqual([undefined, undefined]);
});

test("a race that cannot be run shows no earlier race", async ({ open, page }) => {
  await start(open, page, "&graph=1.eJyr");
  await expect(page.locator("#race-status")).toContainText("wins here");
  await page.locator("#race-graph").selectOption({ label: "the graph in this link" });
  await expect(page.locator("#race-status")).toHaveText("The race could not be run.");
  await expect(page.locator("#race-errors")).toContainText("cut short");
  await expect(page.locator("#race")).toBeHidden();
  await expect(page.locator("#onward")).toBeDisabled();
  await page.locator("#race-graph").selectOption("grid");
  await expect(page.locator("#race-status")).toContainText("wins here");
  await expect(page.locator("#race")).toBeVisible();
});

test("half-typed text is no input, and outlasts a render", async ({ open, page }) => {
  await start(open, page);
  await page.locator("#sizes").fill("8 3");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.locator("#clock").evaluate((it) => {
    it.value = "20";
    it.dispatchEvent(new Event("input"));
  });
  await expect(page).toHaveURL(/sizes=8\+16&.*clock=20/);
  await expect(page.locator("#points tr")).toHaveCount(3);
  await expect(page.locator("#sizes")).toHaveValue("8 3");
  await page.keyboard.type("2 64\n");
  await expect(page.locator("#status")).toHaveText("Done: 3 of 3 runs.");
  for (const [id, text, old] of [
    ["sizes", "1,024", "8 32 64"],
    ["seed", "-1", "0"],
    ["trials-seeds", "", "3"],
  ]) {
    await page.locator(`main > form #${id}`).fill(text);
    await page.locator(`main > form #${id}`).blur();
    await expect(page.locator(`main > form #${id}`)).toHaveValue(old);
    await expect(page.locator(`#${id}-field-errors`)).toContainText(`The field is back at ${old}.`);
  }
  await expect(page.locator("#points tr")).toHaveCount(4);
});

test("each panel's results go when one of its settings changes", async ({ open, page }) => {
  await start(open, page);
  await page.locator("main > form #family").selectOption("grid");
  await expect(page.locator("#points tr")).toHaveCount(1);
  await expect(page.locator("#one-run")).toBeHidden();
  await expect(page.locator("#status")).toContainText("Press Run");
  for (const [id, name, field, value] of [
    ["density", "Plot work against density", "density-size", "128"],
    ["trials", "Flip the coins", "trials-rate", "8"],
  ]) {
    await button(page, name).click();
    await expect(page.locator(`#${id}-status`)).toHaveText("Done.");
    await page.locator(`#${field}`).selectOption(value);
    for (const part of ["status", "charts", "finding"]) await expect(page.locator(`#${id}-${part}`)).toBeEmpty();
  }
});

test("each panel says so when its worker does not load", async ({ page, site }) => {
  await page.route("**/lab-worker.js", (route) => route.fulfill({ status: 404, body: "no" }));
  await page.goto(site + SMALL);
  for (const name of ["Plot work against density", "Flip the coins"]) await button(page, name).click();
  for (const id of ["density-status", "trials-status", "status"])
    await expect(page.locator(`#${id}`)).toHaveText("Failed.");
  for (const id of ["forecast-errors", "errors", "density-errors", "trials-errors"])
    await expect(page.locator(`#${id}`)).toContainText("lab-worker.js did not load");
});

test("runs that all fail in their worker are not called done", async ({ page, site }) => {
  await page.goto(site + SMALL);
  await expect(page.locator("#status")).toHaveText("Done: 2 of 2 runs.");
  await page.context().route("**/*.wasm", (route) => route.fulfill({ status: 404, body: "no" }));
  await button(page, "Plot work against density").click();
  await expect(page.locator("#density-status")).toHaveText("6 of 6 failed.");
  await expect(page.locator("#density-errors li")).toHaveCount(1);
});

test("the chosen run is in the link", async ({ open, page }) => {
  await start(open, page);
  await page.locator("select#run").selectOption({ label: "Borůvka, n = 8" });
  await expect(page).toHaveURL(/&run=boruvka\+8$/);
  await page.reload();
  await expect(page.locator("#status")).toHaveText("Done: 2 of 2 runs.");
  await expect(page.locator("#own")).toHaveText(
    cli("measure", "boruvka", "--sizes", "8").points[0].time.toLocaleString("en"),
  );
  await start(open, page, "&run=verify+8");
  await expect(page.locator("#run-field-errors")).toContainText("run=verify 8");
  await expect(page).not.toHaveURL(/run=/);
});

test("released links to the lab open whole", async ({ open, page }) => {
  const { lab } = JSON.parse(readFileSync(fixture("released/pages.json"), "utf8"));
  await open(`${lab}&race-size=`, { lazy: true });
  await expect(page.locator("#status")).toHaveText("Done: 4 of 4 runs.");
  await expect(page.locator(".error-list li")).toHaveCount(0);
});
