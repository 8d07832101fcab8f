// The strip that shows an error, a remark, or the progress of a long job.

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
    const { kind, text, hasRows, isFatal, fraction } = this.#message ?? {};
    const isBusy = kind === "progress";
    const { showRows, retry } = this.#actions;
    return html`
      <div id="notice" class=${kind} role="alert" ?hidden=${!kind}>
        <span id="notice-text">${text}</span>
        <progress id="progress" aria-label="Recording" ?hidden=${!isBusy} .value=${fraction ?? 0}></progress>
        <button type="button" id="show-rows" class="link" ?hidden=${!hasRows} @click=${showRows}>Show the rows</button>
        <button type="button" id="retry" ?hidden=${!isFatal} @click=${retry}>Try again</button>
        <button type="button" id="cancel" ?hidden=${!isBusy} @click=${() => this.#cancel()}>Cancel</button>
        <button type="button" id="dismiss" class="close" aria-label="Dismiss" ?hidden=${isBusy || isFatal}
          @click=${() => this.clear()}>${icon("close")}</button>
      </div>`;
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
