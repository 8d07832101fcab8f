// The Wasm module, which all players on a page share.

import type { Listing } from "../generated/pram_mst.js";
import init, { catalogue, hasPanicked, type Recorder, type Viewer } from "../generated/pram_mst.js";

export * from "../generated/pram_mst.js";

/** How long a long job may hold the page before it lets a frame through. */
const SLICE_MS = 30;

const OUT_OF_MEMORY =
  "The browser has run out of memory for the PRAM player. Close other tabs and reload this page, or choose a smaller graph. The command line takes larger ones.";

let loading: Promise<Listing> | undefined;
let loaded: Listing | undefined;

/** An exported page carries the Wasm inside itself, and is the only place with this element. */
const inlineWasm = (): string | undefined => globalThis.document?.getElementById("pram-mst-wasm")?.textContent;

// A bundler sees these two `new URL` forms and copies the files.
export function wasmUrl(): URL {
  const inline = inlineWasm();
  return inline ? new URL(`data:application/wasm;base64,${inline}`) : new URL("pram-mst.wasm", import.meta.url);
}

export function scriptUrl(): URL {
  return inlineWasm() ? new URL(import.meta.url) : new URL("pram-mst.js", import.meta.url);
}

/** Nothing that the reader could do within the player would mend it. */
export class FatalError extends Error {}

export function loadEngine(): Promise<Listing> {
  loading ??= start().catch((error) => {
    loading = undefined;
    throw new FatalError(whyNotLoaded(error));
  });
  return loading;
}

/** If the Wasm has been loaded. */
export const loadedCatalogue = (): Listing | undefined => loaded;

/** What is used of Node. It is asked for at run time, so that a bundler for the browser sees no import. */
interface NodeGlobals {
  process?: { getBuiltinModule?(name: "node:fs"): { readFileSync(url: URL): Uint8Array<ArrayBuffer> } };
}

async function wasmSource(): Promise<Response | BufferSource> {
  const url = wasmUrl();
  // Node cannot fetch a file.
  const files = (globalThis as NodeGlobals).process?.getBuiltinModule?.("node:fs");
  if (files && url.protocol === "file:") return files.readFileSync(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response;
}

async function start(): Promise<Listing> {
  await init({ module_or_path: await wasmSource() });
  loaded = catalogue();
  return loaded;
}

function whyNotLoaded(error: unknown): string {
  const cause = messageOf(error);
  if (/out of memory|allocate/i.test(cause)) return OUT_OF_MEMORY;
  if (/content.security.policy|\bCSP\b/i.test(cause))
    return "This site's security policy forbids WebAssembly, which the PRAM player needs. Its script-src has to allow 'wasm-unsafe-eval'.";
  if (typeof location === "undefined")
    return `pram-mst cannot load pram-mst.wasm (${cause}). It needs Node 20.16 or 22.3 or later, and that file beside pram-mst.js.`;
  if (wasmUrl().protocol === "file:")
    return "The PRAM player cannot load pram-mst.wasm, since this page was opened from disk. Open it through a web server.";
  return `The PRAM player cannot load pram-mst.wasm (${cause}). Check the connection, and that the file is whole and beside pram-mst.js on the server.`;
}

/** The Wasm can only say "unreachable". */
export function messageOf(error: unknown): string {
  if (!(error instanceof WebAssembly.RuntimeError)) return error instanceof Error ? error.message : String(error);
  return hasPanicked()
    ? "The player has met a fault of its own; the console says where. Reload the page."
    : OUT_OF_MEMORY;
}

/** An object in which the Wasm has stopped cannot be freed, and saying so would hide why it stopped. */
export function release(object: { free(): void }): void {
  try {
    object.free();
  } catch {}
}

/** Not a timer, which browsers slow down in a hidden tab. */
export function yieldToBrowser(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = resolve;
  }).then(() => port1.close());
}

/** Calls `work` until it says that it is done, and lets the page live meanwhile. Says whether it got there. */
export async function inSlices(work: () => boolean, signal: AbortSignal, onPause: () => void): Promise<boolean> {
  let sliceEnd = performance.now() + SLICE_MS;
  while (!signal.aborted) {
    if (work()) return true;
    if (performance.now() > sliceEnd) {
      onPause();
      await yieldToBrowser();
      sliceEnd = performance.now() + SLICE_MS;
    }
  }
  return false;
}

/**
 * Runs the recorder to its end, and uses it up. Gives nothing if it is aborted.
 * `shown` is the viewer that has asked for this run, if it is one with other weights.
 */
export async function record(
  recorder: Recorder,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
  shown?: Viewer,
): Promise<Viewer | undefined> {
  const isDone = await inSlices(
    () => recorder.advance(),
    signal,
    () => onProgress(recorder.progress()),
  );
  if (!isDone || signal.aborted) return void recorder.free();
  const viewer = shown ? recorder.finishFor(shown) : recorder.finish();
  const isBuilt = await inSlices(
    () => viewer.buildStory(),
    signal,
    () => onProgress(1),
  );
  return isBuilt && !signal.aborted ? viewer : void viewer.free();
}

/** The same without a pause, for a page that is being printed or a weight that is being dragged. */
export function recordAtOnce(recorder: Recorder, shown?: Viewer): Viewer {
  while (!recorder.advance());
  const viewer = shown ? recorder.finishFor(shown) : recorder.finish();
  while (!viewer.buildStory());
  return viewer;
}
