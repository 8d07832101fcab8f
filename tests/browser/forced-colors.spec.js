import { button, expect, test } from "./harness.js";

for (const [colorScheme, theme] of [
  ["dark", "light"],
  ["light", "dark"],
]) {
  test(`a ${colorScheme} contrast theme overrules the chosen one, and hides nothing`, async ({ open, page }) => {
    await page.emulateMedia({ colorScheme, forcedColors: "active" });
    await page.addInitScript(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
        if (text === "parent") window.inkOfName = this.fillStyle;
        return fillText.call(this, text, ...place);
      };
    });
    await open(`at=Prepare&theme=${theme}`);
    const red = () => page.evaluate(() => Number.parseInt(window.inkOfName?.slice(1, 3), 16));
    await expect.poll(red)[colorScheme === "dark" ? "toBeGreaterThan" : "toBeLessThan"](128);

    const background = (locator) => locator.first().evaluate((it) => getComputedStyle(it).backgroundColor);
    const plain = await background(page.locator("#code-panel"));
    for (const marked of [page.locator("#code [aria-current=true]"), button(page, "Story"), page.locator("#gauge i")]) {
      expect(await background(marked)).not.toBe(plain);
    }
  });
}
