// The strip that shows an error, a remark, or the progress of a long recording.

import type { Parts } from "../../shell/dom.ts";

export class Notice {
  readonly #parts: Parts;

  constructor(parts: Parts, cancel: () => void, retry: () => void) {
    this.#parts = parts;
    parts("cancel").addEventListener("click", () => {
      cancel();
      this.tell("Cancelled.");
    });
    parts("retry").addEventListener("click", retry);
    parts("dismiss").addEventListener("click", () => this.clear());
  }

  tell(text: string): void {
    this.#show("remark", text);
  }

  /** What was read. `hasRows` offers the dialog's preview of it. */
  report(summary: string, warnings: string[], hasRows = false): void {
    const lines = [summary, ...warnings.map((warning) => `Warning: ${warning}`)];
    this.#show(warnings.length > 0 ? "doubt" : "remark", lines.join("\n").trim());
    this.#parts("show-rows").hidden = !hasRows;
  }

  /** After a fatal error, the text takes the place of the whole player. */
  error(text: string, isFatal = false): void {
    this.#show("error", text);
    this.#parts("player").classList.toggle("broken", isFatal);
  }

  progress(text: string, fraction: number): void {
    this.#show("progress", text);
    this.#parts<HTMLProgressElement>("progress").value = fraction;
  }

  clear(): void {
    this.#parts("notice").hidden = true;
    this.#parts("player").classList.remove("broken");
  }

  #show(kind: string, text: string): void {
    Object.assign(this.#parts("notice"), { className: kind, hidden: false });
    this.#parts("show-rows").hidden = true;
    this.#parts("player").classList.remove("broken");
    if (this.#parts("notice-text").textContent !== text) this.#parts("notice-text").textContent = text;
  }
}
