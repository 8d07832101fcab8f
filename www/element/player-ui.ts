// The player's shadow tree: builds its parts and wires them to one another.

import { Controls } from "../panels/controls/controls.ts";
import { EditorPanel } from "../panels/editor/editor.ts";
import { GraphDialog } from "../panels/graph-dialog/graph-dialog.ts";
import { GraphList } from "../panels/graph-dialog/graph-list.ts";
import { Menus } from "../panels/menu-bar/menu-bar.ts";
import { Narration } from "../panels/narration/narration.ts";
import { Notice } from "../panels/notice/notice.ts";
import { Presenting } from "../panels/presenting/presenting.ts";
import { watchPrinting } from "../panels/printout/printout.ts";
import { Sharing } from "../panels/share-dialog/share-dialog.ts";
import { type Parts, partsOf, sheetOf } from "../shell/dom.ts";
import { GraphStore, NOT_STORED, UNNAMED } from "../store/graphs.ts";
import { Canvases } from "./canvases.ts";
import type { UserGraph } from "./engine.ts";
import { bindKeys } from "./keys.ts";
import { Playback } from "./playback.ts";
import template from "./player.html";
import type { PramMstElement } from "./public.d.ts";
import type { Run, RunControl } from "./run.ts";
import { styles } from "./styles/index.ts";
import type { About, Account, Catalogue, Move } from "./types.ts";

let sheet: CSSStyleSheet | undefined;

export class PlayerUi {
  readonly graphStore: GraphStore;
  readonly notice: Notice;
  readonly playback: Playback;
  readonly canvases: Canvases;
  readonly menus: Menus;
  readonly #host: PramMstElement;
  readonly #runs: RunControl;
  readonly #parts: Parts;
  readonly #controls: Controls;
  readonly #narration: Narration;
  readonly #editor: EditorPanel;
  readonly #graphs: GraphDialog;
  readonly #sharing: Sharing;
  readonly #presenting: Presenting;
  readonly #darkness = matchMedia("(prefers-color-scheme: dark)");

