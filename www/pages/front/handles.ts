// Invisible handles over the first figure's points. Only they take a finger, so that any other touch scrolls the page.

import { make } from "../../shell/dom.ts";
import { AREA, freePlace, type Point } from "./points.ts";

interface Listener {
  /** A point has been taken hold of, or has moved. */
  onMove(): void;
  onRelease(): void;
}

const KEY_STEP = 10;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -KEY_STEP, y: 0 },
  ArrowRight: { x: KEY_STEP, y: 0 },
  ArrowUp: { x: 0, y: -KEY_STEP },
  ArrowDown: { x: 0, y: KEY_STEP },
};
/** As for the player's cursor. */
const CHOICES: Record<string, number> = { ",": -1, ".": 1 };

/** The layer covers the picture. The points are changed in place. */
export function addHandles(layer: HTMLElement, points: Point[], { onMove, onRelease }: Listener): void {
  const handles = points.map(() => make("span"));
  let chosen = points.length >> 1;
  /** The pointer that drags, and the point's offset from it. */
  let drag: { id: number; offset: Point } | undefined;

  function draw(): void {
    points.forEach(({ x, y }, nth) => {
      const handle = handles[nth] as HTMLElement;
      handle.style.translate = `${(100 * x) / AREA.width}cqw ${(100 * y) / AREA.height}cqh`;
      handle.classList.toggle("chosen", nth === chosen);
    });
  }

  function moveTo(wanted: Point): boolean {
    const place = freePlace(wanted, points.toSpliced(chosen, 1));
    if (!place) return false;
    points[chosen] = place;
    draw();
    onMove();
    return true;
  }

  function placeOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width } = layer.getBoundingClientRect();
    return { x: ((clientX - left) * AREA.width) / width, y: ((clientY - top) * AREA.width) / width };
  }

  layer.addEventListener("pointerdown", (event) => {
    const nth = handles.indexOf(event.target as HTMLElement);
    const point = points[nth];
    if (!point || event.button !== 0 || drag) return;
    const { x, y } = placeOf(event);
    chosen = nth;
    drag = { id: event.pointerId, offset: { x: point.x - x, y: point.y - y } };
    handles[nth]?.setPointerCapture(event.pointerId);
    moveTo(point);
  });
  layer.addEventListener("pointermove", (event) => {
    const { x, y } = placeOf(event);
    if (drag?.id === event.pointerId) moveTo({ x: x + drag.offset.x, y: y + drag.offset.y });
  });
  layer.addEventListener("lostpointercapture", (event) => {
    if (drag?.id !== event.pointerId) return;
    drag = undefined;
    onRelease();
  });

  // A click leaves the focus alone, so that the arrow keys go on scrolling.
  layer.addEventListener("mousedown", (event) => event.preventDefault());
  layer.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey || drag) return;
    const [by, choice, { x, y }] = [ARROWS[event.key], CHOICES[event.key], points[chosen] as Point];
    if (!by && !choice) return;
    event.preventDefault();
    if (choice) chosen = (chosen + choice + points.length) % points.length;
    // A point that is in the way is passed over.
    if (by && [1, 2, 3, 4, 5].some((steps) => moveTo({ x: x + steps * by.x, y: y + steps * by.y }))) onRelease();
    draw();
  });

  layer.append(...handles);
  draw();
}
