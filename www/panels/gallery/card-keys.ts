// The keyboard among the gallery's cards: the arrows, Home, End, and typing a name.

/** After a longer pause, typing starts a new name. */
const TYPING_PAUSE_MS = 800;

/** As it is typed: "Borůvka" is "boruvka", and "Chong–Han–Lam" is "chonghanlam". */
const typedForm = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase();

/** The nearest card in the next row down, or up. */
function inNextRow(cards: HTMLElement[], from: HTMLElement, direction: 1 | -1): HTMLElement | undefined {
  const own = from.getBoundingClientRect();
  const places = cards.map((card) => {
    const { x, y } = card.getBoundingClientRect();
    return { card, down: Math.round((y - own.y) * direction), across: Math.abs(x - own.x) };
  });
  const beyond = places.filter(({ down }) => down > own.height / 2);
  return beyond.sort((a, b) => a.down - b.down || a.across - b.across)[0]?.card;
}

export class CardKeys {
  #typed = "";
  #typedAt = 0;

  handle(event: KeyboardEvent, cards: HTMLElement[]): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const card = this.#cardFor(event, cards);
    if (!card) return;
    event.preventDefault();
    card.focus();
  }

  forget(): void {
    this.#typed = "";
  }

  #cardFor({ key, target, timeStamp }: KeyboardEvent, cards: HTMLElement[]): HTMLElement | undefined {
    const at = cards.indexOf(target as HTMLElement);
    const own = cards[at];
    if (timeStamp - this.#typedAt > TYPING_PAUSE_MS || (key.length > 1 && key !== "Shift")) this.forget();
    if (key === "Home") return cards[0];
    if (key === "End") return cards.at(-1);
    if (key.startsWith("Arrow") && !own) return cards[0];
    if (key === "ArrowRight") return cards[at + 1] ?? own;
    if (key === "ArrowLeft") return cards[at - 1] ?? own;
    if (own && (key === "ArrowDown" || key === "ArrowUp")) return inNextRow(cards, own, key === "ArrowUp" ? -1 : 1);
    if (key.length > 1) return undefined;
    // A space within a name must not press the card.
    if (!typedForm(key)) return this.#typed ? own : undefined;

    this.#typed += typedForm(key);
    this.#typedAt = timeStamp;
    // As in a menu, one letter that is typed again and again goes through the names that start with it.
    const isOneLetter = /^(.)\1*$/u.test(this.#typed);
    const start = Math.max(0, isOneLetter ? at + 1 : at);
    const wanted = isOneLetter ? typedForm(key) : this.#typed;
    const inTurn = [...cards.slice(start), ...cards.slice(0, start)];
    const nameOf = (card: HTMLElement): string => typedForm(card.querySelector("b")?.textContent ?? "");
    return inTurn.find((it) => nameOf(it).startsWith(wanted)) ?? inTurn.find((it) => nameOf(it).includes(wanted));
  }
}
