// What has gone wrong in one panel.

import { html, type TemplateResult } from "../../../shell/template.ts";

/** Many runs can fail for one reason, which is given once. */
export function errorList(id: string, messages: string[]): TemplateResult {
  const items = [...new Set(messages)].map((message) => html`<li>${message}</li>`);
  return html`<ul id=${id} class="error-list" aria-live="polite">${items}</ul>`;
}
