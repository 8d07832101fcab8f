import { render, type TemplateResult } from "../shell/template.ts";

/** Returns a function that renders the template into the root at once, since a page being printed cannot wait. */
export function createRenderer(root: ShadowRoot, template: () => TemplateResult): () => void {
  let isRendering = false;
  let isStale = false;
  return () => {
    // Such a player shows only its slot, and may get a new run on every frame of a drag.
    if (root.host.hasAttribute("data-picture") && root.hasChildNodes()) return;
    isStale = true;
    // Removing a focused field fires its listeners in the middle of a render, and lit-html is not re-entrant.
    if (isRendering) return;
    isRendering = true;
    const focused = root.activeElement;
    try {
      while (isStale) {
        isStale = false;
        render(template(), root);
      }
    } finally {
      isRendering = false;
    }
    if (focused) keepFocus(root, focused);
  };
}

/** A control that goes away when it is used would drop the focus, and the keys would no longer reach the player. */
function keepFocus(root: ShadowRoot, focused: Element): void {
  const { activeElement, body } = root.ownerDocument;
  const hasMovedOn = root.activeElement !== focused && activeElement !== body;
  if (hasMovedOn || focused.getClientRects().length > 0) return;
  (root.querySelector<HTMLElement>("dialog[open]") ?? (root.host as HTMLElement)).focus({ preventScroll: true });
}
