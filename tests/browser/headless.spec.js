import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { cli, fixture, ROOT, test } from "./harness.js";

const TOWNS = readFileSync(fixture("towns.csv"), "utf8");
const TRIANGLE = "A B 1\nB C 2\nA C 3";

/** Calls `run` in a Node of its own, which has to end by itself. */
function runInNode(...parameters) {
  const script = `
    import { run } from "${pathToFileURL(resolve(ROOT, "pkg/pram-mst.js"))}";
    const outcome = await run(...${JSON.stringify(parameters)}).catch(({ message }) => ({ error: message }));
    console.log(JSON.stringify(outcome));`;
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], { input: script, encoding: "utf8" });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("run gives the command's result in Node", () => {
  expect(runInNode("boruvka", TOWNS)).toEqual(cli("run", "boruvka", fixture("towns.csv")));
  const options = { seed: 7, params: "classroom", model: "crew", set: { k: 3, sort: "cole" } };
  const flags = "--seed 7 --params classroom --model crew --set k=3 --set sort=cole".split(" ");
  expect(runInNode("pettie-ramachandran", TOWNS, options)).toEqual(
    cli("run", "pettie-ramachandran", fixture("towns.csv"), ...flags),
  );
  expect(runInNode("verify", TRIANGLE, { tree: [0, 2] }).violations).toEqual([{ edge: 1, heaviest: 2 }]);
  expect(runInNode("boruvka", "u,v,km,cost\nA,B,1,9\nB,C,2,8", { weight: "cost" }).weight).toBe(17);
  expect(runInNode("awerbuch-shiloach", TRIANGLE, { model: "erew" }).fault.message).toContain("The rule of EREW");
});

test("run names the cause of bad input", () => {
  for (const [parameters, cause] of [
    [["prim", TRIANGLE], "there is no algorithm `prim`"],
    [["boruvka", `${TRIANGLE}\nC D 1e999`], "line 4"],
    [["boruvka", TRIANGLE, { seeds: 1 }], "no option `seeds`"],
    [["boruvka", TRIANGLE, { seed: -1 }], "the seed `-1`"],
    [["boruvka", [[0, 1, 2]]], "a string or a Uint8Array"],
  ])
    expect(runInNode(...parameters).error).toContain(cause);
});

test("run gives the same in a page", async ({ page, site }) => {
  await page.goto(`${site}lecture.html`);
  const result = await page.evaluate(
    async ([script, text]) => (await import(script)).run("johnson-metaxas", text),
    [`${site}pram-mst.js`, TOWNS],
  );
  expect(result).toEqual(cli("run", "johnson-metaxas", fixture("towns.csv")));
});
