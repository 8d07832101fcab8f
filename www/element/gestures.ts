// Turns mouse, pen and touch events on a canvas into pointing, clicking, dragging and zooming.

export interface Point {
  x: number;
  y: number;
}

/** A drag that changes a value, and leaves the picture where it is. */
export interface VerticalDrag {
  /** From where it began, in the window's pixels: the canvas may move meanwhile. */
  move(by: Point): void;
  /** Says whether it got under way. */
  finish(): boolean;
  cancel(): void;
}

export interface Gestures {
  point(at: Point | undefined): void;
  press?(at: Point): void;
  /** What is at this place may take the drag for itself. A click stays a click. */
  grab?(at: Point): VerticalDrag | undefined;
  click?(): void;
  drag(by: Point, at: Point): void;
  drop?(): void;
  zoom?(factor: number, about: Point): void;
  /** Whether a single finger means something else just now. Two still zoom. */
  ignoresOneFinger?(): boolean;
}

/** A press that moves less than this many pixels is a click. */
const DRAG_THRESHOLD_PX = 4;

export function bindGestures(canvas: HTMLCanvasElement, placeOf: (event: MouseEvent) => Point, on: Gestures): void {
  const down = new Map<number, Point>();
  let travelled = 0;
  let isIgnored = false;
  let held: { drag: VerticalDrag; from: PointerEvent } | undefined;

  const letGo = (): void => {
    held?.drag.cancel();
    held = undefined;
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    const at = placeOf(event);
    canvas.setPointerCapture(event.pointerId);
    down.set(event.pointerId, at);
    travelled = down.size === 1 ? 0 : DRAG_THRESHOLD_PX;
    isIgnored = event.pointerType === "touch" && on.ignoresOneFinger?.() === true;
    on.point(down.size === 1 && !isIgnored ? at : undefined);
    on.press?.(at);
    letGo();
    const drag = down.size === 1 ? on.grab?.(at) : undefined;
    held = drag && { drag, from: event };
  });

  canvas.addEventListener("pointermove", (event) => {
    const [at, was] = [placeOf(event), down.get(event.pointerId)];
    if (!was) return on.point(at);
    travelled = Math.max(travelled, distance(at, was));
    // Until it is a drag, a trembling finger is still a click.
    if (travelled >= DRAG_THRESHOLD_PX) down.set(event.pointerId, at);
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    if (other) on.zoom?.(distance(at, other) / Math.max(distance(was, other), 1), other);
    else if (held) held.drag.move({ x: event.clientX - held.from.clientX, y: event.clientY - held.from.clientY });
    else if (travelled >= DRAG_THRESHOLD_PX && !isIgnored) on.drag({ x: at.x - was.x, y: at.y - was.y }, at);
  });

  canvas.addEventListener("pointerup", (event) => {
    if (!down.delete(event.pointerId)) return;
    const wasDragged = held?.drag.finish();
    held = undefined;
    // Present must not take the end of such a drag for a tap or a swipe.
    if (wasDragged) event.stopPropagation();
    else if (!isIgnored) (travelled < DRAG_THRESHOLD_PX ? on.click : on.drop)?.();
  });
  canvas.addEventListener("pointercancel", (event) => down.delete(event.pointerId) && letGo());
  canvas.addEventListener("pointerleave", () => on.point(undefined));

  const wheel = (event: WheelEvent): void => {
    // A reader who is only scrolling past an embedded player keeps the wheel.
    const engaged = event.ctrlKey || (canvas.getRootNode() as ShadowRoot).host.matches(":focus-within");
    if (!on.zoom || !engaged) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    on.zoom(Math.exp(-Math.max(-150, Math.min(pixels, 150)) / 400), placeOf(event));
  };
  canvas.addEventListener("wheel", wheel, { passive: false });
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
