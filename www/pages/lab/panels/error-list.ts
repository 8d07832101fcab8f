// What has gone wrong since the form was last submitted.

import { html } from "../../../shell/template.ts";
import { viewNamed } from "../../view.ts";

export class ErrorList {
  readonly #view = viewNamed("errors");
  #messages: string[] = [];

  constructor() {
    this.#render();
  }

  add(message: string): void {
    this.#messages.push(message);
    this.#render();
  }

  clear(): void {
    this.#messages = [];
    this.#render();
  }

  #render(): void {
    this.#view(html`<ul id="errors" aria-live="polite">${this.#messages.map((it) => html`<li>${it}</li>`)}</ul>`);
  }
}
