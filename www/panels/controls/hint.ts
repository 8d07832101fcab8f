// The one hint of a first visit to the player's own page.

import { html, nothing } from "../../shell/template.ts";
import { readItem, writeItem } from "../../store/storage.ts";
import { isOwnPage, type Player, type PlayerState } from "../common/player.ts";

const KEY = "hint";
const VERSION = 1;

export class Hint {
  readonly #player: Player;
  #phase: "waiting" | "shown" | "over" = "waiting";

  constructor(player: Player) {
    this.#player = player;
  }

  /** To be called for each frame. A visit that opens in the middle of a run leaves the hint for a later one. */
  follow({ frame, isPlaying, isAutoplay }: PlayerState): void {
    if (!frame?.atStart || frame.atEnd || frame.quiz || isPlaying || isAutoplay) this.#phase = "over";
    else if (this.#phase === "waiting") {
      const isDue = isOwnPage(this.#player.host) && readItem(KEY) === null;
      if (isDue) writeItem(KEY, JSON.stringify({ version: VERSION }));
      this.#phase = isDue ? "shown" : "over";
    }
  }

  template({ panels, isEditing }: PlayerState): unknown {
    if (this.#phase !== "shown" || isEditing || !panels.has("controls")) return nothing;
    return html`<p id="hint" role="note">Press <b>Next</b> to see the first move.</p>`;
  }
}
