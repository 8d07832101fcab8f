// Changing weights: by pointer, key, method and attribute.

import { button, expect, picture, resultOf, saved, stepOf, test } from "./harness.js";
import { dragWeight, INCREMENT_PX, placeOfWeight } from "./weights.js";

const TOWNS = "algorithm=boruvka&example=eight-towns";
const stateOf = (player) => player.evaluate((it) => it.ready.then(() => it.state));

test("a dragged weight runs again on the same idea, is in the link and the trace, and can be reset", async ({
  open,
  page,
}) => {
  const player = await open(`${TOWNS}&at=Round 1/Hook`);
  const [before, { forest }] = [await picture(player), await resultOf(player)];
  await dragWeight(page, player, 3, -8);
  await expect(player.locator("#stage")).toHaveCSS("cursor", "ns-resize");
  await expect(player.locator("#weight-status")).toHaveText("C–D weighs 2, and was 10.");
  expect(await stateOf(player)).toMatchObject({ weights: "3=2", at: "Round 1/Hook" });
  expect((await resultOf(player)).forest).not.toEqual(forest);
  await page.mouse.up();
  await expect(player.locator("#marks")).toContainText("a changed weight");

  await expect(page).toHaveURL(/weights=3%3D2/);
  await page.reload();
  expect((await stateOf(player)).weights).toBe("3=2");
  await button(player, "Share").click();
  const trace = await saved(page, () => player.getByRole("button", { name: /trace/i }).click());
  expect(JSON.parse(trace.split("\n")[0]).edges[3]).toEqual([2, 3, 2]);

  await button(player, "Reset weights").click();
  await expect(button(player, "Reset weights")).toBeHidden();
  // Escape undoes a drag, and no drag of a weight has panned the picture.
  await dragWeight(page, player, 0, 5);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await expect.poll(async () => (await picture(player)).join() === before.join()).toBe(true);
});

test("the arrows change the weight under the keyboard's cursor, and otherwise the level", async ({ open, page }) => {
  const player = await open(`${TOWNS}&at=Round 1/Hook`);
  const status = player.locator("#weight-status");
  while (!(await player.locator("#spoken").textContent()).startsWith("edge A–B")) await page.keyboard.press(".");
  await expect(status).toContainText("arrows change this weight");
  for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown"]) await page.keyboard.press(key);
  await expect(status).toHaveText("A–B weighs 5, and was 3. It ties with A–C, which counts as heavier.");

  const { x, y } = await placeOfWeight(player, 0);
  await page.mouse.move(x, y);
  await expect(player.locator("#weight-hint")).toHaveText("Drag up or down");
  await page.keyboard.press("ArrowDown");
  expect(await stateOf(player)).toMatchObject({ weights: "0=5", detail: "steps" });
});

test("changed weights stay with their graph, and bad ones are refused without loss", async ({ open }) => {
  const player = await open(`<pram-mst example="eight-towns" weights="0=20"></pram-mst>`);
  const outcomes = await player.evaluate(async (it) => {
    const log = [];
    it.addEventListener("error", ({ message }) => log.push(message));
    const after = async (change) => {
      await Promise.resolve(change()).catch(({ message }) => log.push(`rejected: ${message}`));
      await it.ready;
      log.push([it.state.weights, it.getAttribute("weights") ?? undefined, it.result.weight].join());
    };
    const set = (attributes) => () => Object.entries(attributes).map((pair) => it.setAttribute(...pair));
    await after(() => Promise.all([it.setWeight(8, 0.5), it.setWeight(1, 4)]));
    await after(() => it.setWeight(11, 1));
    await after(() => it.setWeight(0, Number.NaN));
    await after(() => it.setWeight("0=1 2", 1));
    await after(set({ weights: "0=heavy" }));
    await after(set({ algorithm: "sort", example: "eight-towns", model: "crew" }));
    await after(set({ algorithm: "boruvka", example: "three-rounds" }));
    await after(set({ weights: "0=1", example: "eight-towns" }));
    await after(() => it.load("a b 3\nb c 1"));
    return log;
  });
  const kept = "0=20 1=4 8=0.5,0=20 1=4 8=0.5";
  expect(outcomes).toEqual([
    `${kept},39.5`,
    "rejected: there is no edge `11`: the graph has 11 edges, with ids from 0",
    `${kept},39.5`,
    "rejected: the weight `NaN` is not a finite number",
    `${kept},39.5`,
    "rejected: the edge `0=1 2` is not a whole number from 0 up",
    `${kept},39.5`,
    "the weight `heavy` is not a number",
    `${kept},39.5`,
    `${kept},0`,
    ",,74",
    "0=1,0=1,32",
    ",,4",
  ]);
});

test("a long run waits for the release", async ({ open, page }) => {
  // Filling these arrays is much work, and takes little time.
  const arrays = Array.from({ length: 50 }, (_, nth) => `shared a${nth}[65536]`);
  const program = ["graph", ...arrays, "a0[0] = weight[0]"].join("\n");
  const player = await open(`<pram-mst><script type="text/x-pram">${program}</script></pram-mst>`);
  await dragWeight(page, player, 0, 9);
  await expect(player.locator("#weight-status")).toContainText("Let go to run again.");
  expect((await stateOf(player)).weights).toBeUndefined();
  await page.mouse.up();
  expect((await stateOf(player)).weights).toMatch(/^0=/);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a finger drags a weight in Present, and that is no step", async ({ open, page }) => {
    const player = await open(`${TOWNS}&at=Round 1/Hook`);
    await page.keyboard.press("f");
    const step = await stepOf(player);
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const { x, y } = await placeOfWeight(player, 3);
    await touch("touchStart", { x, y });
    await touch("touchMove", { x, y: y - 2.5 * INCREMENT_PX });
    await touch("touchMove", { x: x - 80, y: y - 2.5 * INCREMENT_PX });
    await touch("touchEnd");
    await expect.poll(async () => (await stateOf(player)).weights).toBe("3=12");
    expect(await stepOf(player)).toBe(step);
  });
});
