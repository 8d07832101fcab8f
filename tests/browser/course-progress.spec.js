// The course's record of its reader, and its address.

import { button, expect, test } from "./harness.js";

const lessonIs = (page, title) => expect(page.locator("article:visible > section > h1")).toHaveText(title);

async function goTo(page, title) {
  await page.getByRole("navigation").getByRole("link", { name: title, exact: true }).click();
  await lessonIs(page, title);
}

/** Answers the first question of a figure in the machine's lesson. */
async function answer(page, nth, name) {
  const player = page.locator("#machine pram-mst[predict]").nth(nth);
  await player.evaluate((it) => it.ready.then(() => it.seek(0)));
  await button(player, "Next").click();
  await button(player, name).click();
  await expect(player.locator("#narration")).toContainText(/Right\.|Not quite\./);
}

test("a question counts once, by its first answer", async ({ open, page }) => {
  await open("course.html#machine", { lazy: true });
  await answer(page, 0, "Yes");
  await answer(page, 0, "No");
  await expect(page.locator("#score")).toContainText("0 of 1");
  await page.reload();
  await answer(page, 0, "No");
  await expect(page.locator("#score")).toContainText("0 of 1");
  await answer(page, 1, "No");
  await expect(page.locator("#score")).toContainText("of 2");
});

test("the browser's Back returns to the map", async ({ open, page }) => {
  await open("course.html", { lazy: true });
  await goTo(page, "The machine");
  await page.goBack();
  await lessonIs(page, "The map");
});

test("the contents follow the reader, who can come back to the section", async ({ open, page }) => {
  const marked = page.locator("#sections [aria-current]");
  await open("course.html#boruvka/why-ask-the-twin", { lazy: true });
  await expect(page.getByRole("heading", { name: "Why ask the twin?" })).toBeInViewport();
  await expect(marked).toHaveText("Why it is right");
  await page.locator('[id="boruvka/merging"]').evaluate((it) => it.scrollIntoView());
  await expect(marked).toHaveText("Merging");

  await page.setViewportSize({ width: 360, height: 740 });
  await open("course.html", { lazy: true });
  await expect(page).toHaveURL(/#boruvka\/merging$/);
  await expect(page.locator("#contents")).toBeHidden();
  await button(page, "Contents").click();
  await page.getByRole("link", { name: "The whole algorithm" }).click();
  await expect(page.locator("h2:focus")).toBeInViewport();
  await expect(page.locator("#contents")).toBeHidden();
  await expect(marked).toHaveText("The whole algorithm");
});

test("two tabs keep their own lessons, and share their progress", async ({ open, page, context, site }) => {
  await open("course.html#blocks", { lazy: true });
  await goTo(page, "The machine");
  await open("course.html", { lazy: true });
  const other = await context.newPage();
  await other.goto(`${site}course.html#blocks`);
  await other.locator("#onward").click();
  await expect(page.locator("#lessons > li").nth(2)).toContainText("done");
  await answer(page, 0, "No");
  await lessonIs(page, "The machine");
  await goTo(other, "The machine");
  await expect(other.locator("#score")).toContainText("1 of 1");
  await expect(other.locator("#lessons > li").nth(2)).toContainText("done");
});

test("refused storage is named, and the progress is saved once there is room", async ({ open, page }) => {
  await open("course.html#machine", { lazy: true });
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
      } catch {}
    }
  });
  await answer(page, 0, "No");
  await expect(page.locator(".not-saved").first()).toContainText("Your progress cannot be saved");
  await expect(page.locator("#score")).toContainText("1 of 1");
  await page.evaluate(() => localStorage.removeItem("filler"));
  await goTo(page, "The map");
  await expect(page.locator(".not-saved").first()).toBeEmpty();
  await open("course.html#machine", { lazy: true });
  await expect(page.locator("#score")).toContainText("1 of 1");
});

test("a number in the prose stays when the reader changes its figure", async ({ open, page }) => {
  await open("course.html#johnson-metaxas", { lazy: true });
  const fact = page.locator('#johnson-metaxas [data-fact="time"]').first();
  await expect(fact).toHaveText(/\d/);
  const before = await fact.textContent();
  const player = page.locator(`#${await fact.getAttribute("data-figure")} pram-mst`);
  await player.evaluate((it) => {
    it.setAttribute("algorithm", "boruvka");
    return it.ready;
  });
  await goTo(page, "The map");
  await page.goBack();
  await expect(fact).toBeVisible();
  expect(await fact.textContent()).toBe(before);
});
