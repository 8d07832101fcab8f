import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { type Ref, ref } from "lit-html/directives/ref.js";
import type { Choices, Listing } from "../../generated/pram_mst.js";
import { withInlineCode } from "../../shell/inline-code.ts";
import { html, type TemplateResult } from "../../shell/template.ts";
import { closeDialogButton, options, withValue } from "../common/widgets.ts";
import { importPreview, type Reading } from "./import-preview.ts";

export interface GraphDialogState {
  text: string;
  /** A file is being read that the text area cannot show. */
  isFileHidden?: boolean;
  fileName?: string;
  /** Whether the reader has corrected the reading. */
  hasChoices?: boolean;
  draftWarning?: string;
  error?: string;
  reading?: Reading;
  families: Listing["families"];
}

export interface GraphDialogRefs {
  dialog: Ref<HTMLDialogElement>;
  text: Ref<HTMLTextAreaElement>;
  picker: Ref<HTMLInputElement>;
  picture: Ref<HTMLCanvasElement>;
}

export interface GraphDialogActions {
  type(text: string): void;
  openFile(file: File): void;
  choose(choices: Choices): void;
  run(): void;
  draw(): void;
  generate(family: string, size: number, seed: number): void;
}

const SAMPLE = "Oslo Bergen 463\nOslo Trondheim 494\nBergen Trondheim 698";
const HIDDEN_FILE = "The file is too large to show here, or is not UTF-8 text. Typing here starts another graph.";

export function graphDialogTemplate(
  { text, isFileHidden, fileName, hasChoices, draftWarning, error, reading, families }: GraphDialogState,
  lists: TemplateResult[],
  refs: GraphDialogRefs,
  actions: GraphDialogActions,
): TemplateResult {
  const openPicked = ({ currentTarget }: Event): void => {
    const picker = currentTarget as HTMLInputElement;
    if (picker.files?.[0]) actions.openFile(picker.files[0]);
    // Otherwise the same file, once corrected, could not be chosen again.
    picker.value = "";
  };
  const runLabel = reading?.account?.warnings.length ? "Run as it was read" : "Run on this graph";
  return html`
    <dialog id="graph-dialog" aria-label="Your graph" ${ref(refs.dialog)}>
      <h2>Your graph</h2>
      <p>
        Type its edges, such as <code>A-B 4</code>. Or paste, drop or open a table, a matrix, a list from a program, or
        a file in DOT, GraphML, GML, JSON, Pajek, DIMACS, Matrix Market or TSPLIB.
      </p>
      <textarea id="graph-text" rows="5" aria-label="Edge list" spellcheck="false"
        placeholder=${isFileHidden ? HIDDEN_FILE : SAMPLE}
        .value=${guard([text], () => live(text))} ${ref(refs.text)} @input=${withValue(actions.type)}></textarea>
      <p id="graph-error" role="alert">${withInlineCode(error)}</p>
      <p id="graph-draft" role="status">${draftWarning}</p>
      ${guard([reading], () => reading && importPreview(reading, refs.picture, actions.choose))}
      <div class="row">
        <button type="button" id="graph-pick" @click=${() => refs.picker.value?.click()}>Open a file…</button>
        <button type="button" @click=${actions.draw}>Draw one</button>
        <input id="graph-file" type="file" hidden ${ref(refs.picker)} @change=${openPicked} />
        <span id="graph-source" class="spacer">${fileName}</span>
        <button type="button" id="graph-detect" class="link" ?hidden=${!hasChoices}
          @click=${() => actions.choose({})}>Undo my corrections</button>
        <button type="button" id="graph-run" class="primary" @click=${actions.run}>${runLabel}</button>
      </div>
      ${lists}
      <h2>Or generate one</h2>
      ${guard([families], () => generatorForm(families, actions))}
      ${closeDialogButton()}
    </dialog>`;
}

/** The fields hold their own values, since only submitting reads them. */
function generatorForm(families: Listing["families"], { generate }: GraphDialogActions): TemplateResult {
  const submit = (event: Event): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    generate(String(form.get("family") ?? ""), Number(form.get("size")), Number(form.get("seed")));
  };
  return html`
    <form id="generator" class="row" autocomplete="off" @submit=${submit}>
      <select id="family" name="family" aria-label="Family">
        ${options(families.map(([name, about]) => ({ value: name, label: `${name}: ${about}` })))}
      </select>
      <label>
        vertices <input id="family-size" name="size" type="number" min="0" max="2000" value="12" required />
      </label>
      <label>
        seed <input id="family-seed" name="seed" type="number" min="0" max="4294967295" value="1" required />
      </label>
      <button type="submit">Generate</button>
    </form>`;
}
