import { button, choose, expect, test } from "./harness.js";

const press = (name) => (page) => button(page, name).click();
const pick =
  (key, ...names) =>
  async (page) => {
    for (const name of names) await choose(page, name, key);
  };
const check =
  (...names) =>
  async (page) => {
    await pick(".", ...names)(page);
    await press("Check")(page);
  };

/** Each kind: where it is asked, how it starts, a right answer, a wrong one, and a piece of the reason. */
const QUESTIONS = {
  edge: ["", "the component of D", pick(".", "edge B–D"), pick(".", "edge C–D"), "B–D (6) is the lightest"],
  cell: [
    "at=Round+1/Minimum",
    "Processor B has made",
    pick(">", "cell parent[B]"),
    pick(">", "cell parent[A]"),
    "parent[B] to A",
  ],
  legal: ["algorithm=pointer-jumping", "legal on EREW", press("No"), press("Yes"), "read parent[D] together"],
  shunt: ["algorithm=shunting&at=Number", "Which leaves", check("vertex A"), check("vertex H"), "its number is odd"],
  heavy: ["algorithm=k-kprs&at=Call/Sample's+forest", "F-heavy", press("No"), press("Yes"), "G–J (3) is lighter than"],
};

for (const [kind, [place, prompt, right, wrong, reason]] of Object.entries(QUESTIONS)) {
  test(`a question of the kind ${kind} is answered rightly and wrongly`, async ({ open, page }) => {
    for (const [answer, verdict] of [
      [right, "Right."],
      [wrong, "Not quite."],
    ]) {
      const player = await open(`${place}&predict=${kind}`);
      for (let press = 0; press < (kind === "edge" ? 2 : 1); press++) await player.evaluate((it) => it.next());
      await expect(page.locator("#narration")).toContainText(prompt);
      await answer(page);
      await expect(page.locator("#narration")).toContainText(verdict);
      await expect(page.locator("#narration")).toContainText(reason);
    }
  });
}

test("every player of the course and the lecture has valid attributes", async ({ open, page }) => {
  for (const name of ["course.html", "lecture.html"]) {
    await open(name);
    const notices = await page.locator("#notice-text").allTextContents();
    expect(notices.length).toBeGreaterThan(2);
    expect(notices.filter(Boolean)).toEqual([]);
  }
});

test("the course keeps answers and finished lessons, and has its glossary at hand", async ({ open, page }) => {
  // A lesson changes a moment after the click, and until then the old one's links are the ones found.
  const lessonIs = (title) => expect(page.locator("article:visible > section > h1")).toHaveText(title);
  await open("course.html", { lazy: true });
  await lessonIs("The map");
  await page.getByRole("navigation").getByRole("link", { name: "The machine" }).click();
  await lessonIs("The machine");
  await page.getByRole("link", { name: "PRAM", exact: true }).click();
  await expect(page.locator("#terms dt:focus")).toHaveText("PRAM");
  const player = page.locator("#machine pram-mst[predict]").first();
  await player.evaluate((it) => it.ready);
  await button(player, "Next").click();
  await button(player, "No").click();
  await page.locator("#glossary summary").click();
  await page.locator("#onward").click();
  await lessonIs("Building blocks");
  await open("course.html", { lazy: true });
  await lessonIs("Building blocks");
  await expect(page.locator("#lessons > li").nth(1)).toContainText("done");
  await expect(page.locator("#course-progress")).toContainText("1 of 9 lessons done");
  await page.getByRole("navigation").getByRole("link", { name: "The machine" }).click();
  await expect(page.locator("#score")).toContainText("1 of 1");
});
