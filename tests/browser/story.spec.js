import { useTestFont } from "./fonts.js";
import { button, cli, expect, fixture, picture, press, stepOf, test } from "./harness.js";

const { algorithms } = cli("list");

/** Plays to the end, and gives the boxes of these parts at each scene. */
const boxesOf = (player, ids) =>
  player.evaluate(async (it, ids) => {
    const boxes = () => ids.map((id) => it.shadowRoot.getElementById(id).getBoundingClientRect().toJSON());
    const all = [boxes()];
    while (it.step < it.steps) {
      await it.next();
      all.push(boxes());
    }
    return all;
  }, ids);

test("the stage has a third of the window at every scene", async ({ open, page }) => {
  await useTestFont(page);
  for (const { name } of algorithms) {
    for (const [{ width, height }] of await boxesOf(await open(`algorithm=${name}`), ["stage"])) {
      expect(width * height, name).toBeGreaterThanOrEqual((1366 * 768) / 3);
    }
  }
});

test("a phone shows the narration, the picture and Next together at every scene", async ({ open, page }) => {
  await useTestFont(page);
  await page.setViewportSize({ width: 390, height: 844 });
  for (const { name } of algorithms) {
    for (const boxes of await boxesOf(await open(`algorithm=${name}`), ["narration", "stage", "next"])) {
      const isInSight = ({ top, bottom, left, right }) => top >= 0 && left >= 0 && bottom <= 844 && right <= 390;
      expect(boxes.map(isInSight), name).toEqual([true, true, true]);
      expect(boxes[1].height, name).toBeGreaterThan(280);
    }
  }
});

test("pointing at a name lights it in the picture, and the other way round", async ({ open, page }) => {
  const player = await open("at=Round+1%2FMinimum");
  const [plain] = await picture(player);
  const name = page.locator("#what .mention").first();
  await name.hover();
  await expect.poll(async () => (await picture(player))[0] === plain).toBe(false);
  await page.mouse.move(0, 0);
  await expect(name).toHaveText("D");
  for (let vertex = 0; vertex < 4; vertex++) await page.keyboard.press(".");
  await expect(name).toHaveClass(/lit/);
});

test("a click on another vertex retells the scene for it", async ({ open, page }) => {
  await open("at=Round+1%2FMinimum");
  await page.keyboard.press(".");
  await page.keyboard.press("Enter");
  await expect(page.locator("#what")).toContainText("A picks A–B (3), the lightest of its 2 edges out");
});

test("a term opens its glossary entry in place", async ({ open, page }) => {
  await open("at=Round+1%2FMinimum");
  await button(page, "cut property").click();
  await expect(page.locator("#definition")).toContainText("The lightest edge that leaves a set");
  await page.keyboard.press("Enter");
  await expect(page.locator("#definition")).toBeHidden();
});

test("How? replays the scene that was just told, and comes back to it", async ({ open, page }) => {
  const player = await open("at=Round+1%2FMinimum");
  const [end, told] = [await stepOf(player), await page.locator("#narration").textContent()];
  await page.getByRole("button", { name: "How?" }).click();
  const start = await stepOf(player);
  expect(start).toBeLessThan(end);
  await expect(page.locator("#path")).toContainText("Find the lightest edge out");
  for (let step = start; step <= end; step++) await page.keyboard.press("ArrowRight");
  await expect(page.locator("#narration")).toHaveText(told);
});

test("the report of what was read leaves the graph in sight", async ({ open, page }) => {
  await open();
  await page.locator("#graph-file").setInputFiles(fixture("towns.gml"));
  await expect(page.locator("#notice")).toBeVisible();
  const [notice, stage] = await Promise.all(["#notice", "#stage"].map((id) => page.locator(id).boundingBox()));
  expect(notice.y + notice.height).toBeLessThanOrEqual(stage.y);
});

test("an arc between two Arabic names reads from its first to its second", async ({ open, page }) => {
  const player = await open();
  await player.evaluate((it) => it.load("دمشق حلب 1\nحلب حمص 2"));
  await press(page, "Run to a line");
  await page.getByRole("button", { name: "splice each list" }).click();
  const arc = page.locator("#what .mention", { hasText: "→" }).first();
  const [first, arrow, last] = await arc.evaluate(({ firstChild: text }) =>
    [1, text.data.indexOf("→"), text.length - 2].map((at) => {
      const range = new Range();
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      return range.getBoundingClientRect().x;
    }),
  );
  expect(first < arrow && arrow < last).toBe(true);
});

test("the schedule's slider shows more processes, by keyboard too, and travels in the link", async ({ open, page }) => {
  const player = await open("algorithm=chong-han-lam");
  const slider = player.getByRole("slider", { name: "Processes" });
  await expect(slider).toBeHidden();
  await player.evaluate((it) => it.next());
  const times = async () => {
    await press(player, "As text");
    const words = await player.locator("#stage-words").textContent();
    await page.keyboard.press("Escape");
    return words.match(/(?<=Time [a-z ]+: )[\d,]+/g).map((time) => Number(time.replaceAll(",", "")));
  };
  const gains = [];
  for (let stop = 0; stop < 3; stop++) {
    const [overlapped, inTurn] = await times();
    gains.push(inTurn / overlapped);
    await slider.press("ArrowRight");
  }
  expect(1 < gains[0] && gains[0] < gains[1] && gains[1] < gains[2], String(gains)).toBe(true);
  await expect(page).toHaveURL(/slider=64/);
  await page.reload();
  await expect(slider).toHaveValue("2");
});
