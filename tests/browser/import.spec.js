// How a file was read, and what becomes of the reader's graphs.

import { button, chooseExample, expect, press, resultOf, retype, test } from "./harness.js";
import { expectListed, largeGraph, pick, weightIs } from "./kept.js";

test("a clean file runs at once, and its rows can be looked at afterwards", async ({ open, page }) => {
  const player = await open();
  await pick(page, "roads.csv", "Road,Town 1,Town 2,Distance\nE6,Oslo,<i>Mo</i>,4\nE18,Bodø,Oslo,2");
  await weightIs(player, 6);
  await expect(page.locator("#graph-dialog")).toBeHidden();
  await button(page, "Show the rows").click();
  await expect(page.locator("#import-rows tbody tr").nth(1)).toHaveText("2E6Oslo<i>Mo</i>4");
  await expect(page.getByLabel("Role of Town 2")).toHaveValue("to");
  const isPainted = (it) => it.getContext("2d").getImageData(0, 0, it.width, it.height).data.some(Boolean);
  expect(await page.locator("#import-picture").evaluate(isPainted)).toBe(true);
});

test("a refused file shows its rows, and runs once a column has its role", async ({ open, page }) => {
  const player = await open();
  await player.evaluate((it) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["from,to,km,minutes\nA,B,3,9\nB,C,4,2\nA,C,5,1"], "roads.csv"));
    it.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await expect(page.locator("#graph-error")).toContainText("km or minutes");
  await page.getByLabel("Role of minutes").selectOption("weight");
  await expect(page.locator("#import-summary")).toContainText("minutes");
  await button(page, "Run on this graph").click();
  await weightIs(player, 3);
});

test("pasted text with a slip is mended in place @chromium", async ({ open, page }) => {
  const player = await open();
  await player.evaluate((it) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "A-B 4\nB-C five");
    it.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  await expect(page.locator("#graph-error")).toContainText("line 2");
  await page.keyboard.type("B-C 5");
  await expect(page.locator("#import-summary")).toContainText("3 vertices, 2 edges");
  await button(page, "Run on this graph").click();
  await weightIs(player, 9);
});

test("a doubt is asked about before the run, and either reading can be taken", async ({ open, page }) => {
  const player = await open();
  const before = await resultOf(player);
  await pick(page, "square.txt", "0 4 2\n3 0 5\n1 6 0");
  await expect(page.locator("#import-warnings")).toContainText("could also be a matrix");
  expect(await resultOf(player)).toEqual(before);
  await button(page, "Run as it was read").click();
  await weightIs(player, 7);
  expect((await resultOf(player)).warnings).toHaveLength(1);

  await button(page, "Show the rows").click();
  await page.getByLabel("Each row is").selectOption("matrix");
  await button(page, "Run on this graph").click();
  await weightIs(player, 4);
  expect((await resultOf(player)).warnings).toEqual([]);
  await expectListed(page, ["square.txt", "square.txt 2"]);
});

test("a page's own graph shows its doubts, and accents have one form", async ({ open, page }) => {
  const player = await open(
    '<pram-mst><script type="text/plain">Zu\u0308rich Bern 4\nZürich bern 2</script></pram-mst>',
  );
  await expect(page.locator("#notice")).toContainText("bern and Bern");
  expect(await resultOf(player)).toMatchObject({ n: 3, warnings: [expect.stringContaining("line 2")] });
  await player.evaluate((it) => it.load("A B 4\nB C"));
  expect((await resultOf(player)).warnings).toEqual([expect.stringContaining("no weight")]);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("editing an example or clearing a graph loses no other graph", async ({ open, page }) => {
  const player = await open();
  await pick(page, "mine.txt", "A-B 40\nB-C 2");
  await weightIs(player, 42);
  await chooseExample(page, "eight-towns");
  await expect.poll(async () => (await resultOf(player)).n).toBe(8);
  for (const name of ["Edit", "Add vertex", "Undo", "Done"]) await press(page, name);
  await expectListed(page, ["mine.txt", "Your graph"]);

  await open();
  await chooseExample(page, "mine.txt");
  await weightIs(player, 42);
  for (const name of ["Edit", "Add vertex", "Clear", "Add vertex", "Done"]) await press(page, name);
  await expectListed(page, ["mine.txt", "Your graph", "Your graph 2"]);

  await press(page, "Your graph…");
  const rows = page.locator("#kept-list li");
  await retype(rows.nth(2).getByRole("textbox"), "Norway");
  for (const [row, name] of [
    [0, "Delete"],
    [1, "Delete"],
    [1, "Restore"],
    [2, "Open"],
  ])
    await button(rows.nth(row), name).click();
  await expect.poll(() => resultOf(player)).toMatchObject({ n: 4, weight: 42 });
  await expectListed(page, ["Norway", "Your graph"]);
});

test("text that is no graph yet survives a reload, in the dialog and in the editor", async ({ open, page }) => {
  const player = await open();
  await press(page, "Edit");
  await page.locator("#editor-text").fill("A B 1\nB C 2\nC D thr");
  await press(page, "Your graph…");
  await page.locator("#graph-text").fill("[(0, 1, 4),");
  await page.reload();
  await resultOf(player);
  await press(page, "Edit");
  await expect(page.locator("#editor-text")).toHaveValue("A B 1\nB C 2\nC D thr");
  await expect(page.locator("#editor-error")).toContainText("line 3");
  await press(page, "Your graph…");
  await expect(page.locator("#graph-text")).toHaveValue("[(0, 1, 4),");
  await expect(page.locator("#graph-error")).toContainText("not closed");
});

test("a graph too large for the address comes back as itself, or the page says that it cannot @chromium", async ({
  open,
  page,
  context,
}) => {
  const player = await open();
  await player.evaluate((it, text) => it.load(text), largeGraph(1));
  await expect(page).toHaveURL(/kept=\w/);
  const [address, link] = [page.url(), await player.getAttribute("graph")];

  const other = await context.newPage();
  await other.goto(`${address.split("#")[0]}#`);
  await other.locator("pram-mst").evaluate((it, text) => it.load(text), largeGraph(2));
  await other.goto("about:blank");
  await other.goto(address);
  expect((await resultOf(other.locator("pram-mst"))).weight).toBe(110);

  await other.goto("about:blank");
  await page.evaluate(() => localStorage.clear());
  await other.goto(address);
  await expect(other.locator("#notice")).toContainText("that this browser does not have");
  await other.close();

  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await open(`graph=${link}`);
  await expect(page.locator("#notice")).toContainText("cannot be kept in the browser");
  await expect(page).toHaveURL(/kept=\w/);
  await page.reload();
  expect((await resultOf(player)).weight).toBe(110);
});
