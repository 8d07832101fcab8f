// The dialog that gives the picture and the accesses of a step as text.

import { guard } from "lit-html/directives/guard.js";
import { createRef, ref } from "lit-html/directives/ref.js";
import type { Words } from "../../generated/pram_mst.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import { StatefulPanel } from "../common/stateful-panel.ts";
import { closeDialogButton } from "../common/widgets.ts";

const MOST_SENTENCES = 5000;

export class TextDialog extends StatefulPanel<{ picture: string[]; accesses: string[] }> {
  readonly #dialog = createRef<HTMLDialogElement>();

  constructor(update: () => void) {
    super({ picture: [], accesses: [] }, update);
  }

  open({ stage, accesses }: Words = { stage: [], accesses: [] }): void {
    this.setState({ picture: shortened(stage), accesses: shortened(accesses) });
    this.#dialog.value?.showModal();
  }

  /** The lists take the focus, so that the keyboard can scroll them. */
  template(): TemplateResult {
    const { picture, accesses } = this.state;
    const items = (sentences: string[]): unknown =>
      guard([sentences], () => sentences.map((sentence) => html`<li>${sentence}</li>`));
    return html`
      <dialog id="words-dialog" aria-label="This step as text" ${ref(this.#dialog)}>
        <h2>The picture</h2>
        <ul id="stage-words" tabindex="0" aria-label="The picture">${items(picture)}</ul>
        <h2>The accesses of the step</h2>
        <ul id="memory-words" tabindex="0" aria-label="The accesses">${items(accesses)}</ul>
        ${closeDialogButton()}
      </dialog>`;
  }
}

function shortened(sentences: string[]): string[] {
  const excess = sentences.length - MOST_SENTENCES;
  return excess > 0 ? [...sentences.slice(0, MOST_SENTENCES), `And ${excess} more.`] : sentences;
}
