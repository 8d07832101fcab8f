// What all the pages share: the header, the head and the theme.

import { button, expect, test } from "./harness.js";

const PAGES = {
  Course: "course.html",
  Playground: "playground.html",
  "Cost lab": "lab.html",
  "For lecturers": "lecture.html",
};
const LINKS = ["Course", "Player", "Playground", "Cost lab", "For lecturers"];
const SWITCH = "Switch between light and dark";

const isDark = (locator) =>
  locator.evaluate((it) => Number(getComputedStyle(it).backgroundColor.match(/\d+/)[0]) < 128);

test.describe("without script", () => {
  test.use({ javaScriptEnabled: false });

  test("each page has the header with itself marked, and its own title and description", async ({ page, site }) => {
    const texts = new Set();
    for (const [label, file] of [["", "index.html"], ...Object.entries(PAGES)]) {
      await page.goto(site + file);
      const links = page.getByRole("navigation", { name: "Site" });
      await expect(links.getByRole("link")).toHaveText(LINKS);
      await expect(links.locator("[aria-current=page]")).toHaveText(label ? [label] : []);
      const meta = (selector) => page.locator(`meta[${selector}]`).getAttribute("content");
      texts.add(await page.title()).add(await meta("name=description"));
      const preview = await page.request.get(site + (await meta("property='og:image'")));
      expect(preview.headers()["content-type"]).toBe("image/png");
    }
    expect(texts.size).toBe(10);
  });
});

test("on a phone the header is one row, and its menu leads to the pages", async ({ open, page }) => {
  await page.setViewportSize({ width: 320, height: 553 });
  await open("lecture.html", { lazy: true });
  const header = page.getByRole("banner").first();
  expect(await header.evaluate((it) => [it.scrollWidth - it.clientWidth, it.scrollHeight < 60])).toEqual([0, true]);
  await button(header, "Menu").press("Enter");
  await header.getByRole("link", { name: "Course" }).click();
  await expect(page).toHaveTitle(/The course/);
});

test("one choice of theme holds for every page, its players and another tab @chromium", async ({
  open,
  page,
  site,
}) => {
  await open("lecture.html", { lazy: true });
  const other = await page.context().newPage();
  await other.goto(`${site}#algorithm=boruvka`);
  const player = other.locator("#player").first();
  expect([await isDark(page.locator("body")), await isDark(player)]).toEqual([false, false]);

  await button(page, SWITCH).click();
  await expect.poll(() => isDark(player)).toBe(true);
  await open("course.html", { lazy: true });
  expect(await isDark(page.locator("body"))).toBe(true);

  // A page that only embeds a player is someone else's, even on the same host.
  await open("<pram-mst></pram-mst>");
  expect(await isDark(page.locator("#player"))).toBe(false);

  await open("lecture.html", { lazy: true });
  await button(page, SWITCH).click();
  await expect.poll(() => isDark(player)).toBe(false);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => isDark(page.locator("body"))).toBe(true);
});
