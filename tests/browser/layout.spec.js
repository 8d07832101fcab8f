// What the player shows at first, what is a click or a key away, and how it fits a small screen.

import { button, expect, press, reach, resultOf, stepOf, test } from "./harness.js";

/** Whatever is on show that takes the focus or a click: the element itself and its timeline too. */
const controlsOf = (player) =>
  player.evaluate((it) => {
    const kinds = "a, button, input, select, textarea, summary, [tabindex], [role=button], [role=tab], #timeline";
    const all = [it, ...it.querySelectorAll(kinds), ...it.shadowRoot.querySelectorAll(kinds)];
    return all
      .filter((part) => part.checkVisibility({ visibilityProperty: true }))
      .map((part) => part.id || part.textContent.trim());
  });

const focusedId = (player) =>
  player.evaluate((it) => it.matches(":focus-within") && (it.shadowRoot.activeElement?.id ?? "player"));

test("the player opens with at most 20 controls, and keeps to that through the first scenes", async ({
  open,
  page,
}) => {
  const player = await open();
  for (let scene = 0; scene < 3; scene++) {
    const controls = await controlsOf(player);
    expect(controls.length, `scene ${scene}: ${controls}`).toBeLessThanOrEqual(20);
    await page.keyboard.press("ArrowRight");
  }
});

test("Next is the second Tab stop, and a control that goes away leaves the focus in the player", async ({
  open,
  page,
}) => {
  const player = await open("algorithm=chong-han-lam");
  for (const key of ["Tab", "Tab"]) await page.keyboard.press(key);
  expect(await focusedId(player)).toBe("next");
  await page.keyboard.press("End");
  await button(page, "Show every scene").press("Enter");
  await expect(page.locator("#unfold")).toBeHidden();
  expect(await focusedId(player)).toBe("player");
});

test("Escape closes a definition and a menu, and a menu's arrows do not move the run", async ({ open, page }) => {
  const player = await open("at=Round+1/Minimum");
  const step = await stepOf(player);
  await button(page, "cut property").press("Enter");
  await expect(page.locator("#definition")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator("#definition")).toBeHidden();

  await button(page, "More").press("Enter");
  await page.keyboard.press("ArrowDown");
  await expect(button(page, "Your graph…")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, "Your graph…")).toBeHidden();
  await expect(button(page, "More")).toBeFocused();
  await button(page, "More").click();
  await page.locator("#what").click({ position: { x: 100, y: 5 } });
  await expect(button(page, "Your graph…")).toBeHidden();
  expect(await stepOf(player)).toBe(step);
});

test("what is in a menu has a key, which works only where the item is offered", async ({ open, page }) => {
  const player = await open();
  await expect(page.locator("#counters")).toBeHidden();
  for (const key of ["#", "2", "]", "Q"]) await page.keyboard.press(key);
  await expect(page.locator("#counters")).toBeVisible();
  expect(await player.evaluate((it) => it.state)).toMatchObject({ view: "Edge lists", speed: "2", predict: "" });

  const figure = await open('<pram-mst panels="stage narration controls"></pram-mst>');
  await figure.focus();
  await page.keyboard.press("g");
  await expect(page.locator("#graph-text")).toBeHidden();
  await press(figure, "Break it");
  await expect(page.locator("#soundness")).toContainText("Flawed run");
  await expect(await reach(figure, "Present")).toBeInViewport({ ratio: 1 });
});

test("the first visit has one hint, which goes at the first move", async ({ open, page }) => {
  const hint = page.locator("#hint");
  await open("<pram-mst></pram-mst>");
  await expect(hint).toBeHidden();
  await open();
  await expect(hint).toBeVisible();
  await press(page, "Next", "Back");
  await expect(hint).toBeHidden();
  await open();
  await expect(hint).toBeHidden();
});

test("the end of a run gives its costs, and leads on to the lesson and the next algorithm", async ({ open, page }) => {
  const ending = page.locator("#ending");
  const figure = await open("<pram-mst></pram-mst>");
  await figure.press("End");
  await expect(button(ending, "Compare…")).toBeVisible();
  await expect(ending.getByRole("link")).toHaveCount(0);

  const player = await open();
  await expect(ending).toBeHidden();
  await page.keyboard.press("End");
  const { time, work, processors } = await resultOf(player);
  const costs = [time, processors, work].map((cost) => new RegExp(`^${cost.toLocaleString("en")} `));
  await expect(ending.locator("b")).toHaveText(costs);
  await expect(ending.getByRole("link")).toHaveAttribute("href", "course.html#boruvka");
  await ending.getByRole("button", { name: /^Now try/ }).press("Enter");
  await expect(ending).toBeHidden();
  expect((await resultOf(player)).algorithm).not.toBe("boruvka");
  expect([await stepOf(player), await focusedId(player)]).toEqual([0, "player"]);
});

for (const [width, height] of [
  [375, 553],
  [390, 720],
  [844, 340],
]) {
  test(`at ${width} × ${height}, the sentence, the picture and Next are whole at every level @chromium`, async ({
    open,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    const player = await open("algorithm=chong-han-lam");
    for (const level of ["Story", "Machine steps", "Cycles"]) {
      await press(page, level, "Next");
      const [sentence, picture, bar, next] = await Promise.all(
        ["#narration", "#stage", "footer", "#next"].map((part) => player.locator(part).boundingBox()),
      );
      for (const { y, height } of [sentence, picture]) {
        expect(y, level).toBeGreaterThanOrEqual(0);
        expect(y + height, level).toBeLessThanOrEqual(bar.y);
      }
      expect(picture.height, level).toBeGreaterThan(150);
      expect(next.y + next.height, level).toBeLessThanOrEqual(height);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), level).toBe(width);
    }
  });
}
