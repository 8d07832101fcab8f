// The canvases. Rust paints them; this decides when, and passes the pointer on.

import type { Parts } from "../shell/dom.ts";
import type { Editor, Viewer } from "./engine.ts";
import { bindGestures, type Point } from "./gestures.ts";
import type { Move, Panel } from "./types.ts";

const PANELS: Panel[] = ["stage", "memory", "timeline"];
/** Scenes are laid out for this font size, and grow with the player's. */
const BASE_FONT_PX = 14;
/** The preview is the stage, drawn at this scale. */
const PREVIEW_SCALE = 0.55;

/** Called when the pointer has moved to something else, and when the stage may show other marks. */
export interface Watchers {
  pointed(): void;
  painted(): void;
}

export class Canvases {
  readonly #parts: Parts;
  readonly #changed: () => void;
  readonly #watchers: Watchers;
  readonly #fail: (error: unknown) => void;
  #viewer?: Viewer;
  /** Takes the stage while it is set. */
  editor?: Editor;
  /** The panel in which the keyboard's cursor last moved. */
  #roving?: Panel;
  #frameRequest?: number;
  /** Otherwise a frame paints only the panels in which something moves. */
  #isStale = true;
  #motion = { start: 0, ms: 0 };
  /** The fraction of the timeline that is pointed at. */
  #previewed?: number;

  /** `changed` is called when a click or a drag may have changed what the HTML should say. */
  constructor(
    parts: Parts,
    go: (move: Move) => void,
    changed: () => void,
    watchers: Watchers,
    fail: (error: unknown) => void,
    isFingerTaken: () => boolean,
  ) {
    [this.#parts, this.#changed, this.#watchers, this.#fail] = [parts, changed, watchers, fail];
    this.#bindPicture("stage", isFingerTaken);
    this.#bindPicture("memory", isFingerTaken);
    this.#bindTimeline(go);
    const resizes = new ResizeObserver(() => this.repaint());
    for (const panel of PANELS) resizes.observe(parts(panel));
  }

  /** Repaints when the screen's density changes, until the signal aborts. */
  watchScreen(signal: AbortSignal): void {
    const watchDensity = (): void => {
      this.repaint();
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchDensity, {
        signal,
        once: true,
      });
    };
    watchDensity();
  }

  open(viewer: Viewer | undefined): void {
    this.#viewer = viewer;
    if (!viewer) for (const id of [...PANELS, "preview"]) this.#parts<HTMLCanvasElement>(id).width = 0;
    this.animate(0);
  }

  /** Moves the keyboard's cursor, and says what it is on. */
  rove(panel: Panel, by: number): void {
    this.#roving = panel;
    this.#parts("spoken").textContent = this.#owner(panel)?.rove(panel, by) ?? "";
    this.#watchers.pointed();
    this.repaint();
  }

  /** Clicks what the pointer or the keyboard's cursor is on. */
  click(panel = this.#roving ?? "stage"): void {
    try {
      this.#owner(panel)?.click();
    } catch (error) {
      this.#fail(error);
    }
    this.repaint();
    this.#changed();
  }

