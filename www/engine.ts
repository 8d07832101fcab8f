// The Wasm module, which all players on a page share.

import init, { catalogue, type Recorder, type Viewer } from "../target/bindings/pram_mst.js";
import type { Catalogue } from "./types.ts";

export * from "../target/bindings/pram_mst.js";

/** How long a long job may hold the page before it lets a frame through. */
const SLICE_MS = 30;

let loading: Promise<Catalogue> | undefined;

/** An exported page carries the Wasm inside itself, and is the only place with this element. */
const inlineWasm = (): string | undefined => document.getElementById("pram-mst-wasm")?.textContent;

// A bundler sees these two `new URL` forms and copies the files.
export function wasmUrl(): URL {
  const inline = inlineWasm();
  return inline ? new URL(`data:application/wasm;base64,${inline}`) : new URL("pram-mst.wasm", import.meta.url);
}

export function scriptUrl(): URL {
  return inlineWasm() ? new URL(import.meta.url) : new URL("pram-mst.js", import.meta.url);
}

export function loadEngine(): Promise<Catalogue> {
  loading ??= init({ module_or_path: wasmUrl() }).then(catalogue, (error) => {
    loading = undefined;
    throw new Error(`cannot load pram-mst.wasm, which has to be beside pram-mst.js on a web server (${error})`);
  });
  return loading;
}

/** Not a timer, which browsers slow down in a hidden tab. */
function breathe(): Promise<unknown> {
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
      await breathe();
      sliceEnd = performance.now() + SLICE_MS;
    }
  }
  return false;
}

/** Runs the recorder to its end, and uses it up. Gives nothing if it is aborted. */
export async function record(
  recorder: Recorder,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<Viewer | undefined> {
  const isDone = await inSlices(
    () => recorder.advance(),
    signal,
    () => onProgress(recorder.progress()),
  );
  if (!isDone || signal.aborted) return void recorder.free();
  const viewer = recorder.finish();
  const isPlotted = await inSlices(
    () => viewer.plot(),
    signal,
    () => onProgress(1),
  );
  return isPlotted && !signal.aborted ? viewer : void viewer.free();
}
