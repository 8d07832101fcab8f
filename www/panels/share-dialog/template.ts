import { live } from "lit-html/directives/live.js";
import { type Ref, ref } from "lit-html/directives/ref.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import { closeDialogButton, withChecked, withValue } from "../common/widgets.ts";
import type { Addresses } from "./addresses.ts";
import type { Format } from "./saving.ts";

export interface ShareState {
  addresses?: Addresses;
  hasWorksheets: boolean;
  scene: number;
  sceneCount: number;
  stage: boolean;
  code: boolean;
  memory: boolean;
  narration: boolean;
  dark: boolean;
  beats: boolean;
  /** The numbers are held as they were typed. */
  firstScene: string;
  lastScene: string;
  sheetCount: string;
  sheetSeed: string;
}

export interface ShareRefs {
  dialog: Ref<HTMLDialogElement>;
  link: Ref<HTMLInputElement>;
  snippet: Ref<HTMLTextAreaElement>;
  printFrame: Ref<HTMLElement>;
}

export interface ShareActions {
  change(changes: Partial<ShareState>): void;
  copy(field: "link" | "snippet"): void;
  save(format: Format): void;
}

export function shareTemplate(state: ShareState, refs: ShareRefs, actions: ShareActions): TemplateResult {
  const { link = "", snippet = "", note } = state.addresses ?? {};
  return html`
    <div id="print-frame" ${ref(refs.printFrame)}></div>
    <dialog id="share-dialog" aria-label="Share" ${ref(refs.dialog)}>
      <h2>Share</h2>
      <div id="addresses" ?hidden=${!state.addresses}>
        <p>The link opens this moment of this run. The snippet shows it on a page of your own.</p>
        <div class="row">
          <input id="link" aria-label="Link" readonly .value=${link} ${ref(refs.link)} />
          <button type="button" id="copy-link" @click=${() => actions.copy("link")}>Copy link</button>
        </div>
        <div class="row">
          <textarea id="snippet" rows="3" aria-label="Snippet to embed" readonly .value=${snippet}
            ${ref(refs.snippet)}></textarea>
          <button type="button" id="copy-snippet" @click=${() => actions.copy("snippet")}>Copy snippet</button>
        </div>
        <p id="share-note" role="status">${note}</p>
      </div>
      <h2>Save</h2>
      ${exportsForm(state, actions)}
      ${closeDialogButton()}
    </dialog>`;
}

function exportsForm(state: ShareState, { change, save }: ShareActions): TemplateResult {
  const checkbox = (id: string, key: "stage" | "code" | "memory" | "narration" | "dark" | "beats"): TemplateResult =>
    html`<input id=${id} type="checkbox" .checked=${live(state[key])}
      @change=${withChecked((isChecked) => change({ [key]: isChecked }))} />`;
  const number = (id: string, key: "firstScene" | "lastScene" | "sheetCount" | "sheetSeed", min: number, max: number) =>
    html`<input id=${id} type="number" min=${min} max=${max} required .value=${live(state[key])}
      @input=${withValue((value) => change({ [key]: value }))} />`;
  const saveButton = (format: Format, label: string): TemplateResult => {
    const saveIfValid = ({ currentTarget }: Event): void => {
      const fields = (currentTarget as Element).closest("fieldset")?.querySelectorAll("input") ?? [];
      if ([...fields].every((field) => field.reportValidity())) save(format);
    };
    return html`<button type="button" value=${format} @click=${saveIfValid}>${label}</button>`;
  };
  return html`
    <div id="exports">
      <label>${checkbox("with-stage", "stage")} The picture</label>
      <label>${checkbox("with-code", "code")} A step’s code</label>
      <label>${checkbox("with-memory", "memory")} Processors and memory</label>
      <label>${checkbox("in-dark", "dark")} Dark</label>
      <fieldset>
        <legend>Slides, scene by scene</legend>
        <label>From ${number("first-press", "firstScene", 0, state.sceneCount)}</label>
        <label>to ${number("last-press", "lastScene", 0, state.sceneCount)}</label>
        <label>${checkbox("with-beats", "beats")} A slide for each beat of the motion</label>
        <div class="row">
          ${saveButton("slides.pdf", "PDF slides")}
          ${saveButton("slides.tex", "Beamer")}
          ${saveButton("slides.html", "Web slides")}
          ${saveButton("gif", "GIF")}
          ${saveButton("handout.html", "Handout")}
        </div>
        <small>
          <span id="present-press">${`You are at scene ${state.scene}.`}</span>
          For a PDF, choose “Save as PDF” in the print dialog that opens.
        </small>
      </fieldset>
      <fieldset>
        <legend>One figure of what is on show</legend>
        <label>${checkbox("with-narration", "narration")} With its sentences</label>
        ${saveButton("svg", "SVG")}
        ${saveButton("tex", "TikZ")}
        ${saveButton("png", "PNG")}
        ${saveButton("pdf", "PDF")}
      </fieldset>
      <fieldset id="worksheets" ?hidden=${!state.hasWorksheets}>
        <legend>Questions on paper</legend>
        <label>Sheets ${number("sheets", "sheetCount", 1, 200)}</label>
        <label>Set ${number("sheets-seed", "sheetSeed", 0, 2 ** 32 - 1)}</label>
        ${saveButton("worksheets.html", "Worksheets")}
        ${saveButton("worksheets-key.html", "Answer key")}
      </fieldset>
      <fieldset>
        <legend>The whole run</legend>
        ${saveButton("html", "Web page")}
        ${saveButton("jsonl", "Trace")}
        <small>The page plays from disk, with no network. The trace has every access, as JSON Lines.</small>
      </fieldset>
    </div>`;
}