  #owner(panel: Panel): Viewer | Editor | undefined {
    return (panel === "stage" && this.editor) || this.#viewer;
  }

  animate(ms: number): void {
    this.#motion = { start: performance.now(), ms };
    this.#isStale = true;
    // Painted now as well, so that the canvas is never behind the step that the element reports.
    this.#paint();
  }

  /** An idle player has no frame requested, and so draws nothing. */
  repaint(): void {
    this.#isStale = true;
    this.#requestFrame();
  }

  #requestFrame(): void {
    this.#frameRequest ??= requestAnimationFrame(() => {
      this.#frameRequest = undefined;
      try {
        this.#paint();
      } catch (error) {
        this.#fail(error);
      }
    });
  }

  #paint(): void {
    const viewer = this.#viewer;
    if (!viewer) return;
    const { start, ms } = this.#motion;
    const t = ms > 0 ? Math.min((performance.now() - start) / ms, 1) : 1;
    const dark = getComputedStyle(this.#parts("player")).colorScheme === "dark";
    for (const panel of PANELS.filter((panel) => this.#isStale || viewer.isMoving(panel))) {
      this.#onCanvas(panel, this.#scale(), (context, w, h) => this.#owner(panel)?.paint(panel, context, w, h, dark, t));
    }
    const fraction = this.#previewed;
    this.#parts("preview-box").hidden = fraction === undefined;
    if (fraction !== undefined) {
      this.#parts("preview-box").style.setProperty("--at", String(fraction));
      this.#onCanvas("preview", this.#scale() * PREVIEW_SCALE, (context, w, h) => {
        this.#parts("preview-caption").textContent = viewer.preview(fraction, context, w, h, dark);
      });
    }
    if (this.#isStale) this.#watchers.painted();
    this.#isStale = false;
    if (t < 1) this.#requestFrame();
  }

  #scale(): number {
    return Number.parseFloat(getComputedStyle(this.#parts("player")).fontSize) / BASE_FONT_PX;
  }

  /** Gives the canvas one pixel for each of the screen's, and hands over its size in the scene's units. */
  #onCanvas(id: string, scale: number, paint: (context: CanvasRenderingContext2D, w: number, h: number) => void): void {
    const canvas = this.#parts<HTMLCanvasElement>(id);
    const { clientWidth, clientHeight } = canvas;
    const context = canvas.getContext("2d");
    if (!context || clientWidth === 0 || clientHeight === 0) return;
    // A slide show scales its slides with a transform.
    const density =
      devicePixelRatio *
      Math.min(Math.max(Math.round((10 * canvas.getBoundingClientRect().width) / clientWidth) / 10, 1), 3);
    const [width, height] = [Math.round(clientWidth * density), Math.round(clientHeight * density)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.setTransform((scale * width) / clientWidth, 0, 0, (scale * height) / clientHeight, 0, 0);
    context.direction = "ltr";
    paint(context, clientWidth / scale, clientHeight / scale);
  }

  #bindPicture(panel: Panel, isFingerTaken: () => boolean): void {
    const canvas = this.#parts<HTMLCanvasElement>(panel);
    const change = (action: (owner: Viewer | Editor) => void): void => {
      const owner = this.#owner(panel);
      if (owner) action(owner);
      this.repaint();
    };
    const zoom = (factor: number, { x, y }: Point): void => change((owner) => owner.zoom(panel, factor, x, y));
    const inScene = (x: number, y: number): Point => ({ x: x / this.#scale(), y: y / this.#scale() });
    bindGestures(canvas, (event) => inScene(event.offsetX, event.offsetY), {
      point: (at) => {
        if (this.#owner(panel)?.point(panel, at?.x, at?.y)) {
          this.repaint();
          this.#watchers.pointed();
        }
        canvas.style.cursor = this.#owner(panel)?.cursor() ?? "";
      },
      click: () => this.click(panel),
      drag: (by) => change((owner) => owner.drag(panel, by.x, by.y)),
      drop: this.#changed,
      zoom,
      isFingerTaken,
    });
    const middle = (): Point => inScene(canvas.clientWidth / 2, canvas.clientHeight / 2);
    this.#parts(`${panel}-in`).addEventListener("click", () => zoom(1.6, middle()));
    this.#parts(`${panel}-out`).addEventListener("click", () => zoom(1 / 1.6, middle()));
    this.#parts(`${panel}-fit`).addEventListener("click", () => change((viewer) => viewer.fit(panel)));
  }

  #bindTimeline(go: (move: Move) => void): void {
    const canvas = this.#parts<HTMLCanvasElement>("timeline");
    const fractionOf = ({ x }: Point): number => Math.min(Math.max((x - 2) / (canvas.clientWidth - 4), 0), 1);
    const scrub = (at: Point): void => {
      this.#previewed = undefined;
      go({ scrub: fractionOf(at) });
    };
    bindGestures(canvas, (event) => ({ x: event.offsetX, y: event.offsetY }), {
      point: (at) => {
        this.#previewed = at && fractionOf(at);
        this.repaint();
      },
      press: scrub,
      drag: (_, at) => scrub(at),
    });
  }
}
