// What has gone wrong in one place: a field, a chart or the race.

import { withInlineCode } from "../../shell/inline-code.ts";
import { html, type TemplateResult } from "../../shell/template.ts";

export const leftOut = (key: string, value: string): string =>
  `The link's \`${key}=${value}\` is not a choice here, and was left out.`;

/** Many runs can fail for one reason, which is given once. */
export function errorList(id: string, messages: string[]): TemplateResult {
  const items = [...new Set(messages)].map((message) => html`<li>${withInlineCode(message)}</li>`);
  return html`<ul id=${id} class="error-list" aria-live="polite">${items}</ul>`;
}
