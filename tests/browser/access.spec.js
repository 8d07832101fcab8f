import { resolve } from "node:path";
import { button, choose, expect, LESSONS, press, ROOT, resultOf, test } from "./harness.js";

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
      for (const name of [
        "#algorithm",
        "#example",
        "Your graph…",
        "Share",
        "Model and settings",
        "What is a PRAM?",
        "As text",
        "Edit",
      ]) {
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

test("As text follows the run while the reader steps, and keeps a large graph short", async ({ open, page }) => {
  const player = await open("algorithm=boruvka");
  const path = Array.from({ length: 300 }, (_, v) => `v${v} v${v + 1} ${(v * 37) % 301}`).join("\n");
  await player.evaluate((it, text) => it.load(text), path);
  await page.keyboard.press("T");
  const text = page.getByRole("region", { name: "As text" });
  await expect(text.getByRole("heading", { name: "As text" })).toBeFocused();
  await expect(text).toContainText("The graph shows 301 vertices, and 300 edges.");
  await page.keyboard.press("End");
  await expect(text).toContainText("301 vertices in 1 component");
  expect(await text.getByRole("listitem").count()).toBeLessThanOrEqual(12);
  const rest = text.locator("#stage-words details");
  await rest.locator("summary").click();
  await rest.getByRole("button", { name: "Show more" }).click();
  await expect(rest.getByRole("listitem").nth(50)).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(text).toBeHidden();
  await expect(player).toBeFocused();
});

test("Enter clicks what the cursor has announced, though Next had the focus", async ({ open, page }) => {
  const player = await open("at=Round+1/Hook");
  const step = await player.evaluate((it) => it.step);
  await button(page, "Next").focus();
  await choose(page, "vertex B");
  expect(await player.evaluate((it) => it.step)).toBe(step);
  await expect(page.locator("#what .tone-current").first()).toHaveText("B");
});

test("the dialog tells the model, the settings and the costs of this very run", async ({ open, page }) => {
  const player = await open("algorithm=johnson-metaxas");
  await press(page, "Model and settings");
  const dialog = page.locator("#settings-dialog");
  await button(dialog, "Settings").click();
  const size = dialog.getByLabel("Growth in a phase, B");
  await expect(size).toHaveAccessibleDescription(/The paper uses .*For this graph, that is 4/);
  await size.fill("2");
  await size.press("Enter");
  const { time, settings } = await resultOf(player);
  expect(settings.B).toBe(2);
  await button(dialog, "Costs").click();
  await expect(dialog).toContainText(
    `So far the run has taken 0 cycles. In all it takes ${time.toLocaleString("en")} cycles`,
  );

  await open("algorithm=pointer-jumping");
  await press(page, "Model and settings");
  await button(dialog, "Model").click();
  await dialog.getByRole("radio", { name: /^EREW/ }).check();
  await expect(dialog.getByRole("status")).toContainText("breaks the rule of EREW");
});
