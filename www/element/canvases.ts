// The canvases. Rust paints them; this decides when, and passes the pointer on.

import { createRef, type Ref } from "lit-html/directives/ref.js";
import type { Move, Panel } from "../generated/pram_mst.js";
import { type MotionControl, prefersStills } from "../panels/stage/motion-control.ts";
import type { WeightControl } from "../panels/stage/weight-control.ts";
import type { Editor, Viewer } from "./engine.ts";
import { bindGestures, type Point } from "./gestures.ts";

const PANELS: Panel[] = ["stage", "memory", "timeline"];
/** Scenes are laid out for this font size, and grow with the player's. */
const BASE_FONT_PX = 14;
/** A picture grows with the text around it. */
export const textScale = (canvas: HTMLElement): number =>
  Number.parseFloat(getComputedStyle(canvas).fontSize) / BASE_FONT_PX;

/** Not from `color-scheme`, which forced colours override. */
export const isOnDark = (canvas: HTMLElement): boolean => canvas.closest(".palette.dark") !== null;

/** The preview is the stage, drawn at this scale. */
const PREVIEW_SCALE = 0.55;
const CLICK_MOTION_MS = 450;
/** Of a button or a key. */
export const ZOOM_STEP = 1.6;

type CanvasName = Panel | "preview";

interface Callbacks {
  /** Renders the shadow tree. */
  update(): void;
  go(move: Move): void;
  fail(error: unknown): void;
  /** A click or a drag may have changed the frame, or the graph that is being edited. */
  onInput(): void;
  onZoom(): void;
  /** The pointer or the keyboard's cursor is on something else. The listener renders. */
  onPoint(): void;
  /** The stage may show other marks. This is not called for the frames of a motion. */
  onPaint(): void;
  stepsByTouch(): boolean;
  weights: WeightControl;
  motion: MotionControl;
}

export class Canvases {
  readonly refs: Record<CanvasName, Ref<HTMLCanvasElement>> = {
    stage: createRef(),
    memory: createRef(),
    timeline: createRef(),
    preview: createRef(),
  };
  readonly #callbacks: Callbacks;
  #viewer?: Viewer;
  /** Takes the stage while it is set. */
  editor?: Editor;
  /** The panel in which the keyboard's cursor last moved. */
  #cursorPanel?: Panel;
  #spoken = "";
  #frameRequest?: number;
  /** Otherwise a frame paints only the panels in which something moves. */
  #isStale = true;
  /** Of the memory and the timeline. The stage has a clock of its own. */
  #motion = { start: 0, ms: 0 };
  #hasArrived = true;
  #preview?: { fraction: number; caption: string };

  constructor(callbacks: Callbacks) {
    this.#callbacks = callbacks;
  }

  /** What the keyboard's cursor is on. */
  get spoken(): string {
    return this.#spoken;
  }

  /** The place on the timeline that is pointed at. */
  get preview(): { fraction: number; caption: string } | undefined {
    return this.#preview;
  }

  /** To be called once, after the first render. The canvases stay the same from then on. */
  bind(): void {
    this.#bindPicture("stage");
    this.#bindPicture("memory");
    this.#bindTimeline();
    const resizes = new ResizeObserver(() => this.repaint());
    for (const panel of PANELS) resizes.observe(this.#canvas(panel));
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
    if (!viewer) for (const name of [...PANELS, "preview"] as const) this.#canvas(name).width = 0;
    this.animate(0);
  }

  moveCursor(panel: Panel, by: number): void {
    this.#callbacks.motion.finish();
    this.#cursorPanel = panel;
    this.#spoken = this.#owner(panel)?.moveCursor(panel, by) ?? "";
    this.#callbacks.onPoint();
    this.#weightsOn(panel)?.followCursor();
    this.repaint();
  }

  /** Clicks what the pointer or the keyboard's cursor is on. */
  click(panel = this.#cursorPanel ?? "stage"): void {
    try {
      this.#owner(panel)?.click();
    } catch (error) {
      this.#callbacks.fail(error);
    }
    this.#callbacks.onInput();
    this.#callbacks.motion.start(prefersStills() ? 0 : CLICK_MOTION_MS);
    this.repaint();
  }

  /** The stage, about its middle or the present in the whole run, unless a point is given. */
  zoom(factor: number, about?: Point): void {
    const canvas = this.#canvas("stage");
    const middle = this.#inScene(canvas.clientWidth / 2, canvas.clientHeight / 2);
    const center = this.editor ? undefined : this.#viewer?.centerOfZoom();
    const [x = middle.x, y = middle.y] = about ? [about.x, about.y] : (center ?? []);
    this.#callbacks.motion.finish();
    this.#owner("stage")?.zoom(factor, x, y);
    this.#showZoom();
  }

  /** Shows more of the stage on one side, by these fractions of its size. */
  pan(across: number, down: number): void {
    const { clientWidth, clientHeight } = this.#canvas("stage");
    const { x, y } = this.#inScene(-across * clientWidth, -down * clientHeight);
    this.#callbacks.motion.finish();
    // With a vertex under the cursor, a drag would move that.
    this.#owner("stage")?.point("stage", undefined, undefined);
    this.#owner("stage")?.drag("stage", x, y);
    this.#showZoom();
  }

  fit(): void {
    this.#owner("stage")?.fit();
    this.#showZoom();
  }

  animate(ms: number): void {
    this.#motion = { start: performance.now(), ms };
    this.#callbacks.motion.start(ms);
    this.#isStale = true;
    // Painted now as well, so that the canvas is never behind the step that the element reports.
    this.#paint();
  }

  /** An idle player has no frame requested, and so draws nothing. */
  repaint(): void {
    this.#isStale = true;
    this.#requestFrame();
  }

  #showZoom(): void {
    this.#callbacks.onZoom();
    this.repaint();
  }

