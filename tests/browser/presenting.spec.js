import { useTestFont } from "./fonts.js";
import { button, cli, expect, stepOf, test } from "./harness.js";

test.use({ viewport: { width: 1024, height: 768 }, hasTouch: true });

/** Firefox's driver cannot tap. */
const tap = (target) => (test.info().project.name === "firefox" ? target.click() : target.tap());

async function present(open, page, fragment) {
  const player = await open(fragment);
  await tap(button(page, "Present"));
  await expect(page.locator("#indicator")).toBeVisible();
  return player;
}

/** Each finger goes from one point to another. */
async function touch(page, ...fingers) {
  const session = await page.context().newCDPSession(page);
  for (const share of [0, 0.25, 0.5, 0.75, 1]) {
    const touchPoints = fingers.map(([x, y, toX], id) => ({ id, x: x + share * (toX - x), y }));
    await session.send("Input.dispatchTouchEvent", { type: share ? "touchMove" : "touchStart", touchPoints });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

const typeSize = (page) =>
  page.locator("#narration").evaluate((it) => Number.parseFloat(getComputedStyle(it).fontSize));

test("taps and swipes step, and a pinch does not @chromium", async ({ open, page }) => {
  await present(open, page);
  const indicator = page.locator("#indicator");
  for (const [move, place] of [
    [() => page.touchscreen.tap(500, 400), 1],
    [() => page.touchscreen.tap(1000, 400), 2],
    [() => page.touchscreen.tap(60, 400), 1],
    [() => touch(page, [500, 400, 200]), 2],
    [() => touch(page, [700, 100, 400]), 3],
    [() => touch(page, [200, 400, 500]), 2],
    [() => touch(page, [300, 400, 100], [400, 400, 600]), 2],
  ]) {
    await move();
    await expect(indicator).toHaveText(`${place} of 14`);
  }
});

test("a question is answered by a tap on the picture, which does not step past it @chromium", async ({
  open,
  page,
}) => {
  const player = await present(open, page, "predict=picks");
  await page.touchscreen.tap(500, 400);
  await page.touchscreen.tap(500, 400);
  await expect(page.locator("#narration")).toContainText("all the edges that are taken");
  const step = await stepOf(player);
  await page.touchscreen.tap(500, 400);
  expect(await stepOf(player)).toBe(step);
});

test("the controls come on movement and go again, and switch panels and the size of text", async ({ open, page }) => {
  const player = await present(open, page);
  const [controls, remote] = [page.locator("#remote-buttons"), (name) => tap(button(page.locator("#remote"), name))];
  await expect(controls).toHaveCSS("opacity", "0");
  await page.mouse.move(300, 300);
  await expect(controls).toHaveCSS("opacity", "1");
  const usual = await typeSize(page);
  await remote("Larger text");
  expect(await typeSize(page)).toBeGreaterThan(usual);
  await page.keyboard.press("-");
  expect(await typeSize(page)).toBe(usual);
  await expect(page.locator("#memory-panel")).toBeHidden();
  for (const name of ["Memory", "Code", "Next"]) await remote(name);
  await expect(page.locator("#memory-panel")).toBeVisible();
  await expect(page.locator("#code-panel")).toBeHidden();
  expect(await stepOf(player)).toBeGreaterThan(0);
  await remote("Exit");
  await expect(page.locator("#code-panel")).toBeVisible();
  expect(await typeSize(page)).toBeLessThan(usual / 1.25);
});

test("a capital F presents, and a reload goes on presenting at the same size", async ({ open, page }) => {
  const player = await open();
  for (const key of ["F", "+"]) await page.keyboard.press(key);
  const size = await typeSize(page);
  await page.reload();
  await expect(page.locator("#indicator")).toHaveText("0 of 14");
  expect(await typeSize(page)).toBeCloseTo(size, 1);
  await page.keyboard.press("Escape");
  await page.reload();
  await expect(button(page, "Next")).toBeVisible();
  await expect(player).not.toHaveAttribute("presenting");
});

test("at every size of text the picture is the largest thing, and the sentences are 18 px or more", async ({
  open,
  page,
}) => {
  await useTestFont(page);
  const player = await present(open, page, "algorithm=pettie-ramachandran");
  for (const key of "--++++") {
    await page.keyboard.press(key);
    const [stage, others, type] = await player.evaluate(({ shadowRoot }) => {
      const area = (id) => shadowRoot.getElementById(id).offsetWidth * shadowRoot.getElementById(id).offsetHeight;
      const { fontSize } = getComputedStyle(shadowRoot.getElementById("because"));
      return [area("stage"), Math.max(area("story"), area("side")), Number.parseFloat(fontSize)];
    });
    expect(stage).toBeGreaterThan(others);
    expect(type).toBeGreaterThanOrEqual(18);
  }
});

test("a clicker steps", async ({ open, page }) => {
  const player = await open();
  for (const key of ["f", "PageDown"]) await page.keyboard.press(key);
  await expect(page.locator("#indicator")).toHaveText("1 of 14");
  expect(await stepOf(player)).toBeGreaterThan(0);
});

test("no text is under 18 px or off the screen, and a wrapped line of code keeps its indentation", async ({
  open,
  page,
}) => {
  await useTestFont(page);
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      const size = Number(/([\d.]+)px/.exec(this.font)[1]) * this.getTransform().a;
      if (text && size < 17.95) window.small?.push(`${text} at ${size}`);
      return fillText.call(this, text, ...place);
    };
  });
  for (const { name } of cli("list").algorithms) {
    const player = await present(open, page, `algorithm=${name}`);
    const faults = await player.evaluate(async (it) => {
      const part = (id) => it.shadowRoot.getElementById(id);
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      window.small = [];
      const look = () => {
        for (const element of part("player").querySelectorAll("*")) {
          const hasText = [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
          if (!hasText || !element.checkVisibility() || element.id === "spoken") continue;
          const { right, bottom } = element.getBoundingClientRect();
          const isOff = !element.closest("#code, #step-lines, .chips") && (right > innerWidth || bottom > innerHeight);
          if (isOff || Number.parseFloat(getComputedStyle(element).fontSize) < 18)
            window.small.push(element.textContent);
        }
        for (const line of part("code").children) {
          const range = document.createRange();
          range.selectNodeContents(line);
          const [first, ...later] = range.getClientRects();
          if (later.some((row) => row.left < first.left)) window.small.push(`indentation of ${line.textContent}`);
        }
      };
      while (it.step < it.steps) await it.next().then(look);
      await it.seek(Math.floor(it.steps / 2));
      part("remote-into").click();
      look();
      return [...new Set(window.small)];
    });
    expect(faults, name).toEqual([]);
  }
});
