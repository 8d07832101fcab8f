import { html, type TemplateResult } from "./template.ts";

/** A message, with what it quotes in backticks set as code. */
export const withInlineCode = (message = ""): (TemplateResult | string)[] =>
  message.split(/`([^`]+)`/).map((piece, nth) => (nth % 2 === 1 ? html`<code>${piece}</code>` : piece));
