import { live } from "lit-html/directives/live.js";
import { type Ref, ref } from "lit-html/directives/ref.js";
import type { Edit } from "../../generated/pram_mst.js";
import { withInlineCode } from "../../shell/inline-code.ts";
import { html, type TemplateResult } from "../../shell/template.ts";
import { withValue } from "../common/widgets.ts";

export type SaveFormat = "edges" | "dot" | "json";

export interface EditorPanelState {
  isOpen: boolean;
  hint: string;
  /** "Name" for a selected vertex and "Weight" for an edge. */
  fieldName?: string;
  fieldValue: string;
  /** What is being typed in the field. It counts only on Enter, or on leaving the field. */
  typedValue?: string;
  text: string;
  /** Why the text is no graph. */
  textError?: string;
  draftWarning?: string;
  /** Doubts about the text that the graph was read from. */
  warnings: string[];
  /** About the last thing that the reader did, such as a value that was refused. */
  remark?: string;
  canUndo: boolean;
  canRedo: boolean;
}

export interface EditorActions {
  edit(edit: Edit): void;
  typeField(value: string): void;
  pressInField(event: KeyboardEvent): void;
  leaveField(): void;
  typeText(text: string): void;
  setTextAside(): void;
  save(format: SaveFormat): void;
  close(): void;
}

export function editorTemplate(
  state: EditorPanelState,
  field: Ref<HTMLInputElement>,
  actions: EditorActions,
): TemplateResult {
  const { edit } = actions;
  const hasSelection = state.fieldName !== undefined;
  const onFieldBlur = ({ currentTarget }: Event): void => {
    // Going to another window leaves the focus in the field, and the value half typed.
    const root = (currentTarget as Element).getRootNode() as ShadowRoot;
    if (root.activeElement !== currentTarget) actions.leaveField();
  };
  const hasError = state.textError !== undefined;
  const messages = [state.remark, ...(hasError ? [state.textError, state.draftWarning] : state.warnings)];
  const save = ({ currentTarget }: Event): void => {
    const menu = currentTarget as HTMLSelectElement;
    actions.save(menu.value as SaveFormat);
    menu.selectedIndex = 0;
  };
  return html`
    <section id="editor-panel" class="card" aria-label="Editor" ?hidden=${!state.isOpen}>
      <div class="row">
        <button type="button" id="addVertex" title="N" @click=${() => edit("addVertex")}>Add vertex</button>
        <button type="button" id="undo"
          title="Ctrl+Z" ?disabled=${!state.canUndo} @click=${() => edit("undo")}>Undo</button>
        <button type="button" id="redo"
          title="Ctrl+Y" ?disabled=${!state.canRedo} @click=${() => edit("redo")}>Redo</button>
        <button type="button" id="clear" @click=${() => edit("clear")}>Clear</button>
        <span class="spacer"></span>
        <button type="button" id="editor-done" class="primary" @click=${actions.close}>Done</button>
      </div>
      <div class="row">
        <label>
          <span id="label-name">${state.fieldName ?? "Name"}</span>
          <input id="label" autocomplete="off" ?disabled=${!hasSelection} ${ref(field)}
            .value=${live(state.typedValue ?? state.fieldValue)}
            @input=${withValue(actions.typeField)} @keydown=${actions.pressInField} @blur=${onFieldBlur} />
        </label>
        <button type="button" id="delete" ?disabled=${!hasSelection} @click=${() => edit("delete")}>Delete</button>
        <span class="spacer"></span>
        <select id="save" aria-label="Save the graph" @change=${save}>
          <option disabled selected>Save as…</option>
          <option value="edges">Edge list</option>
          <option value="dot">DOT</option>
          <option value="json">JSON</option>
        </select>
      </div>
      <textarea id="editor-text" aria-label="The graph as text" spellcheck="false" .value=${live(state.text)}
        @input=${withValue(actions.typeText)}></textarea>
      <p id="editor-error" role="alert">${withInlineCode(messages.filter(Boolean).join("\n"))}</p>
      <p id="editor-draft" ?hidden=${!hasError}>
        Once corrected, these lines replace the graph in the picture.
        <button type="button" class="link" @click=${actions.setTextAside}>Set them aside</button>
      </p>
    </section>`;
}
