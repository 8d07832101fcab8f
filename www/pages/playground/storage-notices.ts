// What the reader has to know about the stored programs: a refusal, another tab's change, or a deletion to undo.

import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import type { StoredProgram } from "../../store/programs.ts";
import type { OpenProgram } from "./open-program.ts";

export interface NoticeActions {
  open(record: StoredProgram): void;
  undoDeletion(): void;
}

function notice(text: string, label?: string, onClick?: () => void): TemplateResult {
  const button = label ? html`<button type="button" @click=${onClick}>${label}</button>` : nothing;
  return html`<p><span>${text}</span> ${button}</p>`;
}

function aboutOpenProgram(open: OpenProgram, actions: NoticeActions): TemplateResult | typeof nothing {
  const { record, latest, program, hasForked } = open;
  if (!record || record.isRefused) return nothing;
  if (!latest) return notice("Another tab has deleted this program. If you edit it here, it is kept again.");
  if (latest.value.text !== program.text) {
    const text = "Another tab has changed this program. If you edit it here, both versions are kept.";
    return notice(text, "Open the newer version", () => actions.open(latest));
  }
  if (!hasForked) return nothing;
  return notice(`Another tab had changed this program, so both versions are kept. This one is “${program.name}”.`);
}

export function storageNotices(
  open: OpenProgram | undefined,
  deleted: StoredProgram | undefined,
  actions: NoticeActions,
): TemplateResult {
  return html`<div id="storage-notices" role="status">
    ${open ? aboutOpenProgram(open, actions) : nothing}
    ${deleted ? notice(`You have deleted “${deleted.value.name}”.`, "Undo", actions.undoDeletion) : nothing}
  </div>`;
}
