import { render, type TemplateResult } from "../shell/template.ts";

/** Returns a function that renders the template into the root at once, since a page being printed cannot wait. */
export function createRenderer(root: ShadowRoot, template: () => TemplateResult): () => void {
  let isRendering = false;
  let isStale = false;
  return () => {
    isStale = true;
    // Removing a focused field fires its listeners in the middle of a render, and lit-html is not re-entrant.
    if (isRendering) return;
    isRendering = true;
    try {
      while (isStale) {
        isStale = false;
        render(template(), root);
      }
    } finally {
      isRendering = false;
    }
  };
}
