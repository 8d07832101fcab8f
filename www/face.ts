// The player's shadow tree: builds its parts and wires them to one another.

import { Controls } from "./controls.ts";
import type { Core, Run } from "./core.ts";
import { type Parts, partsOf } from "./dom.ts";
import { EditorPanel } from "./editor.ts";
import type { UserGraph } from "./engine.ts";
import { GraphDialog } from "./graph-dialog.ts";
import { bindKeys } from "./keys.ts";
import { Menus } from "./menus.ts";
import { Narration } from "./narration.ts";
import { Notice } from "./notice.ts";
import { Playback } from "./playback.ts";
import template from "./player.html";
import { bindPresenting } from "./presenting.ts";
import type { PramMstElement } from "./public.d.ts";
import { Sharing } from "./sharing.ts";
import { styles } from "./styles/index.ts";
import { Surfaces } from "./surfaces.ts";
import type { Catalogue, Frame, Move } from "./types.ts";

export class Face {
  readonly notice: Notice;
  readonly playback: Playback;
  readonly surfaces: Surfaces;
  readonly menus: Menus;
  readonly #host: PramMstElement;
  readonly #core: Core;
  readonly #parts: Parts;
  readonly #controls: Controls;
  readonly #narration: Narration;
  readonly #editor: EditorPanel;
  readonly #graphs: GraphDialog;
  readonly #sharing: Sharing;

  constructor(host: PramMstElement, core: Core) {
    const root = host.attachShadow({ mode: "open" });
    root.innerHTML = `<style>${styles}</style>${template}`;
    const parts = partsOf(root);
    const steer = (move: Move): void => this.steer(move);
    [this.#host, this.#core, this.#parts] = [host, core, parts];
    this.notice = new Notice(parts, () => {
      this.#sharing.cancel();
      core.cancel();
    });
    this.playback = new Playback(host, parts, () => core.run()?.frame, core.go);
    this.surfaces = new Surfaces(
      parts,
      steer,
      () => (this.#editor.isOpen ? this.#editor.sync() : core.refresh()),
      { pointed: () => this.#narration.showPointing(), painted: () => this.#narration.showLegend() },
      core.fail,
    );
    this.#narration = new Narration(
      parts,
      () => core.run()?.viewer,
      () => this.surfaces.repaint(),
    );
    this.#controls = new Controls(host, parts, steer, core.run);
    this.#editor = new EditorPanel(host, parts, core, this.surfaces);
    this.#graphs = new GraphDialog(host, parts, (graph) => this.adopt(graph));
    this.#sharing = new Sharing(host, parts, core, this.notice);
    this.menus = new Menus(host, parts, () => this.#editor.close());
    bindPresenting(host, parts);
    bindKeys(host, parts, steer, {
      togglePlay: () => this.playback.toggle(),
      surfaces: this.surfaces,
      editor: this.#editor,
    });
  }

  /** Watches the screen until the signal aborts, and calls `onSight` when the player comes into view. */
  connect(signal: AbortSignal, onSight: () => void): void {
    const host = this.#host;
    const defaults = { tabindex: "0", role: "group", "aria-label": "PRAM player", "data-prevent-swipe": "" };
    for (const [name, value] of Object.entries(defaults)) if (!host.hasAttribute(name)) host.setAttribute(name, value);
    // The browser's own `autofocus` comes too early, before the element can take the focus.
    if (host.hasAttribute("data-focus")) host.focus({ preventScroll: true });
    const sight = new IntersectionObserver((entries) => {
      const isVisible = entries.at(-1)?.isIntersecting === true;
      if (isVisible) onSight();
      this.playback.setVisible(isVisible);
      this.surfaces.repaint();
    });
    sight.observe(host);
    signal.addEventListener("abort", () => sight.disconnect());
    this.surfaces.watchScreen(signal);
  }

  /** Uses the graph up. */
  async adopt(graph: UserGraph): Promise<void> {
    const [link, summary] = [graph.link(), graph.summary()];
    graph.free();
    this.#editor.close();
    await this.#core.adopt(link);
    if (this.#core.run()?.link === link) this.notice.tell(summary);
  }

  open(catalogue: Catalogue, { viewer, about }: Run): void {
    this.notice.clear();
    this.menus.show(catalogue, about);
    this.#graphs.offer(catalogue);
    this.#controls.open(about);
    this.surfaces.open(viewer);
    this.playback.autoplay();
  }

  close(): void {
    this.playback.pause();
    this.#sharing.cancel();
    this.#editor.close();
    this.surfaces.open(undefined);
  }

  show(frame: Frame): void {
    this.#controls.show(frame);
    this.#narration.show(frame);
  }

  /** A move by the reader or the page, which takes over from playing. */
  steer(move: Move): void {
    if (!(typeof move === "object" && ("pin" in move || "lane" in move || "detail" in move))) this.playback.pause();
    this.#editor.close();
    this.#core.go(move);
  }

  animate(move: Move): void {
    this.surfaces.animate(
      typeof move === "object" && ("scrub" in move || "time" in move) ? 0 : this.playback.motionMs(),
    );
  }

  restyle(attribute: string): void {
    const wanted = this.#host.getAttribute("panels")?.split(/[\s,]+/);
    for (const panel of this.#parts("player").querySelectorAll<HTMLElement>("[data-panel]")) {
      panel.hidden = wanted !== undefined && !panel.dataset.panel?.split(" ").some((name) => wanted.includes(name));
    }
    if (attribute === "autoplay" && this.#core.run()) this.playback.autoplay();
    this.surfaces.repaint();
  }
}
