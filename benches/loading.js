// How soon index.html's two faces are on show, with compressed files on a line of 10 Mbit/s and 40 ms.

import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";

const LINE = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
const TURNS = 5;
const TYPES = {
  html: "text/html",
  js: "text/javascript",
  css: "text/css",
  wasm: "application/wasm",
  svg: "image/svg+xml",
  woff2: "font/woff2",
};

async function timePlayer() {
  await document.querySelector("pram-mst").ready;
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  return { picture: performance.now() };
}

/** `stills` is when the first screen's text, fonts and stills have all been painted. `shift` sums every layout shift. */
async function timeFrontPage() {
  const frame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector("#hero canvas")) await frame();
  await frame();
  const running = performance.now();
  await frame();
  const entriesOf = (type) => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type, buffered: true });
    return observer.takeRecords();
  };
  const fonts = entriesOf("resource").filter(({ name }) => name.endsWith(".woff2"));
  const inView = entriesOf("element").filter((it) => it.intersectionRect.height > 0);
  // A still is reported again when its player is defined.
  const stills = inView.filter((it, nth) => inView.findIndex(({ url }) => url === it.url) === nth);
  if (stills.length !== 5) throw new Error(`${stills.length} of the first screen's 5 stills were painted`);
  const times = [...entriesOf("paint"), ...stills].map((it) => it.startTime);
  return {
    stills: Math.max(...times, ...fonts.map((it) => it.responseEnd)),
    running,
    shift: entriesOf("layout-shift").reduce((sum, it) => sum + it.value, 0),
  };
}

/** The median of each time, and the largest shift. The cache is empty each time. */
async function measure(browser, address, timePage) {
  const turns = [];
  for (let turn = 0; turn < TURNS; turn++) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await (await page.context().newCDPSession(page)).send("Network.emulateNetworkConditions", LINE);
    await page.goto(address);
    turns.push(await page.evaluate(timePage));
    await page.close();
  }
  const sorted = (name) => turns.map((turn) => turn[name]).sort((a, b) => a - b);
  return Object.fromEntries(
    Object.keys(turns[0]).map((name) => [name, sorted(name).at(name === "shift" ? -1 : TURNS >> 1)]),
  );
}

export async function measureLoading(browser, folder) {
  const read = (name) => {
    const bytes = readFileSync(`${folder}/${name}`);
    // The browser reports when it has painted an image only if the image asks for that.
    return name === "index.html" ? String(bytes).replaceAll("<img ", '<img elementtiming="still" ') : bytes;
  };
  const files = new Map(readdirSync(folder).map((name) => [`/${name}`, gzipSync(read(name), { level: 9 })]));
  const server = createServer(({ url }, response) => {
    response.writeHead(200, { "Content-Type": TYPES[url.split(".").pop()], "Content-Encoding": "gzip" });
    response.end(files.get(url));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const address = `http://127.0.0.1:${server.address().port}/index.html`;
  const player = await measure(browser, `${address}#algorithm=boruvka`, timePlayer);
  const front = await measure(browser, address, timeFrontPage);
  server.close();
  const kilobytes = Math.ceil((files.get("/pram-mst.js").length + files.get("/pram-mst.wasm").length) / 1000);
  return { kilobytes, player, front };
}
