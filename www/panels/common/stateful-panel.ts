/** A panel with a state of its own. A change makes a new object, so a template can `guard` on it. */
export class StatefulPanel<State extends object> {
  #state: State;
  readonly #update: () => void;

  constructor(initial: State, update: () => void) {
    this.#state = initial;
    this.#update = update;
  }

  protected get state(): Readonly<State> {
    return this.#state;
  }

  /** The DOM shows the change by the time this returns. */
  protected setState(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
    this.#update();
  }
}
