// A browser's page translation replaces text nodes with elements. The pages must go on as if it had not.

import { button, expect, test } from "./harness.js";

/** As Chromium does it, but with the same words, so that the page can be compared with one that is not translated. */
function translate(page) {
  return page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      if (!node.data.trim() || node.parentElement.closest("script, svg, math, font")) continue;
      const font = document.createElement("font");
      font.textContent = node.data;
      node.replaceWith(font);
    }
  });
}

/** Takes the steps twice: as they are, and with a translation after each. The text of `parts` must be the same. */
async function check(page, parts, steps) {
  const textsAfterEachStep = async (isTranslated) => {
    const texts = [];
    for (const step of steps) {
      await step();
      texts.push(await page.locator(parts).allTextContents());
      if (isTranslated) await translate(page);
    }
    await page.evaluate(() => localStorage.clear());
    return texts;
  };
  const expected = await textsAfterEachStep(false);
  expect(await textsAfterEachStep(true)).toEqual(expected);
  await expect(page.locator(parts).locator("font").first()).toBeAttached();
}

test("the lab follows its settings when it is translated", async ({ open, page }) => {
  const status = page.locator("#experiment #status");
  const run = async (sizes) => {
    await page.getByLabel("Sizes").fill(sizes);
    await button(page, "Run").click();
  };
  await check(page, "main > form, #errors, #findings, #points, #one-run, #trials-finding, #race-status", [
    async () => {
      await open("lab.html#algorithms=boruvka&sizes=8+16+32&trials-seeds=2&family=nowhere");
      await expect(status).toHaveText("Done: 3 of 3 runs.");
      await expect(page.locator("#race-status")).toContainText("Time 0.");
    },
    () => page.locator("#p").fill("1"),
    () => page.locator("#run").selectOption({ index: 0 }),
    async () => {
      await run("1,024");
      await expect(status).toHaveText("Done: 3 of 3 runs.");
    },
    async () => {
      await run("12 20");
      await expect(status).toHaveText("Done: 2 of 2 runs.");
    },
    async () => {
      await button(page, "Flip the coins").click();
      await expect(page.locator("#trials-status")).toHaveText("Done.");
    },
    async () => {
      await page.locator("#right").selectOption("chong-han-lam");
      await expect(page.locator("#race-status")).toContainText("Chong–Han–Lam ends");
    },
  ]);
});

test("the playground follows its program when it is translated", async ({ open, page }) => {
  const write = async (text, message) => {
    await page.getByRole("textbox", { name: "The program" }).click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
    await expect(page.locator("#slip")).toContainText(message);
  };
  await check(page, "#tools, #slip, #report", [
    async () => {
      await open("playground.html#challenge=tell-everyone", { lazy: true });
      await button(page, "Check").click();
      await expect(page.locator("#report")).toContainText("Not yet.");
    },
    () => write("x = y", "Line 1"),
    () => write("x = 1\nx = z", "Line 2"),
    async () => {
      await page.getByLabel("Program", { exact: true }).selectOption({ label: "Sum" });
      await button(page, "Plot the cost").click();
      await expect(page.locator("#report svg")).toBeVisible();
    },
  ]);
});

test("the course follows its reader when it is translated", async ({ open, page }) => {
  const goTo = async (lesson) => {
    await page.locator(`#lessons a[href="#${lesson}"]`).click();
    await expect(page.locator(`article#${lesson}`)).toBeVisible();
  };
  await check(page, "#lessons, #score, #onward, #boruvka .sum, #terms", [
    () => open("course.html#boruvka", { lazy: true }),
    () => page.locator("#boruvka .sum input").fill("20"),
    async () => {
      await page.locator("#onward").click();
      await expect(page.locator("article#johnson-metaxas")).toBeVisible();
    },
    () => goTo("corollaries"),
    async () => {
      await goTo("machine");
      await page.getByRole("link", { name: "PRAM", exact: true }).click();
      await expect(page.locator("#terms dt:focus")).toHaveText("PRAM");
    },
  ]);
});
