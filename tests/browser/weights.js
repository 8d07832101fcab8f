// Finding and dragging a weight's label, which is on a canvas.

export const INCREMENT_PX = 12;

/** Where in the window the player offers to change this edge's weight. */
export function placeOfWeight(player, edge) {
  return player.evaluate(({ shadowRoot }, edge) => {
    const stage = shadowRoot.getElementById("stage");
    const { left, top, right, bottom } = stage.getBoundingClientRect();
    const hits = [];
    for (let y = top; y < bottom && !(hits[0]?.y < y - 40); y += 10) {
      for (let x = left; x < right; x += 10) {
        stage.dispatchEvent(new PointerEvent("pointermove", { clientX: x, clientY: y }));
        if (shadowRoot.querySelector(`#weight-hint[data-edge="${edge}"]`)) hits.push({ x, y });
      }
    }
    stage.dispatchEvent(new PointerEvent("pointerleave"));
    if (hits.length === 0) throw new Error(`the stage has no weight of edge ${edge}`);
    const mean = (axis) => hits.reduce((sum, hit) => sum + hit[axis], 0) / hits.length;
    return { x: mean("x"), y: mean("y") };
  }, edge);
}

/** Up by so many increments. The button stays down. */
export async function dragWeight(page, player, edge, increments) {
  const { x, y } = await placeOfWeight(player, edge);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y - (increments + Math.sign(increments) / 2) * INCREMENT_PX, { steps: 3 });
}
