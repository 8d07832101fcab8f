import { live } from "lit-html/directives/live.js";
import { html, type TemplateResult } from "../shell/template.ts";

/** `live`, because the reader changes `selected` too, and lit-html would compare with what it last wrote. */
export const option = (value: string, label: string, isSelected: boolean): TemplateResult =>
  html`<option value=${value} .selected=${live(isSelected)}>${label}</option>`;
