// Runs the Wasm, and draws the front page's pictures from those runs.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Illustration, Recorder, Viewer } from "../../generated/pram_mst.js";
import { type Figure, type Frame, OPERATIONS, PAPERS } from "../../pages/front/figures.ts";
import { captionOf, OPENING, spanOf } from "../../pages/front/moments.ts";
import { AREA, graphOf, scatterPoints } from "../../pages/front/points.ts";

type Engine = typeof import("../../generated/pram_mst.js");

/** An SVG document for each theme. */
export interface Still {
  light: string;
  dark: string;
}

export interface Stills {
  hero: Still;
  caption: [lead: string, rest: string];
  /** Those of the operations and the papers. */
  figures: Record<string, Still>;
}

/** Not imported by name, so that the course can be rendered before the bindings exist. */
async function loadEngine(wasm: string): Promise<Engine> {
  const engine: Engine = await import(pathToFileURL("www/generated/pram_mst.js").href);
  engine.initSync({ module: readFileSync(wasm) });
  return engine;
}

function finish(recorder: Recorder): Viewer {
  while (!recorder.advance());
  const viewer = recorder.finish();
  while (!viewer.buildStory());
  return viewer;
}

/** A link may land on the nearest span that is left, but a still has to show what its caption says. */
function goTo(viewer: Viewer, at: string): void {
  viewer.openAt(undefined, undefined, at);
  if (viewer.bookmark().at !== at) throw new Error(`a run of the front page has no span \`${at}\``);
}

function open(engine: Engine, { run: { algorithm, example, range, view, at } }: Figure): Viewer {
  const viewer = finish(engine.Recorder.ofExample({ algorithm }, example));
  viewer.set("range", range);
  viewer.set("view", view);
  if (at) goTo(viewer, at);
  return viewer;
}

function stillOf(picture: Illustration, frame?: Frame, t = 1): Still {
  const framed = (svg: string): string =>
    frame ? svg.replace(/viewBox="[^"]*"/, `viewBox="${frame.join(" ")}"`) : svg;
  return { light: framed(picture.svg(false, t)), dark: framed(picture.svg(true, t)) };
}

export async function drawStills(wasm: string): Promise<Stills> {
  const engine = await loadEngine(wasm);
  const graph = engine.UserGraph.read(new TextEncoder().encode(graphOf(scatterPoints())), {});
  const hero = finish(engine.Recorder.ofGraph({ algorithm: "boruvka" }, graph));
  goTo(hero, spanOf(OPENING));
  const figures: Record<string, Still> = {};
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    const motion = open(engine, operation).illustrateRange(...operation.size);
    figures[name] = stillOf(motion, operation.frame, motion.arrivals().at(operation.beat));
  }
  for (const [name, paper] of Object.entries(PAPERS)) {
    figures[name] = stillOf(open(engine, paper).illustratePosition(...paper.size), paper.frame);
  }
  return { hero: stillOf(hero.illustratePoints(AREA.width, AREA.height)), caption: captionOf(OPENING, hero), figures };
}
