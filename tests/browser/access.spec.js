import { resolve } from "node:path";
import { button, expect, LESSONS, press, ROOT, test } from "./harness.js";

async function audit(page, where) {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.addScriptTag({ path: resolve(ROOT, "node_modules/axe-core/axe.min.js") });
  const { violations } = await page.evaluate(() => axe.run({ preload: false }));
  const grave = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect
    .soft(
      grave.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.any[0]?.message}`)),
      where,
    )
    .toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test("axe finds nothing grave in the player, its dialogs or its editor", async ({ open, page }) => {
      await open("algorithm=chong-han-lam&step=200");
      await audit(page, "the player");
      for (const name of ["Your graph…", "Share", "Model and settings", "What is a PRAM?", "As text", "Edit"]) {
        await press(page, name);
        await audit(page, name);
        await page.keyboard.press("Escape");
      }
      await page.locator("pram-mst").evaluate((it) => it.load("a b 1"));
      await press(page, "Your graph…");
      await page.locator("#graph-text").fill("4 A B\n2 A C");
      await expect(page.locator("#import-warnings")).toBeVisible();
      await audit(page, "the preview and the list");
    });

    for (const lesson of LESSONS) {
      test(`axe finds nothing grave in the lesson ${lesson}`, async ({ open, page }) => {
        await open(`course.html#${lesson}`, { lazy: true });
        await expect(page.locator(`article#${lesson}`)).toBeVisible();
        await page.locator(`#${lesson} pram-mst`).evaluateAll((all) => Promise.all(all.map((it) => it.ready)));
        await page.locator("#glossary summary").click();
        await audit(page, lesson);
      });
    }

    test("axe finds nothing grave in the lecture or the lab", async ({ open, page }) => {
      await open("lecture.html");
      await audit(page, "the lecture");
      await open("lab.html");
      await expect(page.locator("#status")).toContainText("Done");
      await audit(page, "the lab");
    });

    test("axe finds nothing grave in the playground", async ({ open, page }) => {
      await open("playground.html#challenge=list-end", { lazy: true });
      await button(page, "Run").click();
      await button(page, "Check").click();
      await expect(page.locator("#report")).toContainText("Not yet");
      await audit(page, "a conflict");
      await open("playground.html#program=boruvka", { lazy: true });
      await button(page, "Next").click();
      await button(page, "Plot the cost").click();
      await expect(page.locator("#report svg")).toBeVisible();
      await audit(page, "a plot");
    });
  });
}

test("the narration is a live region, and the graph and the accesses have a text form", async ({ open, page }) => {
  await open("at=Round+1/Hook");
  await expect(page.locator("#narration")).toHaveAttribute("aria-live", "polite");
  await page.keyboard.press("t");
  await expect(page.locator("#stage-words")).toContainText("G–H");
  await expect(page.locator("#memory-words")).toContainText("Processor H: read lightest[H] = H→G");
});
