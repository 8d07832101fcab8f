// The buttons that pause all of the front page's figures. For a reader who prefers no motion, they start paused.

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
export const prefersStills = (): boolean => reducedMotion.matches;

export class PauseSwitch {
  readonly #buttons: HTMLElement[];
  readonly #listeners: (() => void)[] = [];
  #isOn = false;

  constructor(buttons: HTMLElement[]) {
    this.#buttons = buttons;
    for (const button of buttons) button.addEventListener("click", () => this.#set(!this.#isOn));
    reducedMotion.addEventListener("change", () => this.#set(prefersStills()));
    this.#set(prefersStills());
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  watch(listener: () => void): void {
    this.#listeners.push(listener);
  }

  #set(isOn: boolean): void {
    this.#isOn = isOn;
    for (const button of this.#buttons) {
      button.classList.toggle("paused", isOn);
      button.title = `${isOn ? "Play" : "Pause"} the figures`;
      button.ariaLabel = button.title;
    }
    for (const listener of this.#listeners) listener();
  }
}
