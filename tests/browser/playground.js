// What the tests of the playground share.

import { expect } from "./harness.js";

export const CONFLICT = "input A[n]\nshared B[n]\nfor i in 0..n pardo\n  B[i] = A[0]\n";
export const MENDED =
  "input A[n]\nshared B[n]\nB[0] = A[0]\nfor r in 0..log(n) do\n  for i in 0..min(2^r, n - 2^r) pardo\n    B[i + 2^r] = B[i]\n";

const editor = (page) => page.getByRole("textbox", { name: "The program" });
export const textOf = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");

export async function start(open, page, fragment = "") {
  const player = await open(`playground.html${fragment}`, { lazy: true });
  await expect(page.locator("#narration")).not.toBeEmpty();
  return player;
}

export async function write(page, text) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await page.keyboard.insertText(text);
}

export const choose = (page, label) => page.getByLabel("Program", { exact: true }).selectOption({ label });
