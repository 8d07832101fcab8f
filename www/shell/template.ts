// The `html` tag that all templates use: lit-html's, made safe for a browser's page translation.
//
// Translation replaces each text node with an element. lit-html holds on to text nodes in two ways, and the two
// directives here prevent one each.

import { html as litHtml, noChange, type TemplateResult } from "lit-html";
import { Directive, directive, type Part, PartType } from "lit-html/directive.js";

export { nothing, render, type TemplateResult } from "lit-html";

/**
 * lit-html changes text by writing to the text node that it made, so after a translation the old words would stay on
 * screen. This directive puts in a new node whenever the text changes.
 */
class FreshText extends Directive {
  #shown: string | undefined;

  render(text: string): unknown {
    if (text === this.#shown) return noChange;
    this.#shown = text;
    return document.createTextNode(text);
  }
}

const freshText = directive(FreshText);

function withFreshText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withFreshText);
  return typeof value === "string" || typeof value === "number" ? freshText(String(value)) : value;
}

/**
 * lit-html finds the end of a binding by the node that follows it, and throws if that is a text node which has been
 * replaced. Each item of a list gets a comment node at either end, so this directive renders a list of one item.
 */
class BetweenComments extends Directive {
  render(value: unknown): unknown {
    return [withFreshText(value)];
  }

  override update(part: Part, [value]: [unknown]): unknown {
    return part.type === PartType.CHILD ? this.render(value) : value;
  }
}

const betweenComments = directive(BetweenComments);

/** Text that another directive returns, as `guard` can, is not protected: have it return a template. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  return litHtml(strings, ...values.map((value) => betweenComments(value)));
}
