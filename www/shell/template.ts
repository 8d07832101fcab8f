// The `html` tag that all templates use: lit-html's, made safe for a browser's page translation.

import { html as litHtml, noChange, type TemplateResult } from "lit-html";
import { Directive, directive, type Part, PartType } from "lit-html/directive.js";

export { nothing, render, type TemplateResult } from "lit-html";

/**
 * lit-html changes text by writing to the text node that it made. Translation replaces that node with an element, and
 * the old words would then stay on screen. This directive puts in a new node whenever the text changes.
 */
class FreshText extends Directive {
  #shown: string | number | undefined;

  render(text: string | number): string | number {
    return text;
  }

  override update(part: Part, [text]: [string | number]): unknown {
    if (part.type !== PartType.CHILD) return text;
    if (text === this.#shown) return noChange;
    this.#shown = text;
    return document.createTextNode(String(text));
  }
}

const freshText = directive(FreshText);

function protect(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(protect);
  return typeof value === "string" || typeof value === "number" ? freshText(value) : value;
}

export function html(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  return litHtml(strings, ...values.map(protect));
}