  #canvas(name: CanvasName): HTMLCanvasElement {
    const canvas = this.refs[name].value;
    if (!canvas) throw new Error(`the ${name} canvas has not been rendered`);
    return canvas;
  }

  #owner(panel: Panel): Viewer | Editor | undefined {
    return (panel === "stage" && this.editor) || this.#viewer;
  }

  #weightsOn(panel: Panel): WeightControl | undefined {
    return panel === "stage" && !this.editor ? this.#callbacks.weights : undefined;
  }

  #requestFrame(): void {
    this.#frameRequest ??= requestAnimationFrame(() => {
      this.#frameRequest = undefined;
      try {
        this.#paint();
      } catch (error) {
        this.#callbacks.fail(error);
      }
    });
  }

  #paint(): void {
    const viewer = this.#viewer;
    if (!viewer) return;
    const { start, ms } = this.#motion;
    const t = ms > 0 ? Math.min((performance.now() - start) / ms, 1) : 1;
    const stage = this.#callbacks.motion.tick();
    const dark = isOnDark(this.#canvas("stage"));
    const paintPanel = (panel: Panel): void =>
      this.#onCanvas(panel, this.#scale(), (context, w, h) =>
        this.#owner(panel)?.paint(panel, context, w, h, dark, panel === "stage" ? stage.t : t),
      );
    const isMoving = (panel: Panel): boolean => (panel === "stage" || !this.#hasArrived) && viewer.isMoving(panel);
    PANELS.filter((panel) => this.#isStale || isMoving(panel)).forEach(paintPanel);
    const preview = this.#preview;
    if (preview && this.#isStale) {
      this.#onCanvas("preview", this.#scale() * PREVIEW_SCALE, (context, w, h) => {
        this.#setPreview(preview.fraction, viewer.preview(preview.fraction, context, w, h, dark));
      });
    }
    if (this.#isStale) {
      const height = this.#canvas("stage").clientHeight;
      this.#callbacks.onPaint();
      // The new legend may have more or fewer lines, which would stretch the picture until the next frame.
      if (this.#canvas("stage").clientHeight !== height) paintPanel("stage");
    }
    this.#isStale = false;
    this.#hasArrived = t === 1;
    if (t < 1 || stage.isRunning) this.#requestFrame();
  }

  #setPreview(fraction: number | undefined, caption = this.#preview?.caption ?? ""): void {
    const old = this.#preview;
    this.#preview = fraction === undefined ? undefined : { fraction, caption };
    if (old?.fraction !== fraction || old?.caption !== this.#preview?.caption) this.#callbacks.update();
  }

  #inScene(x: number, y: number): Point {
    const scale = this.#scale();
    return { x: x / scale, y: y / scale };
  }

  #scale(): number {
    return textScale(this.#canvas("stage"));
  }

  /** Gives the canvas one pixel for each of the screen's, and hands over its size in the scene's units. */
  #onCanvas(
    name: CanvasName,
    scale: number,
    paint: (context: CanvasRenderingContext2D, w: number, h: number) => void,
  ): void {
    const canvas = this.#canvas(name);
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

  #bindPicture(panel: Panel): void {
    const canvas = this.#canvas(panel);
    bindGestures(canvas, (event) => this.#inScene(event.offsetX, event.offsetY), {
      point: (at) => {
        if (this.#owner(panel)?.point(panel, at?.x, at?.y)) {
          this.repaint();
          this.#callbacks.onPoint();
        }
        const weights = this.#weightsOn(panel);
        weights?.point(at);
        canvas.style.cursor = weights?.isPointedAt ? "ns-resize" : (this.#owner(panel)?.cursor() ?? "");
      },
      grab: (at) => {
        // What is pressed is looked for in the picture that the motion ends on.
        this.#callbacks.motion.finish();
        this.repaint();
        return this.#weightsOn(panel)?.grab(at);
      },
      click: () => this.click(panel),
      drag: (by) => {
        this.#owner(panel)?.drag(panel, by.x, by.y);
        this.repaint();
      },
      drop: this.#callbacks.onInput,
      zoom: panel === "stage" ? (factor, about) => this.zoom(factor, about) : undefined,
      ignoresOneFinger: this.#callbacks.stepsByTouch,
    });
  }

  #bindTimeline(): void {
    const canvas = this.#canvas("timeline");
    const fractionOf = ({ x }: Point): number => Math.min(Math.max((x - 2) / (canvas.clientWidth - 4), 0), 1);
    const scrub = (at: Point): void => {
      this.#setPreview(undefined);
      this.#callbacks.go({ scrub: fractionOf(at) });
    };
    bindGestures(canvas, (event) => ({ x: event.offsetX, y: event.offsetY }), {
      point: (at) => {
        this.#setPreview(at && this.#viewer && fractionOf(at));
        this.repaint();
      },
      press: scrub,
      drag: (_, at) => scrub(at),
    });
  }
}
