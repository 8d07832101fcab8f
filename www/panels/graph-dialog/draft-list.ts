// The list in the dialog of texts that are no graph yet, from every tab and from the editor.

import { html } from "../../shell/template.ts";
import type { Draft, DraftStore, StoredDraft } from "../../store/drafts.ts";
import { KeptList } from "./kept-list.ts";

const MOST_SHOWN_CHARACTERS = 200;

export type DraftList = KeptList<StoredDraft["value"]>;

/** It leaves out `typed`, which is in the dialog's text area. */
export function draftList(
  store: DraftStore,
  typed: Draft,
  open: (draft: StoredDraft) => void,
  update: () => void,
): DraftList {
  return new KeptList(
    {
      id: "drafts",
      title: "Unfinished texts",
      all: () => store.all().filter((draft) => !typed.holds(draft)),
      label: ({ value }) => {
        const start = value.text.trim().slice(0, MOST_SHOWN_CHARACTERS);
        return html`<code title=${start}>${start.replace(/\s*\n\s*/g, " · ")}</code>`;
      },
      open,
      remove: (draft) => store.records.remove(draft),
      restore: (draft) => store.records.restore(draft),
    },
    update,
  );
}
