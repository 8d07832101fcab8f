// The strip that shows an error, a remark, or the progress of a long job.

import { withInlineCode } from "../../shell/inline-code.ts";
import { html, type TemplateResult } from "../../shell/template.ts";
import { icon } from "../common/icons.ts";

interface Message {
  kind: "remark" | "warning" | "error" | "progress";
  text: string;
  /** Offers the dialog's preview of the file that was read. */
  hasRows?: boolean;
  isFatal?: boolean;
  fraction?: number;
}

interface Actions {
  update(): void;
  cancel(): void;
  retry(): void;
  showRows(): void;
}

export class Notice {
  readonly #actions: Actions;
  #message?: Message;
  /** By topic. They are about the reader's own work, so they outlast a run and stay until they are dismissed. */
  readonly #warnings = new Map<string, string>();

  constructor(actions: Actions) {
    this.#actions = actions;
  }

  get text(): string | undefined {
    return this.#message?.text;
  }

  /** The notice then takes the place of the whole player. */
  get isFatal(): boolean {
    return this.#message?.isFatal === true;
  }

  tell(text: string): void {
    this.#show({ kind: "remark", text });
  }

  /** Says what was read. */
  report(summary: string, warnings: string[], hasRows = false): void {
    const lines = [summary, ...warnings.map((warning) => `Warning: ${warning}`)];
    this.#show({ kind: warnings.length > 0 ? "warning" : "remark", text: lines.join("\n").trim(), hasRows });
  }

  /** Without a text, it withdraws the warning on this topic. */
  warn(topic: string, text?: string): void {
    if (text) this.#warnings.set(topic, text);
    else if (!this.#warnings.delete(topic)) return;
    this.#actions.update();
  }

  error(text: string, isFatal = false): void {
    this.#show({ kind: "error", text, isFatal });
  }

  progress(text: string, fraction: number): void {
    this.#show({ kind: "progress", text, fraction });
  }

  clear(): void {
    if (this.#message) this.#show(undefined);
  }

  template(): TemplateResult {
    const { hasRows, isFatal, fraction } = this.#message ?? {};
    const isBusy = this.#message?.kind === "progress";
    const warnings = isBusy ? [] : [...this.#warnings.values()];
    const kind = warnings.length > 0 && this.#message?.kind !== "error" ? "warning" : this.#message?.kind;
    const text = [this.#message?.text, ...warnings].filter(Boolean).join("\n");
    const { showRows, retry } = this.#actions;
    return html`
      <div id="notice" class=${kind} role="alert" ?hidden=${!kind}>
        <span id="notice-text">${withInlineCode(text)}</span>
        <progress id="progress" aria-label="Recording" ?hidden=${!isBusy} .value=${fraction ?? 0}></progress>
        <button type="button" id="show-rows" class="link" ?hidden=${!hasRows} @click=${showRows}>Show the rows</button>
        <button type="button" id="retry" ?hidden=${!isFatal} @click=${retry}>Try again</button>
        <button type="button" id="cancel" ?hidden=${!isBusy} @click=${() => this.#cancel()}>Cancel</button>
        <button type="button" id="dismiss" class="close" aria-label="Dismiss" ?hidden=${isBusy || isFatal}
          @click=${() => this.#dismiss()}>${icon("close")}</button>
      </div>`;
  }

  #dismiss(): void {
    this.#warnings.clear();
    this.#show(undefined);
  }

  #cancel(): void {
    this.#actions.cancel();
    this.tell("Cancelled.");
  }

  #show(message: Message | undefined): void {
    this.#message = message;
    this.#actions.update();
  }
}
