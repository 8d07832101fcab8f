// index.html is the front page, or with a fragment or in a frame the player.

import { expect, resultOf, test } from "./harness.js";

const frontPage = (page) => page.getByRole("heading", { name: "Many processors" });
const playerOf = (page) => page.locator("pram-mst[data-page]");

test("a bare # and a frame are the player, which keeps a fragment and fetches no still", async ({ open, page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await open("");
  await expect(page).toHaveURL(/#algorithm=boruvka$/);
  await page.reload();
  await expect(page.locator("#narration")).toContainText("Which of these");
  await expect(page.locator("pram-mst")).toHaveCount(1);
  await open('<iframe src="index.html" title="Player" width="900" height="700"></iframe>');
  await expect(page.frameLocator("iframe").locator("#narration")).toContainText("Which of these");
  expect(fetched.filter((url) => url.includes("still-"))).toEqual([]);
});

test("the right face is on show before any module has run", async ({ page, site }) => {
  await page.route(/(index|pram-mst)\.js$/, (route) => route.abort());
  await page.goto(`${site}index.html#step=3`);
  await expect(page.getByText("The player has not started")).toBeVisible();
  await expect(frontPage(page)).toBeHidden();
  await page.goto(site);
  await expect(frontPage(page)).toBeVisible();
  await expect(playerOf(page)).toBeHidden();
});

test("Back and Forward go between the faces, and the player keeps its place", async ({ open, page }) => {
  await open("index.html", { lazy: true });
  await page.getByRole("link", { name: "Open the player" }).click();
  await resultOf(playerOf(page));
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/at=Prepare/);
  await page.evaluate(() => history.back());
  await expect(frontPage(page)).toBeVisible();
  await expect(page).toHaveURL(/index\.html$/);
  await page.evaluate(() => history.forward());
  await expect(frontPage(page)).toBeHidden();
  await expect(page.locator("#narration")).toContainText("starts as a component");
});

test("#dialog=graph opens Your graph, once", async ({ open, page }) => {
  await open("dialog=graph");
  await expect(page.getByRole("dialog", { name: "Your graph" })).toBeVisible();
  await expect(page).toHaveURL(/#algorithm=boruvka$/);
});