  constructor(host: PramMstElement, runs: RunControl) {
    const root = host.attachShadow({ mode: "open" });
    root.innerHTML = template;
    const parts = partsOf(root);
    const steer = (move: Move): void => this.navigate(move);
    [this.#host, this.#runs, this.#parts] = [host, runs, parts];
    this.graphStore = new GraphStore(() => host.hasAttribute("data-page"));
    const cancel = (): void => {
      this.#sharing.cancel();
      runs.cancel();
    };
    this.notice = new Notice(parts, cancel, runs.restart);
    this.#presenting = new Presenting(host, parts, runs.run, steer, () => this.applyDisplayAttribute("panels"));
    this.playback = new Playback(host, parts, () => runs.run()?.frame, runs.go);
    this.canvases = new Canvases(
      parts,
      steer,
      () => (this.#editor.isOpen ? this.#editor.sync() : runs.refresh()),
      { pointed: () => this.#narration.showPointing(), painted: () => this.#narration.showLegend() },
      runs.fail,
      () => this.#presenting.takesFinger,
    );
    this.#narration = new Narration(
      parts,
      () => runs.run()?.viewer,
      () => this.canvases.repaint(),
    );
    this.#controls = new Controls(host, parts, steer, runs.run);
    this.#editor = new EditorPanel(host, parts, runs, this.canvases, this.graphStore);
    const openKept = (link: string): void => {
      this.#graphs.close();
      this.#editor.close();
      host.removeAttribute("set");
      runs.runGraph(link).catch(() => {});
    };
    const list = new GraphList(parts, this.graphStore, openKept, () => this.menus.showGraphs());
    this.#graphs = new GraphDialog(host, parts, this.graphStore, this.importGraph.bind(this), () => list.show());
    this.#sharing = new Sharing(host, parts, runs, this.notice, () => this.playback.speed);
    this.menus = new Menus(host, parts, this.graphStore, openKept, () => this.#editor.close());
    bindKeys(host, parts, steer, {
      togglePlay: () => this.playback.toggle(),
      canvases: this.canvases,
      editor: this.#editor,
    });
  }

  /** Watches the screen until the signal aborts, and calls `onSight` when the player comes into view. */
  connect(signal: AbortSignal, onSight: () => void): void {
    const host = this.#host;
    // A sheet belongs to one document, and is dropped when the element moves to another.
    const view = host.ownerDocument.defaultView ?? window;
    sheet ??= sheetOf(styles);
    if (host.shadowRoot) host.shadowRoot.adoptedStyleSheets = [view === window ? sheet : sheetOf(styles, view)];
    const defaults = { tabindex: "0", role: "group", "aria-label": "PRAM player", "data-prevent-swipe": "" };
    for (const [name, value] of Object.entries(defaults)) if (!host.hasAttribute(name)) host.setAttribute(name, value);
    // The browser's own `autofocus` comes too early, before the element can take the focus.
    if (host.hasAttribute("data-focus")) host.focus({ preventScroll: true });
    const sight = new IntersectionObserver((entries) => {
      const isVisible = entries.at(-1)?.isIntersecting === true;
      if (isVisible) onSight();
      this.playback.setVisible(isVisible);
      this.canvases.repaint();
    });
    sight.observe(host);
    signal.addEventListener("abort", () => sight.disconnect());
    this.canvases.watchScreen(signal);
    this.#darkness.addEventListener("change", () => this.#colour(), { signal });
    this.#colour();
    watchPrinting(
      host,
      this.#parts,
      () => this.#runs.runAtOnce()?.viewer,
      () => this.canvases.repaint(),
      signal,
    );
  }

  /** Uses the graph up, and lists it under the name, in place of any earlier reading of the same file. */
  async importGraph(graph: UserGraph, name: string = UNNAMED, replaced?: string): Promise<void> {
    const [link, { summary, warnings }] = [graph.link(), graph.account() as Account];
    graph.free();
    this.#editor.close();
    this.graphStore.replace(replaced, link, name);
    await this.#runs.runGraph(link, warnings);
    const risk = this.graphStore.isUnsaved(link) ? [NOT_STORED] : [];
    if (this.#runs.run()?.link === link)
      this.notice.report(summary, [...warnings, ...risk], this.#graphs.hasRead(link));
  }

  open(catalogue: Catalogue, { viewer, about }: Run): void {
    this.notice.clear();
    this.menus.show(catalogue, about);
    this.#graphs.offer(catalogue);
    this.#controls.open(about);
    this.canvases.open(viewer);
    this.playback.autoplay();
    this.#checkSpeed();
  }

  showMenus(catalogue: Catalogue, about?: About): void {
    this.menus.show(catalogue, about);
  }

  close(): void {
    this.playback.pause();
    this.#sharing.cancel();
    this.#editor.close();
    this.canvases.open(undefined);
  }

  show({ frame }: Run): void {
    this.#presenting.show();
    this.#controls.show(frame);
    this.#narration.show(frame);
  }

  /** A move by the reader or the page, which takes over from playing. */
  navigate(move: Move): void {
    if (!(typeof move === "object" && ("pin" in move || "lane" in move || "detail" in move))) this.playback.pause();
    this.#editor.close();
    this.#runs.go(move);
  }

  animate(move: Move): void {
    this.canvases.animate(
      typeof move === "object" && ("scrub" in move || "time" in move) ? 0 : this.playback.motionMs(),
    );
  }

  applyDisplayAttribute(attribute: string): void {
    const wanted = this.#host.getAttribute("panels")?.split(/[\s,]+/);
    for (const panel of this.#parts("player").querySelectorAll<HTMLElement>("[data-panel]")) {
      panel.hidden = wanted !== undefined && !panel.dataset.panel?.split(" ").some((name) => wanted.includes(name));
    }
    const run = this.#runs.run();
    if (run) this.show(run);
    if (attribute === "autoplay" && run) this.playback.autoplay();
    if (attribute === "speed") this.#checkSpeed();
    this.#colour();
  }

  #checkSpeed(): void {
    const complaint = this.playback.readSpeed();
    if (complaint && this.#runs.run()) this.#runs.fail(new Error(complaint));
  }

  #colour(): void {
    const theme = this.#host.getAttribute("theme");
    this.#parts("player").classList.toggle("dark", theme === "dark" || (theme !== "light" && this.#darkness.matches));
    this.canvases.repaint();
  }
}
