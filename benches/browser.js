// The browser's half of `cargo xtask bench`. docs/performance.md gives the method.
// On the committed pkg/, `--weights` times only changes of weight, `--frames FILE ALGORITHM...` only frames,
// `--whole-run FILE ALGORITHM...` only the picture of the whole run, and `--loading [FOLDER]` only the two faces' loading.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { measureLoading } from "./loading.js";

const [part, file, ...named] = process.argv.slice(2);
const { large, medium, program, algorithms } = part ? {} : JSON.parse(readFileSync("target/bench/native.json"));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM || undefined });

/** A page whose files all come from the disk. */
async function open(body) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  // Isolation gives the page its finest timer.
  const headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(pathname === "/" ? { contentType: "text/html", headers, body } : { path: pathname.slice(1) });
  });
  await page.goto("http://localhost/");
  return page;
}

/** Gives the page `record()` and `seek()`, which say how many milliseconds they took. */
async function prepare([algorithm, link]) {
  const engine = await import("/www/generated/pram_mst.js");
  window.memory = (await engine.default({ module_or_path: "/target/pkg/pram-mst.wasm" })).memory;
  const graph = engine.UserGraph.ofLink(link);
  let recorder;
  window.record = () => {
    recorder = engine.Recorder.ofGraph({ algorithm }, graph);
    const start = performance.now();
    while (!recorder.advance());
    return performance.now() - start;
  };
  window.seek = () => {
    const viewer = recorder.finish();
    while (!viewer.buildStory());
    const [{ steps }, start] = [viewer.about(), performance.now()];
    // Multiples of the golden ratio jump about, and cover the run evenly.
    for (let nth = 1; nth <= 100; nth++) {
      viewer.go({ step: Math.floor(((nth * 0.618034) % 1) * steps) });
      viewer.frame();
    }
    const elapsed = performance.now() - start;
    viewer.free();
    return elapsed / 100;
  };
}

async function recordAndSeek(algorithm) {
  const page = await open("");
  await page.evaluate(prepare, [algorithm, large]);
  let [native, record, seek] = [Infinity, Infinity, Infinity];
  for (let turn = 0; turn < 16; turn++) {
    record = Math.min(record, await page.evaluate("record()"));
    seek = Math.min(seek, await page.evaluate("seek()"));
    native = Math.min(native, Number(execFileSync(program, ["--record", algorithm], { input: large })));
  }
  const bytes = await page.evaluate("memory.buffer.byteLength");
  await page.close();
  return { native, record, seek, megabytes: bytes / 2 ** 20 };
}

/** Records a run, and then counts it for the picture of the whole run. */
async function countWholeRun([folder, algorithm, link, text]) {
  const engine = await import("/www/generated/pram_mst.js");
  const { memory } = await engine.default({ module_or_path: `/${folder}/pram-mst.wasm` });
  const graph = link ? engine.UserGraph.ofLink(link) : engine.UserGraph.read(new TextEncoder().encode(text), {});
  const canvas = Object.assign(document.createElement("canvas"), { width: 1350, height: 500 });
  const timed = (work) => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  const turns = [];
  for (let turn = 0; turn < 8; turn++) {
    const recorder = engine.Recorder.ofGraph({ algorithm }, graph);
    const record = timed(() => {
      while (!recorder.advance());
    });
    const viewer = recorder.finish();
    while (!viewer.buildStory());
    const bytes = memory.buffer.byteLength;
    const slices = [timed(() => viewer.set("view", "Whole run"))];
    for (let isDone = false; !isDone; ) slices.push(timed(() => (isDone = viewer.work())));
    const paint = timed(() => {
      viewer.paint("stage", canvas.getContext("2d"), canvas.width, canvas.height, false, 1);
      createImageBitmap(canvas);
    });
    const megabytes = (memory.buffer.byteLength - bytes) / 2 ** 20;
    turns.push({ record, count: slices.reduce((a, b) => a + b), slice: Math.max(...slices), paint, megabytes });
    viewer.free();
    // The browser puts its optimised code in place between tasks.
    await new Promise((done) => setTimeout(done));
  }
  const least = (name) => Math.min(...turns.map((turn) => turn[name]));
  // Later turns use memory that the first has freed.
  return [
    least("record"),
    least("count"),
    least("count") / least("record"),
    least("slice"),
    least("paint"),
    turns[0].megabytes,
  ];
}

async function reportWholeRun(folder, algorithms, link, text) {
  console.log();
  row("the whole run", "record ms", "count ms", "to record", "slice ms", "paint ms", "more MB");
  for (const algorithm of algorithms) {
    const page = await open("");
    const figures = await page.evaluate(countWholeRun, [folder, algorithm, link, text]);
    await page.close();
    row(algorithm, ...figures.map((figure) => figure.toFixed(1)));
  }
}

