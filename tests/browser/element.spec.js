import { chooseAlgorithm, chooseExample, expect, stepOf, test } from "./harness.js";

test("attributes, an inline graph and src set up a player", async ({ open, page }) => {
  await page.route("**/graph.txt", (route) => route.fulfill({ body: "3 2\n0 1 5\n1 2 6" }));
  const player = await open(`<pram-mst algorithm="boruvka" panels="stage narration" step="12" theme="dark">
      <script type="text/plain">a b 3\nb c 1</script></pram-mst>
    <pram-mst src="graph.txt" model="crew"></pram-mst>`);
  expect(await player.evaluate((it) => [it.step, it.result.weight])).toEqual([12, 4]);
  await expect(player.locator("#stage")).toBeVisible();
  await expect(player.locator("#memory")).toBeHidden();
  await expect(player.locator("#player")).toHaveCSS("color-scheme", "dark");
  const second = page.locator("pram-mst").last();
  expect(await second.evaluate((it) => [it.result.weight, it.result.model])).toEqual([11, "crew"]);
});

test("keys reach only the focused player", async ({ open, page }) => {
  const first = await open("<pram-mst></pram-mst><pram-mst></pram-mst>");
  const second = page.locator("pram-mst").last();
  await page.keyboard.press("ArrowRight");
  await second.focus();
  await page.keyboard.press("PageDown");
  expect([await stepOf(first), (await stepOf(second)) > 0]).toEqual([0, true]);
});

test("ready follows the attributes, and events report steps and errors", async ({ open }) => {
  const player = await open("<pram-mst></pram-mst>");
  const log = await player.evaluate(async (it) => {
    const log = [];
    it.addEventListener("stepchange", (event) => log.push(event.detail.step));
    it.addEventListener("error", (event) => log.push(event.detail.message.slice(0, 25)));
    it.setAttribute("algorithm", "sort");
    it.setAttribute("example", "odds-and-ends");
    await it.ready;
    log.push(it.result.algorithm);
    await it.seek(3);
    await it.load("a b c").catch(() => log.push("rejected"));
    it.setAttribute("model", "ram");
    await it.ready.catch(() => log.push("rejected"));
    it.removeAttribute("model");
    await it.ready;
    return [...log, it.result.n];
  });
  expect(log).toEqual([
    "sort",
    3,
    "line 1: the weight `c` is",
    "rejected",
    "there is no model `ram`; ",
    "rejected",
    0,
    9,
  ]);
});

test("the fragment follows the player and restores it", async ({ open, page }) => {
  const player = await open();
  await chooseExample(page, "three-rounds");
  await page.getByRole("button", { name: "Machine steps" }).click();
  await player.evaluate((it) => it.seek(12));
  await expect(page).toHaveURL(/#example=three-rounds&detail=steps&step=12&at=Round\+1%2FMinimum/);
  await page.reload();
  await expect.poll(() => player.evaluate((it) => [it.step, it.result?.n])).toEqual([12, 12]);
  await page.evaluate(() => location.assign("#algorithm=sort&step=2"));
  await expect.poll(() => player.evaluate((it) => [it.step, it.result.algorithm])).toEqual([2, "sort"]);
});

test("a link that is followed just after a step is not written over", async ({ open }) => {
  const player = await open();
  await player.evaluate(async (it) => {
    const [due, wait] = [[], setTimeout];
    window.setTimeout = (action) => void due.push(action);
    await it.seek(12);
    window.setTimeout = wait;
    location.assign("#algorithm=sort&step=2");
    // The step's timers come due before the page hears of the new address.
    for (const action of due) action();
  });
  await expect.poll(() => player.evaluate((it) => [it.step, it.result.algorithm])).toEqual([2, "sort"]);
});

test("a wrong link gets a message and menus that lead out of it", async ({ open, page }) => {
  const player = await open("algorithm=kruskal");
  await expect(page.locator("#notice")).toContainText("there is no algorithm kruskal");
  await chooseAlgorithm(page, "sort");
  expect(await player.evaluate((it) => it.ready.then(() => it.result.algorithm))).toBe("sort");
});

test.describe("on a high-density screen", () => {
  test.use({ deviceScaleFactor: 2 });

  test("the canvas has a pixel for each of the screen's", async ({ open, page }) => {
    await open();
    expect(await page.locator("#stage").evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
  });
});
