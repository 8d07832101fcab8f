// Small templates that several panels use.

import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { icon } from "./icons.ts";

export interface Option {
  value: string;
  label: string;
  title?: string;
}

export function options(all: Option[]): TemplateResult[] {
  return all.map(({ value, label, title }) => html`<option value=${value} title=${title ?? nothing}>${label}</option>`);
}

/** A listener that is given the field's value. */
export function withValue(use: (value: string) => void): (event: Event) => void {
  return ({ currentTarget }) => use((currentTarget as HTMLInputElement).value);
}

/** A listener that is given whether the box is checked. */
export function withChecked(use: (isChecked: boolean) => void): (event: Event) => void {
  return ({ currentTarget }) => use((currentTarget as HTMLInputElement).checked);
}

/** Buttons of which at most one is pressed. */
export function choiceButtons(
  labels: string[],
  pressed: number | null | undefined,
  choose: (index: number) => void,
): TemplateResult[] {
  return labels.map(
    (label, index) => html`
      <button type="button" aria-pressed=${index === pressed}
        @click=${() => choose(index)}>${label}</button>`,
  );
}

export function closeDialogButton(): TemplateResult {
  return html`
    <form method="dialog">
      <button type="submit" class="close" aria-label="Close">${icon("close")}</button>
    </form>`;
}

export const formatCount = (count: number): string => count.toLocaleString("en");
