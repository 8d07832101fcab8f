// The gallery's pictures. Each is a moment of a real run, which is recorded when its card comes into view.

import { Recorder, record, release, UserGraph, yieldToBrowser } from "../../element/engine.ts";
import type { Illustration } from "../../generated/pram_mst.js";

/** A moment of an example's run, or a graph of the reader's as a link. */
export type Subject = { algorithm: string; example: string; at: string; view?: string | null } | { link: string };

/** The stage that a picture is laid out on. */
const STAGE = { width: 460, height: 270 };
/** A small drawing is not blown up to fill its card. */
const LARGEST_SCALE = 1.25;

export class Thumbnails {
  readonly #subjects = new Map<Element, Subject>();
  /** What each canvas shows, so that a gallery that is opened again paints nothing. */
  readonly #painted = new WeakMap<Element, string>();
  readonly #waiting = new Set<HTMLCanvasElement>();
  #observer?: IntersectionObserver;
  #abort = new AbortController();
  #isBusy = false;
  #isDark = false;

  /** Paints these as they come near the visible part of `scroller`. It forgets all earlier ones. */
  watch(scroller: Element, pictures: [HTMLCanvasElement, Subject][], isDark: boolean): void {
    this.stop();
    this.#isDark = isDark;
    this.#observer = new IntersectionObserver((entries) => this.#notice(entries), {
      root: scroller,
      rootMargin: "200px",
    });
    for (const [canvas, subject] of pictures) {
      if (this.#painted.get(canvas) === this.#keyOf(subject)) continue;
      this.#painted.delete(canvas);
      canvas.removeAttribute("data-painted");
      this.#subjects.set(canvas, subject);
      this.#observer.observe(canvas);
    }
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#abort.abort();
    this.#abort = new AbortController();
    this.#subjects.clear();
    this.#waiting.clear();
  }

  #keyOf(subject: Subject): string {
    return JSON.stringify([subject, this.#isDark]);
  }

  #notice(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) this.#waiting.add(target as HTMLCanvasElement);
      else this.#waiting.delete(target as HTMLCanvasElement);
    }
    if (!this.#isBusy) void this.#paintWaiting();
  }

  async #paintWaiting(): Promise<void> {
    this.#isBusy = true;
    for (const canvas of this.#waiting) {
      const subject = this.#subjects.get(canvas);
      const { signal } = this.#abort;
      this.#waiting.delete(canvas);
      if (!subject) continue;
      this.#observer?.unobserve(canvas);
      await yieldToBrowser();
      // A stored graph may be one that this version refuses. Its card stays blank, and choosing it says why.
      const picture = await illustrate(subject, signal).catch(() => undefined);
      if (!picture) continue;
      if (!signal.aborted) {
        paint(picture, canvas, this.#isDark);
        this.#painted.set(canvas, this.#keyOf(subject));
        canvas.toggleAttribute("data-painted", true);
      }
      release(picture);
    }
    this.#isBusy = false;
  }
}

function recorderOf(subject: Subject): Recorder {
  if ("example" in subject) return Recorder.ofExample({ algorithm: subject.algorithm }, subject.example);
  const graph = UserGraph.ofLink(subject.link);
  try {
    return Recorder.ofGraph({ algorithm: "hooking" }, graph);
  } finally {
    release(graph);
  }
}

async function illustrate(subject: Subject, signal: AbortSignal): Promise<Illustration | undefined> {
  if (signal.aborted) return undefined;
  const viewer = await record(recorderOf(subject), signal, () => {});
  if (!viewer) return undefined;
  try {
    if ("example" in subject) {
      viewer.openAt(undefined, undefined, subject.at);
      viewer.set("view", subject.view);
    }
    return viewer.illustratePosition(STAGE.width, STAGE.height);
  } finally {
    release(viewer);
  }
}

function paint(picture: Illustration, canvas: HTMLCanvasElement, isDark: boolean): void {
  // Thin lines need the finer pixels on any screen.
  const density = Math.max(2, devicePixelRatio);
  const width = Math.round(canvas.clientWidth * density);
  const height = Math.round(canvas.clientHeight * density);
  Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context) return;
  const [x = 0, y = 0, w = 1, h = 1] = picture.frame();
  const scale = Math.min(width / w, height / h, (LARGEST_SCALE * width) / STAGE.width);
  context.setTransform(scale, 0, 0, scale, width / 2 - scale * (x + w / 2), height / 2 - scale * (y + h / 2));
  picture.paint(context, isDark, 1);
}
