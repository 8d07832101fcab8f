import { useTestFont } from "./fonts.js";
import { cli, expect, picture, press, reach, stepOf, test } from "./harness.js";

for (const detail of ["story", "steps", "cycles"]) {
  test(`stepping back restores the earlier picture, by ${detail}`, async ({ open, page }) => {
    const player = await open(`example=three-rounds&detail=${detail}`);
    const seen = [];
    for (let press = 0; press < 15; press++) {
      seen.push(await picture(player));
      await page.keyboard.press("ArrowRight");
    }
    expect(new Set(seen.map(String)).size).toBe(seen.length);
    for (const earlier of seen.reverse()) {
      await page.keyboard.press("ArrowLeft");
      expect(String(await picture(player)) === String(earlier)).toBe(true);
    }
  });
}

test("seeking equals stepping", async ({ open }) => {
  const player = await open("detail=steps");
  const stepped = [];
  for (let step = 1; step <= 40; step++) {
    await player.evaluate((it) => it.next());
    stepped[step] = String(await picture(player));
  }
  for (const step of [33, 2, 40, 19, 18, 1]) {
    await player.evaluate((it, step) => it.seek(step), step);
    expect(String(await picture(player)) === stepped[step], `step ${step}`).toBe(true);
  }
});

for (const { name, examples } of cli("list").algorithms) {
  test(`${name} plays each example to the command line's result, with no page scrolling`, async ({ open, page }) => {
    await useTestFont(page);
    for (const example of examples) {
      const player = await open(`algorithm=${name}&example=${example}`);
      const overflows = await player.evaluate(async (it) => {
        const heights = new Set();
        while (it.step < it.steps) {
          await it.next();
          // A conflict has a layout of its own, with more room for the memory.
          if (!it.shadowRoot.querySelector(".conflict"))
            heights.add(it.shadowRoot.getElementById("narration").clientHeight);
        }
        return heights.size > 1;
      });
      expect(overflows, `${example}: the narration pushes the stage about`).toBe(false);
      expect(await player.evaluate((it) => it.result)).toEqual(cli("run", name, "--example", example));
      const { scrollWidth, scrollHeight } = await page.evaluate(() => {
        const { scrollWidth, scrollHeight } = document.documentElement;
        return { scrollWidth, scrollHeight };
      });
      expect([scrollWidth, scrollHeight]).toEqual([1366, 768]);
    }
  });
}

test("pointer jumping stops at a conflict once the model is EREW", async ({ open, page }) => {
  const player = await open("algorithm=pointer-jumping");
  expect(await player.evaluate((it) => [it.result.model, it.result.conflicts])).toEqual(["crew", 0]);
  await press(page, "Model and settings");
  await page.getByRole("radio", { name: /^EREW/ }).check();
  await press(page, "Close");
  await player.evaluate((it) => it.seek(99));
  await expect(page.locator("#narration")).toContainText("E and J both read parent[D] in read cycle 2");
  await expect(page.locator("#conflicts")).toHaveText("2");
});

test("pseudocode, the step box, the timeline and the memory panel all steer the run", async ({ open, page }) => {
  const player = await open();
  await press(page, "Run to a line");
  await page.getByRole("button", { name: "hook along that edge" }).click();
  await expect(page.locator("#path")).toHaveText(/Round 1\s+›\s+Hook/);
  const hook = await stepOf(player);

  // The strip's first processor, and then the cell under it.
  const memory = page.locator("#memory");
  await memory.click({ position: { x: 102, y: 11 } });
  await expect(page.locator("#inspection")).toContainText(/^Processor .*read lightest/);
  await memory.click({ position: { x: 102, y: 52 } });
  await expect(page.getByRole("button", { name: "Cycles" })).toHaveAttribute("aria-pressed", "true");
  expect(await stepOf(player)).toBeLessThanOrEqual(hook);

  await (await reach(page, "#step")).fill("50");
  await page.locator("#step").press("Enter");
  expect(await stepOf(player)).toBe(50);
  await page.locator("#timeline").hover({ position: { x: 200, y: 10 } });
  await expect(page.locator("#preview-caption")).toContainText("Round 1");
  expect(await stepOf(player)).toBe(50);
});

test("motion passes through other pictures, ends on the still one, and then nothing is drawn", async ({
  open,
  page,
}) => {
  const player = await open("step=19&speed=4");
  await player.evaluate((it) => it.next());
  const still = String(await picture(player));
  await player.evaluate((it) => it.previous());
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const first = await player.evaluate(async (it) => {
    await it.next();
    return it.shadowRoot.getElementById("stage").toDataURL();
  });
  expect(still.includes(first)).toBe(false);
  await expect.poll(async () => String(await picture(player)) === still).toBe(true);
  const paints = () =>
    page.evaluate(async () => {
      let count = 0;
      CanvasRenderingContext2D.prototype.clearRect = () => count++;
      await new Promise((done) => setTimeout(done, 300));
      return count;
    });
  await expect.poll(paints).toBe(0);
});

test("Space plays to the end and stops", async ({ open, page }) => {
  const player = await open("algorithm=list-ranking");
  await (await reach(page, "#speed")).selectOption("16");
  await player.focus();
  await page.keyboard.press("Space");
  await expect.poll(() => player.evaluate((it) => it.step === it.steps)).toBe(true);
  await expect(page.locator("#play")).toHaveText("Play");
});

const crampedInMenuBar = (page) =>
  page
    .locator("header > :is(h1, select)")
    .evaluateAll((all) =>
      all
        .filter((it) => (it.matches("h1") ? it.scrollWidth > it.clientWidth : it.clientWidth < 70))
        .map((it) => it.id || "title"),
    );

test("the menu bar has room for its title and its menus at every width", async ({ open, page }) => {
  await open("algorithm=st-numbering");
  for (const width of [910, 1024, 1280, 1366]) {
    await page.setViewportSize({ width, height: 768 });
    // The spacing stands for fonts that are narrower or wider than the system's.
    for (const spacing of [0, -1, -0.5, 0.25, 0.5, 0.75, 1, 1.5, 2]) {
      await page.locator("header > *").evaluateAll((all, spacing) => {
        for (const it of all) it.style.letterSpacing = `${spacing}px`;
      }, spacing);
      expect(await crampedInMenuBar(page), `at ${width} px, with letters ${spacing} px apart`).toEqual([]);
    }
  }
});
