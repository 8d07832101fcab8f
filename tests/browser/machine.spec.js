// The two levels below the story: the HTML around the canvases, and the ways between levels.

import { useTestFont } from "./fonts.js";
import { button, chooseAlgorithm, expect, press, resultOf, stepOf, test } from "./harness.js";
import { start, write } from "./playground.js";

const PLUGGING = "algorithm=edge-plugging&detail=steps&at=Plug";
const KEY_STEPS = [
  "algorithm=boruvka&at=Round 1/Roots",
  "algorithm=edge-plugging&at=Plug",
  "algorithm=verify&example=long-road&step=175",
  "algorithm=johnson-metaxas&at=Phase 1/Sub-phase 1/Plug",
  "algorithm=chong-han-lam&step=300",
  "algorithm=list-ranking&set=variant=anderson-miller&step=4",
];
const codeOf = (player) => player.evaluate((it) => it.code);

/** Texts that are too small, outside the player, or on top of each other. What a panel has scrolled away does not count. */
function flaws({ shadowRoot }, least) {
  const found = [];
  const boxes = [];
  const walker = document.createTreeWalker(shadowRoot.getElementById("player"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    const isShown = parentElement.checkVisibility({ opacityProperty: true });
    if (!data.trim() || !isShown || parentElement.closest("#spoken, h1, select")) continue;
    const range = new Range();
    range.selectNode(walker.currentNode);
    const scroller = parentElement.closest("#step-lines, .chips")?.getBoundingClientRect();
    const isInSight = (box) =>
      !scroller ||
      (box.top >= scroller.top &&
        box.bottom <= scroller.bottom &&
        box.left >= scroller.left &&
        box.right <= scroller.right);
    const own = [...range.getClientRects()].filter((box) => box.width > 0 && isInSight(box));
    if (Number.parseFloat(getComputedStyle(parentElement).fontSize) < least) found.push(`${data} is small`);
    if (own.length > 1 + data.length / 6) found.push(`${data} runs down the page`);
    for (const box of own) {
      if (box.left < 0 || box.right > innerWidth) found.push(`${data} is outside`);
      const under = boxes.find(
        ([other]) =>
          Math.min(box.right, other.right) - Math.max(box.left, other.left) > 1 &&
          Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > box.height / 3,
      );
      if (under && !parentElement.closest("footer")) found.push(`${data} is on ${under[1]}`);
      // The bottom bar is opaque, and what is below the window scrolls out from under it.
      if (!parentElement.closest("footer")) boxes.push([box, data]);
    }
  }
  const lit = shadowRoot.querySelector("#step-lines .lit code")?.getBoundingClientRect();
  const list = shadowRoot.getElementById("step-lines").getBoundingClientRect();
  if (lit && (lit.top < list.top - 1 || lit.bottom > list.bottom + 1)) found.push("the lit line is out of sight");
  return found;
}

for (const [name, width, height, least] of [
  ["on a laptop", 1366, 768, 12],
  ["on a phone", 390, 720, 12],
  ["in Present", 1024, 768, 18],
]) {
  test(`${name}, no text around the canvases is small, cut off or on another`, async ({ open, page }) => {
    await useTestFont(page);
    await page.setViewportSize({ width, height });
    for (const address of KEY_STEPS) {
      const player = await open(`${address}&detail=steps`);
      if (least === 18) await button(page, "Present").click();
      expect(await player.evaluate(flaws, least), address).toEqual([]);
      await player.focus();
      await page.keyboard.press("ArrowDown");
      for (let cycle = 0; cycle < 5; cycle++) {
        expect(await player.evaluate(flaws, least), `${address}, cycle ${cycle}`).toEqual([]);
        await player.evaluate((it) => it.next());
      }
      if (width > 900) expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
    }
  });
}

test("the code property has the lines, and at Cycles the lit one and its array", async ({ open, page }) => {
  const player = await open(`${PLUGGING}&follow=B`);
  const { lines, lit, array } = await codeOf(player);
  expect([lines[0], lines[1], lit, array]).toEqual(["for v in vertices pardo", "  arc = hook[v]", null, null]);
  await page.getByRole("button", { name: "Cycle 2, a read" }).click();
  expect(await codeOf(player)).toEqual({ lines, lit: lines.indexOf("  socket = twin[arc]"), array: "twin" });
  await expect(page.locator("#step-lines .lit")).toContainText("twin[B→A] = A→B");
  await expect(page).toHaveURL(/follow=B/);
  await button(page, "Story").click();
  expect(await codeOf(player)).toBeNull();
});

test("panels chooses the code, and a page that lists only the pseudocode keeps that", async ({ open, page }) => {
  await open(`<pram-mst detail="steps" step="9" panels="code"></pram-mst>
    <pram-mst detail="steps" step="9" panels="stage pseudocode"></pram-mst>`);
  const [first, second] = await page.locator("pram-mst").all();
  await expect(first.locator("#step-lines")).toBeVisible();
  await expect(second.locator("#code")).toBeVisible();
  await expect(second.locator("#step-lines")).toBeHidden();
});

test("a value leads to its write, and Back returns", async ({ open, page }) => {
  const player = await open("example=eight-towns&detail=steps&at=Round 1/Hook&follow=A");
  const before = await player.evaluate((it) => it.state);
  await page.getByRole("button", { name: "lightest[A] = A→B" }).click();
  await expect(page.locator("#what")).toContainText("Processor A→B writes A→B to lightest[A]");
  await expect(page.locator("#followed")).toHaveText("values for A→B");
  await button(page, "Back").click();
  expect(await player.evaluate((it) => it.state)).toEqual(before);
});

test("a thing with no processor in a step is still followed, and the nearest is offered", async ({ open, page }) => {
  const player = await open("example=eight-towns&detail=steps&at=Round 1/Hook&follow=B→A");
  await expect(page.locator("#absence")).toContainText("B→A has no processor in this step");
  await button(page, "Follow it").click();
  expect(await player.evaluate((it) => it.state.follow)).toBe("B");
  await page.keyboard.press("Escape");
  expect(await player.evaluate((it) => it.state.follow)).toBeUndefined();
});

test("the Next button passes over idle steps, and next() does not", async ({ open, page }) => {
  const player = await open("example=eight-towns&detail=steps&step=62");
  const start = await stepOf(player);
  await button(page, "Next").click();
  const end = await stepOf(player);
  expect(end).toBeGreaterThan(start + 3);
  await expect(page.locator("#because")).toContainText(`to ${end} change no cell. The machine takes them all the same`);
  await player.evaluate(async (it, start) => it.seek(start).then(() => it.next()), start);
  expect(await stepOf(player)).toBe(start + 1);
});

test("a conflict offers a model, under which the run goes on from the same step", async ({ open, page }) => {
  const player = await open("algorithm=pointer-jumping&model=erew&detail=steps&step=1");
  await expect(page.locator("#step-lines .lit")).toContainText("further = parent[above]");
  await button(page, "Go on under CREW").click();
  expect([(await resultOf(player)).conflicts, await stepOf(player)]).toEqual([0, 1]);
  await expect(button(page, "Next")).toBeEnabled();
});

test("a new model keeps the step and the cycle, and a new algorithm does not", async ({ open, page }) => {
  const player = await open("example=eight-towns&detail=cycles&step=20&cycle=1");
  await press(page, "Model and settings");
  await page.getByRole("radio", { name: /^QRQW/ }).check();
  await press(page, "Close");
  expect(await player.evaluate((it) => it.ready.then(() => it.state))).toMatchObject({ step: "20", cycle: "1" });
  await chooseAlgorithm(page, "sort");
  await resultOf(player);
  expect(await stepOf(player)).toBe(0);
});

test("a question about a step brings its code and memory, on a phone and in Present", async ({ open, page }) => {
  await page.setViewportSize({ width: 390, height: 720 });
  await open("example=eight-towns&predict=cell&detail=steps&step=15&panels=narration stage controls");
  for (const enter of [() => button(page, "Next").click(), () => press(page, "Present")]) {
    await enter();
    await expect(page.locator("#what")).toContainText("Click a cell that it will write");
    for (const id of ["#step-lines", "#memory"]) await expect(page.locator(id)).toBeInViewport();
  }
});

test("a program's own lines stand in the same panel", async ({ open, page }) => {
  const player = await start(open, page);
  await write(
    page,
    "input A[n]\nshared B[n]\nfor i in 0..n pardo\n  if i > 0 then\n    B[i] = A[i - 1]\n  else\n    B[i] = 7",
  );
  await expect.poll(() => player.evaluate((it) => it.steps)).toBe(1);
  await player.evaluate((it) => it.setAttribute("follow", "processor 3"));
  await button(page, "Cycles").click();
  await button(page, "Next").click();
  expect(await codeOf(player)).toEqual({
    lines: ["for i in 0..n pardo", "  if i > 0 then", "    B[i] = A[i - 1]", "  else", "    B[i] = 7"],
    lit: 2,
    array: "A",
  });
  await expect(page.locator("#step-lines .lit")).toContainText("A[2] =");
  await expect(page.locator("#step-lines li").last()).toHaveClass(/unreached/);
});

test("the current cycle's button stays in sight on a phone", async ({ open, page }) => {
  await page.setViewportSize({ width: 390, height: 720 });
  const player = await open("algorithm=verify&example=long-road&detail=cycles&step=175");
  const current = page.locator('#cycles [aria-pressed="true"]');
  await page.locator("#memory").scrollIntoViewIfNeeded();
  await expect(current).toHaveText("24");
  await expect(current).toBeInViewport({ ratio: 0.9 });
  await player.evaluate((it) => it.next());
  await expect(current).toHaveText("1");
  await expect(current).toBeInViewport({ ratio: 0.9 });
});
