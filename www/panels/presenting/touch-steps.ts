// Stepping by taps and swipes.

const SWIPE_PX = 50;
const TAP_PX = 12;
/** A tap in this share of the width, from the left, goes back. */
const BACK_ZONE = 0.3;

export function bindTouchSteps(
  root: ShadowRoot,
  isEnabled: () => boolean,
  go: (move: "forward" | "back") => void,
): void {
  let start: PointerEvent | undefined;
  root.addEventListener("pointerdown", (event) => {
    const { pointerType, isPrimary } = event as PointerEvent;
    // A second finger makes it a pinch, and no step.
    start = pointerType === "touch" && isPrimary && isEnabled() ? (event as PointerEvent) : undefined;
  });
  root.addEventListener("pointerup", (event) => {
    const { pointerId, clientX, clientY, target } = event as PointerEvent;
    if (start?.pointerId !== pointerId || !(target instanceof Element) || target.closest("dialog, input")) return;
    const across = clientX - start.clientX;
    const down = clientY - start.clientY;
    const isTap = Math.hypot(across, down) < TAP_PX && !target.closest("button, select, .term, #definition, #remote");
    if (Math.abs(across) > Math.max(SWIPE_PX, Math.abs(down))) go(across < 0 ? "forward" : "back");
    else if (isTap) go(clientX < BACK_ZONE * innerWidth ? "back" : "forward");
  });
}
