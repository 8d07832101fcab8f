// The lab's settings. A field holds its value, knows which values a link may give it, and has a control.

import { live } from "lit-html/directives/live.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import { formatNumber } from "../format.ts";
import { option } from "../option.ts";
import { errorList, leftOut } from "./error-list.ts";

export type Choice = readonly [value: string, label: string];

export abstract class Field {
  /** Its key in the link, and the id of its control. */
  readonly key: string;
  /** As the link spells it. */
  value: string;
  /** Why the latest value that it was given was refused, if it was. They are shown under the control. */
  errors: string[] = [];
  readonly #initial: string;

  constructor(key: string, initial: string) {
    this.key = key;
    this.value = initial;
    this.#initial = initial;
  }

  get isChanged(): boolean {
    return this.value !== this.#initial;
  }

  get number(): number {
    return Number(this.value);
  }

  /** Takes a link's value. */
  restore(text: string): void {
    if (this.accepts(text)) this.value = text;
    else this.errors = [leftOut(this.key, text)];
  }

  abstract accepts(text: string): boolean;

  protected get errorsId(): string {
    return `${this.key}-field-errors`;
  }

  protected set(value: string): void {
    this.value = value;
    this.errors = [];
  }

  /** It runs before the listeners of a panel, which are further up the tree, so they see the new value. */
  protected readonly onInput = ({ target }: Event): void => {
    this.set((target as HTMLInputElement | HTMLSelectElement).value);
  };

  protected labelled(label: string, control: TemplateResult): TemplateResult {
    return labelledControl(this.key, label, control, this.errors);
  }
}

/** The control has the id `key`, and should be described by `KEY-field-errors`. */
export function labelledControl(key: string, label: string, control: TemplateResult, errors: string[]): TemplateResult {
  return html`
    <div class="field">
      <label for=${key}>${label}</label>
      <div>${control}</div>
      ${errorList(`${key}-field-errors`, errors)}
    </div>
  `;
}

/** Equal for two states of these fields exactly if no value differs. */
export const valuesOf = (fields: Field[]): string => JSON.stringify(fields.map(({ value }) => value));

export class MenuField extends Field {
  readonly #choices: readonly Choice[];

  constructor(key: string, choices: readonly Choice[], initial = choices[0]?.[0] ?? "") {
    super(key, initial);
    this.#choices = choices;
  }

  get label(): string {
    return this.#choices.find(([value]) => value === this.value)?.[1] ?? "";
  }

  accepts(text: string): boolean {
    return this.#choices.some(([value]) => value === text);
  }

  template(label: string): TemplateResult {
    const options = this.#choices.map(([value, text]) => option(value, text, value === this.value));
    return this.labelled(
      label,
      html`<select id=${this.key} aria-describedby=${this.errorsId} @input=${this.onInput}>${options}</select>`,
    );
  }
}

/** A slider whose value is the exponent. */
export class PowerOfTwoField extends Field {
  readonly #max: number;

  constructor(key: string, initial: number, max: number) {
    super(key, String(initial));
    this.#max = max;
  }

  get power(): number {
    return 2 ** this.number;
  }

  accepts(text: string): boolean {
    return /^(0|[1-9]\d*)$/.test(text) && Number(text) <= this.#max;
  }

  template(label: string): TemplateResult {
    const power = formatNumber(this.power);
    const slider = html`
      <input id=${this.key} type="range" min="0" max=${this.#max} aria-valuetext=${power}
        aria-describedby=${this.errorsId} .value=${live(this.value)} @input=${this.onInput} />
      <span id=${`${this.key}-value`} class="slider-value">${power}</span>
    `;
    return this.labelled(label, slider);
  }
}

export class CheckboxField extends Field {
  constructor(key: string, isOn: boolean) {
    super(key, isOn ? "1" : "0");
  }

  get isOn(): boolean {
    return this.value === "1";
  }

  accepts(text: string): boolean {
    return text === "0" || text === "1";
  }

  template(label: string): TemplateResult {
    const onInput = ({ target }: Event): void => {
      this.set((target as HTMLInputElement).checked ? "1" : "0");
    };
    return html`
      <div>
        <label><input id=${this.key} type="checkbox" aria-describedby=${this.errorsId} .checked=${live(this.isOn)}
          @input=${onInput} /> ${label}</label>
        ${errorList(this.errorsId, this.errors)}
      </div>
    `;
  }
}

/** Any number of the choices. Its value lists them in the order of the choices, with spaces between. */
export class ChecklistField extends Field {
  readonly #choices: readonly Choice[];

  constructor(key: string, choices: readonly Choice[], initial: string[]) {
    super(key, listed(choices, initial));
    this.#choices = choices;
  }

  get chosen(): string[] {
    return words(this.value);
  }

  accepts(word: string): boolean {
    return this.#choices.some(([value]) => value === word);
  }

  override restore(text: string): void {
    this.value = listed(this.#choices, words(text));
    this.errors = words(text).flatMap((word) => (this.accepts(word) ? [] : [leftOut(this.key, word)]));
  }

  template(legend: string): TemplateResult {
    const onInput = ({ target }: Event): void => {
      const { value, checked } = target as HTMLInputElement;
      const others = this.chosen.filter((it) => it !== value);
      this.set(listed(this.#choices, checked ? [...others, value] : others));
    };
    const checkbox = ([value, label]: Choice): TemplateResult =>
      html`<label><input type="checkbox" value=${value} .checked=${live(this.chosen.includes(value))}
        @input=${onInput} /> ${label}</label>`;
    return html`
      <fieldset id=${this.key} aria-describedby=${this.errorsId}>
        <legend>${legend}</legend>
        <div>${this.#choices.map(checkbox)}</div>
        ${errorList(this.errorsId, this.errors)}
      </fieldset>
    `;
  }
}

const words = (text: string): string[] => text.split(" ").filter(Boolean);

const listed = (choices: readonly Choice[], chosen: string[]): string =>
  choices.flatMap(([value]) => (chosen.includes(value) ? [value] : [])).join(" ");
