// The fields that are typed into. Each takes its text on Enter or on leaving it, and keeps its value if the text is refused.

import { live } from "lit-html/directives/live.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import { formatNumber } from "../format.ts";
import { Field } from "./fields.ts";

abstract class TypedField extends Field {
  /** A panel may be rendered while the reader types, and must not wipe the text. */
  #typed?: string;

  protected abstract whyRefused(text: string): string | undefined;

  accepts(text: string): boolean {
    return this.whyRefused(text) === undefined;
  }

  protected get text(): string {
    return this.#typed ?? this.value;
  }

  protected readonly onType = ({ target }: Event): void => {
    this.#typed = (target as HTMLInputElement).value;
    this.errors = [];
  };

  protected readonly onCommit = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const reason = this.whyRefused(input.value);
    this.#typed = undefined;
    this.errors = reason ? [`${reason} The field is back at ${this.value}.`] : [];
    if (reason) input.value = this.value;
    else this.value = input.value;
  };
}

const wordsOf = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

/** A list of numbers of vertices. */
export class SizesField extends TypedField {
  /** Distinct, and ascending. */
  get sizes(): number[] {
    return [...new Set(wordsOf(this.value).map(Number))].sort((a, b) => a - b);
  }

  protected whyRefused(text: string): string | undefined {
    const words = wordsOf(text);
    if (words.length === 0) return "There has to be at least one size.";
    // A leading zero is refused, or else 1,024 would be read as 1 and 24.
    const wrong = words.find((word) => !/^[1-9]\d{0,8}$/.test(word));
    return wrong && `The size \`${wrong}\` is not a whole number of vertices. Write sizes like 64, 256, 1024.`;
  }

  template(label: string): TemplateResult {
    const input = html`<input id=${this.key} size="16" aria-describedby=${this.errorsId} .value=${live(this.text)}
      @input=${this.onType} @change=${this.onCommit} />`;
    return this.labelled(label, input);
  }
}

/** What `<input type="number">` can hold. */
const NUMBER = /^-?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i;

interface IntegerRule {
  /** What a refusal calls the field, such as "The seed". */
  subject: string;
  min: number;
  max: number;
}

export class IntegerField extends TypedField {
  readonly #rule: IntegerRule;

  constructor(key: string, initial: number, rule: IntegerRule) {
    super(key, String(initial));
    this.#rule = rule;
  }

  protected whyRefused(text: string): string | undefined {
    const { subject, min, max } = this.#rule;
    const number = Number(text);
    if (NUMBER.test(text) && Number.isInteger(number) && number >= min && number <= max) return undefined;
    return `${subject} has to be a whole number from ${formatNumber(min)} to ${formatNumber(max)}.`;
  }

  template(label: string, { isDisabled = false } = {}): TemplateResult {
    const { min, max } = this.#rule;
    const input = html`<input id=${this.key} type="number" min=${min} max=${max} ?disabled=${isDisabled}
      aria-describedby=${this.errorsId} .value=${live(this.text)} @input=${this.onType} @change=${this.onCommit} />`;
    return this.labelled(label, input);
  }
}