/** Plays every third scene, or some cycles, and times each animation frame's script together with its rasterising. */
async function paintFrames(detail) {
  const player = document.querySelector("pram-mst");
  await player.ready;
  const canvases = [...player.shadowRoot.querySelectorAll("#stage, #memory, #timeline")];
  const frames = [];
  window.plainRequest ??= requestAnimationFrame;
  const timed = async (paint) => {
    const start = performance.now();
    await paint();
    // A snapshot makes the browser carry out the drawing that it has put off.
    const snapshots = canvases.map((canvas) => createImageBitmap(canvas));
    frames.push(performance.now() - start);
    for (const snapshot of snapshots) (await snapshot).close();
  };
  window.requestAnimationFrame = (paint) => window.plainRequest((now) => timed(() => paint(now)));
  if (detail === "story") {
    player.setAttribute("speed", 4);
    for (let nth = 0; player.step < player.steps; nth++) {
      if (nth % 3 > 0) await player.next();
      else {
        await timed(() => player.next());
        const scrubber = player.shadowRoot.querySelector("#motion-scrubber");
        do await new Promise(window.plainRequest.bind(window));
        while (scrubber.valueAsNumber < 1);
      }
    }
  } else {
    player.setAttribute("speed", 1);
    player.setAttribute("detail", detail);
    for (let place = 1; place <= 6; place++) {
      await player.seek(Math.floor((player.steps * place) / 12));
      for (let nth = 0; nth < 5; nth++) {
        await timed(() => player.next());
        await new Promise((done) => setTimeout(done, 450));
      }
    }
  }
  return frames.sort((a, b) => a - b)[Math.floor(frames.length * 0.95)];
}

async function timeFrames(folder, algorithm, graph) {
  const page = await open(
    `<script type="module" src="${folder}/pram-mst.js"></script><pram-mst algorithm="${algorithm}" ${graph} style="--pram-mst-height: 750px"></pram-mst>`,
  );
  const frames = [];
  for (const detail of ["story", "cycles"]) frames.push((await page.evaluate(paintFrames, detail)).toFixed(1));
  await page.close();
  return frames;
}

/** Makes one edge after another the lightest, in the middle of the run, and times each change until it is rasterised. */
async function changeWeights([algorithm, example]) {
  const player = Object.assign(document.createElement("pram-mst"), { style: "--pram-mst-height: 750px" });
  player.setAttribute("algorithm", algorithm);
  player.setAttribute("example", example);
  document.body.replaceChildren(player);
  await player.ready;
  await player.seek(player.steps / 2);
  await player.next();
  const canvases = [...player.shadowRoot.querySelectorAll("#stage, #memory, #timeline")];
  const times = [];
  for (let nth = 0; nth < 9; nth++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    await player.setWeight(nth % player.result.m, -1000 - nth);
    const snapshots = canvases.map((canvas) => createImageBitmap(canvas));
    times.push(performance.now() - start);
    for (const snapshot of snapshots) (await snapshot).close();
  }
  times.sort((a, b) => a - b);
  return { name: `${algorithm}/${example}`, median: times[4], most: times[8] };
}

async function reportWeights(folder) {
  const page = await open(`<script type="module" src="${folder}/pram-mst.js"></script><body>`);
  const examples = await page.evaluate(async (folder) => {
    const engine = await import("/www/generated/pram_mst.js");
    await engine.default({ module_or_path: `/${folder}/pram-mst.wasm` });
    return engine.catalogue().algorithms.flatMap(({ name, examples }) => examples.map((example) => [name, example]));
  }, folder);
  const all = [];
  for (const example of examples) all.push(await page.evaluate(changeWeights, example));
  await page.close();
  all.sort((a, b) => b.median - a.median);
  console.log(`\na changed weight, on the slowest three and the middle one of ${all.length} examples:`);
  for (const { name, median, most } of [...all.slice(0, 3), all[all.length >> 1]]) {
    console.log(`  ${name}: median ${median.toFixed(1)} ms, at most ${most.toFixed(1)} ms`);
  }
}

async function reportLoading(folder) {
  const { kilobytes, player, front } = await measureLoading(browser, folder);
  console.log(`\nscript and Wasm, gzipped: ${kilobytes} KB`);
  console.log(`the player's first picture: ${player.picture.toFixed(0)} ms`);
  console.log(`the front page's text and stills: ${front.stills.toFixed(0)} ms`);
  console.log(
    `its first figure running: ${front.running.toFixed(0)} ms, with a layout shift of ${front.shift.toFixed(4)}`,
  );
}

const row = (name, ...cells) => console.log(name.padEnd(22), ...cells.map((cell) => cell.padStart(11)));
if (part === "--frames") {
  const location = `data:text/plain;base64,${readFileSync(file, "base64")}`;
  for (const algorithm of named) row(algorithm, ...(await timeFrames("pkg", algorithm, `src="${location}"`)));
} else if (part === "--whole-run") await reportWholeRun("pkg", named, undefined, readFileSync(file, "utf8"));
else if (part === "--loading") await reportLoading(file ?? "pkg");
else await reportWeights(part ? "pkg" : "target/pkg");
if (part) await browser.close().then(() => process.exit());
console.log();
row("in Chromium", "record ms", "to native", "seek ms", "to record", "memory MB", "story ms", "cycles ms");
for (const algorithm of algorithms) {
  const { native, record, seek, megabytes } = await recordAndSeek(algorithm);
  const frames = await timeFrames("target/pkg", algorithm, `graph="${medium}"`);
  const [ratio, share] = [(record / native).toFixed(2), `1/${Math.floor(record / seek)}`];
  row(algorithm, record.toFixed(0), ratio, seek.toFixed(1), share, megabytes.toFixed(0), ...frames);
}
await reportWholeRun("target/pkg", algorithms, large);
await reportLoading("target/pkg");
await browser.close();
