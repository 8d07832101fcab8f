import { button, choose, expect, test } from "./harness.js";

const EXERCISES = ["boruvka", "johnson-metaxas", "verify", "chong-han-lam", "poon-ramachandran", "pettie-ramachandran"];

/** The names that the keyboard's cursor can reach. */
async function reachable(page) {
  const names = new Set();
  for (;;) {
    await page.keyboard.press(".");
    const spoken = await page.locator("#spoken").textContent();
    if (names.has(spoken)) return [...names];
    names.add(spoken);
  }
}

/** Gives each move up, and learns its answer from the green halos and the reason. */
async function giveUpAll(page) {
  const answers = [];
  while ((await page.locator("#next").getAttribute("aria-disabled")) !== "true") {
    await page.keyboard.press("ArrowRight");
    if ((await page.locator("#story").getAttribute("data-quiz")) !== "null") continue;
    const buttons = await page.locator("#answers button").allTextContents();
    await page.locator("#answers button").first().press("Enter");
    const verdict = await page.locator("#narration").textContent();
    const other = /The answer is “(.*?)”/.exec(verdict)?.[1] ?? buttons[1];
    const things = (await reachable(page)).filter((name) => name.endsWith(", a right answer"));
    answers.push({
      things: things.map((name) => name.replace(", a right answer", "")),
      right: buttons.length === 1 || verdict.startsWith("Right.") ? buttons[0] : other,
      wasRight: verdict.startsWith("Right."),
    });
    expect(verdict).toMatch(/^(Right|Not quite)\. \S.{20,}/);
  }
  return answers;
}

for (const algorithm of EXERCISES) {
  test(`the exercise of ${algorithm} is solved wrongly and rightly by keyboard, and reports its score`, async ({
    open,
    page,
  }) => {
    const start = async () => {
      const player = await open(`<pram-mst algorithm="${algorithm}" exercise seed="7"></pram-mst>`);
      await page.evaluate(() => addEventListener("score", ({ detail }) => Object.assign(window, { score: detail })));
      await player.focus();
      await expect(page.locator("#narration")).toContainText("You are the machine");
    };
    await start();
    const answers = await giveUpAll(page);
    const [moves, lucky] = [answers.length, answers.filter((it) => it.wasRight).length];
    expect(lucky).toBeLessThan(moves);
    expect(await page.evaluate(() => window.score)).toMatchObject({ right: lucky, moves, seed: 7 });

    await start();
    for (const { things, right } of answers) {
      await page.keyboard.press("ArrowRight");
      for (const name of things) await choose(page, name);
      await button(page, right).press("Enter");
      await expect(page.locator("#narration")).toContainText(/^Right\./);
      await page.keyboard.press("ArrowRight");
    }
    await page.keyboard.press("ArrowRight");
    await expect(page.locator("#narration")).toHaveText(`Done. You made ${moves} of the ${moves} moves rightly.`);
    expect(await page.evaluate(() => window.score)).toMatchObject({ right: moves, moves });
    await button(page, "Replay the run").click();
    await page.keyboard.press("ArrowRight");
    await expect(page.locator("#press")).toContainText(/^1 of \d+$/);
  });
}

test("an exercise takes a fresh graph each time, keeps it in its link, and can use a page's own", async ({
  open,
  page,
}) => {
  const stateOf = async (what) => (await open(what)).evaluate((it) => it.state);
  const [first, second] = [await stateOf("algorithm=boruvka&exercise="), await stateOf("algorithm=boruvka&exercise=")];
  expect(first.seed).not.toBe(second.seed);
  await expect(page).toHaveURL(new RegExp(`seed=${second.seed}.*exercise=`));

  const player = await open(`<pram-mst exercise><script type="text/plain">a b 1\nb c 2\na c 3</script></pram-mst>`);
  await player.focus();
  await page.keyboard.press("ArrowRight");
  for (const name of ["edge a–b", "edge a–c"]) await choose(page, name);
  await button(page, "Check").click();
  await expect(page.locator("#narration")).toContainText(
    "a–c (3) is passed over for a–b (1) and b–c (2). You missed one: b–c (2)",
  );

  await open(`<pram-mst algorithm="sort" exercise></pram-mst>`);
  await expect(page.locator("#notice-text")).toContainText("sort has no exercise");
});
