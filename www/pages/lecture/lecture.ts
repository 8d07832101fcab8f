// The page for lecturers: its buttons, and the previews of its files. The build has written all the rest.

import type { PramMst } from "../../element/element.ts";
import { startExports } from "./exports.ts";

/** How long "Copied" stays. */
const COPIED_MS = 2500;

function startCopying(snippet: Element): void {
  const code = snippet.querySelector("code") as HTMLElement;
  const status = snippet.querySelector("[role=status]") as HTMLElement;
  const label = status.textContent;
  snippet.querySelector("[data-copy]")?.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      status.textContent = "Copied.";
      setTimeout(() => status.replaceChildren(label), COPIED_MS);
    } catch {
      getSelection()?.selectAllChildren(code);
      status.textContent = "It is selected: press Ctrl+C or ⌘C.";
    }
  });
}

/** Without `autoplay`, a player that has yet to start stays still too. */
function startPausing(button: Element, player: PramMst): void {
  const setPlaying = (isPlaying: boolean): void => {
    player.toggleAttribute("autoplay", isPlaying);
    button.textContent = isPlaying ? "Pause" : "Play";
  };
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) setPlaying(false);
  button.addEventListener("click", () => {
    setPlaying(!player.hasAttribute("autoplay"));
    if (player.hasAttribute("autoplay")) player.play();
    else player.pause();
  });
}

for (const site of document.querySelectorAll("[data-site]")) site.textContent = new URL(".", location.href).href;
document.querySelectorAll(".snippet").forEach(startCopying);
if (["127.0.0.1", "localhost"].includes(location.hostname))
  for (const warning of document.querySelectorAll("[data-if-local]")) warning.removeAttribute("hidden");

customElements.whenDefined("pram-mst").then(() => {
  for (const way of document.querySelectorAll(".way")) {
    const player = way.querySelector("pram-mst") as PramMst | null;
    // In a browser that is too old, the element only says so.
    if (!player?.shell) continue;
    const pause = way.querySelector("[data-pause]");
    if (pause) startPausing(pause, player);
    way.querySelector("[data-present]")?.addEventListener("click", (event) => {
      // Where there is no full screen, as on an iPhone, the link leads to the player and its own Present.
      if (!document.fullscreenEnabled) return;
      event.preventDefault();
      player.requestFullscreen();
    });
    startExports(way, player);
  }
});
