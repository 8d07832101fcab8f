// The graph of the front page's first figure: points in the plane, with their distances as weights.

export interface Point {
  x: number;
  y: number;
}

/** The picture's size. The points are placed in its pixels. */
export const AREA = { width: 660, height: 372 };
const COUNT = 50;
const SEED = 1;
/** Room for a component's band. */
const MARGIN = 22;
/** Closer points would cover each other. */
const LEAST_GAP = 20;

const squaredDistance = (a: Point, b: Point): number => (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
const gapTo = (others: Point[], point: Point): number =>
  Math.sqrt(Math.min(...others.map((other) => squaredDistance(other, point))));

/** Always the same, from left to right. Each is the loneliest of some random candidates, so that they spread evenly. */
export function scatterPoints(): Point[] {
  let state = SEED;
  const random = (length: number): number => {
    state = (state * 48271) % 2147483647;
    return MARGIN + (state % (length - 2 * MARGIN));
  };
  const points: Point[] = [];
  while (points.length < COUNT) {
    const candidates = Array.from({ length: 12 }, () => ({ x: random(AREA.width), y: random(AREA.height) }));
    points.push(candidates.reduce((best, it) => (gapTo(points, it) > gapTo(points, best) ? it : best)));
  }
  return points.sort((a, b) => a.x - b.x);
}

/** The place inside the picture for a point that is moved here, unless that is on another point. */
export function freePlace({ x, y }: Point, others: Point[]): Point | undefined {
  const inside = (value: number, length: number): number => Math.min(Math.max(value, MARGIN), length - MARGIN);
  const place = { x: inside(x, AREA.width), y: inside(y, AREA.height) };
  return gapTo(others, place) >= LEAST_GAP ? place : undefined;
}

/**
 * The Gabriel graph, as a graph file: two points are joined if the circle across them holds no other. Its edges do not
 * cross, and they include the minimum spanning tree of all pairs.
 */
export function graphOf(points: Point[]): string {
  const isJoined = (a: Point, b: Point): boolean =>
    points.every((other) => squaredDistance(a, other) + squaredDistance(b, other) >= squaredDistance(a, b));
  const links = points.flatMap((a, source) =>
    points.flatMap((b, target) =>
      source < target && isJoined(a, b) ? [{ source, target, weight: Math.sqrt(squaredDistance(a, b)) }] : [],
    ),
  );
  return JSON.stringify({ nodes: points.map((point, id) => ({ id, ...point })), links });
}
