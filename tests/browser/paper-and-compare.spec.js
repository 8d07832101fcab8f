import { button, expect, press, saved, test } from "./harness.js";

test("an entry of any paper is three clicks away, and its link tells the same case", async ({ open, page }) => {
  const player = await open();
  await press(player, "Paper");
  await button(player, "Chong–Han–Lam").click();
  const entry = player.locator("[data-entry=half]");
  await expect(entry).toContainText("Not in this run. Opens Chong–Han–Lam, “A half edge”.");
  await entry.click();
  await expect(player.locator("#what")).toContainText(": a half edge.");
  await expect(page).toHaveURL(/jump=half/);
  await page.reload();
  await expect(player.locator("#what")).toContainText(": a half edge.");
  await expect(entry).toHaveAttribute("aria-current", "true");
  await expect(entry).toBeInViewport();

  await player.locator("#index-query").fill("step 3a");
  await expect(player.locator("#index button")).toHaveText([/Step 3\(a\)/]);
  await player.locator("#index-query").fill("r4");
  await player.locator("[data-entry=r4]").click();
  await expect(player.locator("#what")).toContainText("R4 holds");
  await press(player, "A list is dropped for its length");
  await expect(player.locator("#what")).toContainText("drops it whole");
});

test("an embedded player compares the run on show, with only its own two files", async ({ open, page }) => {
  const files = new Set();
  page.on("request", (request) => files.add(request.url().split("/").pop()));
  const player = await open('<pram-mst algorithm="k-kprs" seed="5" set="microtree=4" weights="0=99"></pram-mst>');
  await press(player, "#algorithm", "Compare with another…");
  await player.locator("#rival").selectOption("poon-ramachandran");
  await expect(player.locator("#race-status")).toContainText(/^Time 0\. K-KPRS ends .* Poon–Ramachandran ends/);
  const sides = player.locator("pram-mst");
  const stateOf = (side) => side.evaluate((it) => it.state);
  expect(await stateOf(sides.last())).toMatchObject({ seed: "5", set: "microtree=4", weights: "0=99" });
  expect(await sides.first().evaluate((it) => it.result)).toEqual(await player.evaluate((it) => it.result));

  await player.focus();
  await page.keyboard.press("ArrowRight");
  await expect(sides.last().locator("#what")).toContainText("is busy with “shrink the vertices");
  await sides.last().evaluate((it) => it.setWeight(1, 0.5));
  await expect(player).toHaveAttribute("weights", "0=99 1=0.5");
  const { compare, clock } = await stateOf(player);
  expect([compare, Number(clock) > 0]).toEqual(["poon-ramachandran", true]);
  expect([...files].sort()).toEqual(["host", "pram-mst.js", "pram-mst.wasm"]);

  await button(player, "Share").click();
  expect(await saved(page, () => button(player, "SVG").first().click())).toContain("Poon–Ramachandran on EREW");
  await button(player, "Stop comparing").click();
  await expect(sides).toHaveCount(0);
  await expect(player.locator("#narration")).toBeVisible();
});

test("an entry stays in sight when others lead to the same lemma", async ({ open, page }) => {
  await open("algorithm=chong-han-lam&tab=paper");
  const entry = page.locator('[data-entry="lemma-4.1"]');
  await entry.click();
  await expect(page.locator("#what")).toContainText("Lemma 4.1 holds");
  await expect(entry).toBeInViewport();
});
