// The player's shadow tree: holds the panels, gathers the state that they show, and renders them.

import { guard } from "lit-html/directives/guard.js";
import { createRef } from "lit-html/directives/ref.js";
import type { About, Frame, LegendEntry, LemmaPanel, Listing, Move, Pointing } from "../generated/pram_mst.js";
import { bindMenus } from "../panels/common/menu.ts";
import { type DialogName, type Extra, PANEL_NAMES, type Player, type PlayerState } from "../panels/common/player.ts";
import { ComparePanel, stopComparing } from "../panels/compare/compare.ts";
import { controlBar } from "../panels/controls/controls.ts";
import { Hint } from "../panels/controls/hint.ts";
import { EditorPanel } from "../panels/editor/editor.ts";
import { endingPanel } from "../panels/ending/ending.ts";
import { Gallery } from "../panels/gallery/gallery.ts";
import { GraphDialog } from "../panels/graph-dialog/graph-dialog.ts";
import { helpDialog } from "../panels/help-dialog/help-dialog.ts";
import { memoryPanel, revealCycle } from "../panels/memory/memory.ts";
import { menuBar } from "../panels/menu-bar/menu-bar.ts";
import { moreMenu } from "../panels/menu-bar/more-menu.ts";
import { type GraphSelection, graphSelection, type RunSelection, runSelection } from "../panels/menu-bar/selection.ts";
import { Narration } from "../panels/narration/narration.ts";
import { Notice } from "../panels/notice/notice.ts";
import { PaperPanel } from "../panels/paper/paper.ts";
import { Presenting } from "../panels/presenting/presenting.ts";
import { Printout } from "../panels/printout/printout.ts";
import { PseudocodePanel } from "../panels/pseudocode/pseudocode.ts";
import { safeguardBar } from "../panels/safeguards/safeguards.ts";
import { SettingsDialog } from "../panels/settings-dialog/settings-dialog.ts";
import { ShareDialog } from "../panels/share-dialog/share-dialog.ts";
import { MotionControl } from "../panels/stage/motion-control.ts";
import { stagePanel } from "../panels/stage/stage.ts";
import { WeightControl } from "../panels/stage/weight-control.ts";
import { StepCodePanel } from "../panels/step-code/step-code.ts";
import { sidePanel } from "../panels/tabs/tabs.ts";
import { TextPanel } from "../panels/text-panel/text-panel.ts";
import { timelinePanel } from "../panels/timeline/timeline.ts";
import type { TemplateResult } from "../shell/template.ts";
import { hasForcedColors, isDarkPage, watchTheme } from "../shell/theme.ts";
import { DraftStore } from "../store/drafts.ts";
import { GraphStore, UNNAMED } from "../store/graphs.ts";
import { Canvases } from "./canvases.ts";
import type { UserGraph } from "./engine.ts";
import { bindFocusReturn, bindKeys } from "./keys.ts";
import { layoutTemplate } from "./layout.ts";
import { Playback } from "./playback.ts";
import type { PramMstElement } from "./public.d.ts";
import { createRenderer } from "./renderer.ts";
import type { Run, RunControl } from "./run.ts";
import { hasOwnGraph } from "./source.ts";
import { adoptStyles } from "./styles.ts";

const DEFAULT_ATTRIBUTES = { tabindex: "0", role: "group", "aria-label": "PRAM player", "data-prevent-swipe": "" };

export class PlayerUi {
  readonly graphStore: GraphStore;
  readonly notice: Notice;
  readonly playback: Playback;
  readonly canvases: Canvases;
  readonly #draftStore: DraftStore;
  readonly #host: PramMstElement;
  readonly #root: ShadowRoot;
  readonly #runs: RunControl;
  readonly #update: () => void;
  readonly #player: Player;
  readonly #narration: Narration;
  readonly #pseudocode: PseudocodePanel;
  readonly #stepCode: StepCodePanel;
  readonly #paper: PaperPanel;
  readonly #compare: ComparePanel;
  readonly #weights: WeightControl;
  readonly #motion: MotionControl;
  readonly #editor: EditorPanel;
  readonly #presenting: Presenting;
  readonly #printout: Printout;
  readonly #gallery: Gallery;
  readonly #graphDialog: GraphDialog;
  readonly #shareDialog: ShareDialog;
  readonly #text: TextPanel;
  readonly #settingsDialog: SettingsDialog;
  readonly #helpDialog = createRef<HTMLDialogElement>();
  readonly #hint: Hint;
  readonly #extras = new Set<Extra>();
  #about?: About;
  #frame?: Frame;
  #pointing?: Pointing;
  #lemmas?: LemmaPanel;
  #legend: LegendEntry[] = [];
  #runSelection?: RunSelection;
  #graphSelection?: GraphSelection;

  constructor(host: PramMstElement, runs: RunControl) {
    const root = host.attachShadow({ mode: "open" });
    const update = createRenderer(root, () => this.#template());
    this.#host = host;
    this.#root = root;
    this.#runs = runs;
    this.#update = update;
    const player = this.#playerForPanels();
    this.#player = player;
    const usesStorage = (): boolean => host.hasAttribute("data-page");
    this.#draftStore = new DraftStore(usesStorage);
    this.graphStore = new GraphStore(usesStorage, {
      onChange: () => this.#showLists(),
      warn: (topic, text) => this.notice.warn(topic, text),
    });
    this.#motion = new MotionControl(player, {
      viewer: () => runs.run()?.viewer,
      speed: () => this.playback.speed,
      pause: () => this.playback.pause(),
      repaint: () => this.canvases.repaint(),
    });
    this.playback = new Playback(host, () => runs.run()?.frame, runs.go, update, this.#motion);
    this.#weights = new WeightControl(player, runs, () => this.playback.pause());
    this.canvases = new Canvases({
      update,
      go: player.go,
      fail: runs.fail,
      onInput: () => (this.#editor.isOpen ? this.#editor.sync() : runs.refresh()),
      // Only the whole run has a zoom that links carry, and that needs counting.
      onZoom: () => this.#frame?.isWholeRun && !this.#editor.isOpen && runs.refresh(),
      onPoint: () => this.#showPointing(),
      onPaint: () => {
        this.#showLegend();
        this.#weights.refresh();
      },
      stepsByTouch: () => this.#presenting.stepsByTouch,
      weights: this.#weights,
      motion: this.#motion,
    });
    this.notice = new Notice({
      update,
      retry: runs.restart,
      showRows: () => this.#graphDialog.open(),
      cancel: () => {
        this.#shareDialog.cancelSaving();
        runs.cancel();
      },
    });
    this.#narration = new Narration(player, (mention) => {
      runs.run()?.viewer.pointAtMention(mention);
      this.canvases.repaint();
    });
    this.#hint = new Hint(player);
    this.#pseudocode = new PseudocodePanel(player);
    this.#compare = new ComparePanel(player, () => this.#isDark());
    this.#stepCode = new StepCodePanel(player);
    this.#paper = new PaperPanel(player);
    const keeping = { graphStore: this.graphStore, draftStore: this.#draftStore, notice: this.notice };
    this.#editor = new EditorPanel(player, { runs, canvases: this.canvases, ...keeping });
    this.#presenting = new Presenting(root, player, () => this.#relayout());
    this.#printout = new Printout(player, {
      race: () => this.#compare.race,
      viewerAtOnce: () => runs.runAtOnce()?.viewer,
      panels: () => this.#state().panels,
      noticeText: () => this.notice.text,
      onEnd: () => this.canvases.repaint(),
    });
    this.#gallery = new Gallery(player);
    this.#graphDialog = new GraphDialog(player, {
      ...keeping,
      importGraph: (graph, name) => this.importGraph(graph, name),
      acceptsFiles: () => this.#acceptsFiles(),
    });
    this.#shareDialog = new ShareDialog(player, runs, this.notice, () => ({
      algorithm: this.#runSelection?.algorithm?.name ?? "",
      example: this.#graphSelection?.value ?? "",
      isProgram: this.#runSelection?.isProgram === true,
      speed: this.playback.speed,
      race: this.#compare.race,
    }));
    this.#settingsDialog = new SettingsDialog(player);
    this.#text = new TextPanel(player, () => runs.run()?.viewer);

    update();
    this.canvases.bind();
    bindKeys(player, {
      canvases: this.canvases,
      editor: this.#editor,
      presenting: this.#presenting,
      weights: this.#weights,
      motion: this.#motion,
    });
    bindMenus(root);
    bindFocusReturn(root, player.focus);
  }

  /** Watches the screen until the signal aborts, and calls `onVisible` when the player comes into view. */
  connect(signal: AbortSignal, onVisible: () => void): void {
    const host = this.#host;
    adoptStyles(this.#root);
    for (const [name, value] of Object.entries(DEFAULT_ATTRIBUTES)) {
      if (!host.hasAttribute(name)) host.setAttribute(name, value);
    }
    // The browser's own `autofocus` comes too early, before the element can take the focus.
    // A frame that loads as the reader scrolls must not take it from the page around.
    if (host.hasAttribute("data-focus") && window.parent === window) this.#player.focus();
    const visibility = new IntersectionObserver((entries) => {
      const isVisible = entries.at(-1)?.isIntersecting === true;
      if (isVisible) onVisible();
      this.playback.setVisible(isVisible);
      this.canvases.repaint();
    });
    visibility.observe(host);
    signal.addEventListener("abort", () => visibility.disconnect());
    this.canvases.watchScreen(signal);
    this.#printout.watch(signal);
    this.#presenting.connect(signal);
    this.graphStore.follow(signal);
    this.#draftStore.records.follow(() => this.#graphDialog.reloadLists(), signal);
    watchTheme(() => this.#relayout(), signal);
    this.#update();
  }

  /** Runs on the graph and frees it. It joins the reader's list under this name. */
  async importGraph(graph: UserGraph, name: string = UNNAMED): Promise<void> {
    const link = graph.link();
    const { summary, warnings } = graph.summary();
    graph.free();
    this.#editor.close();
    this.graphStore.bring(link, name);
    await this.#runs.runGraph(link, warnings);
    if (this.#runs.run()?.link !== link) return;
    this.notice.report(summary, warnings, this.#graphDialog.hasRead(link));
  }

  open(catalogue: Listing, { viewer, about }: Run): void {
    this.#about = about;
    this.notice.clear();
    this.showMenus(catalogue, about);
    this.#graphDialog.offerFamilies(catalogue);
    this.#weights.forget();
    this.canvases.open(viewer);
    this.playback.autoplay();
    this.#readSpeed();
  }

  close(): void {
    this.playback.pause();
    this.#shareDialog.cancelSaving();
    this.#editor.close();
    this.#weights.forget();
    this.canvases.open(undefined);
    this.#compare.follow(undefined);
  }

  closeEditor(): void {
    this.#editor.close();
  }

  showMenus(catalogue: Listing, about?: About): void {
    this.#runSelection = runSelection(this.#host, catalogue, about);
    this.#showGraphMenu();
  }

  show(run: Run): void {
    this.#about = run.about;
    this.#frame = run.frame;
    this.#pointing = run.viewer.pointing();
    this.#lemmas = run.viewer.lemmas(this.#presenting.isOn || this.#state().panels.has("pseudocode"));
    this.#motion.refresh();
    this.#narration.setSentences(run.frame);
    this.#presenting.setPosition(run);
    this.#compare.follow(run);
    this.#text.follow();
    this.#hint.follow(this.#state());
    this.#update();
    this.#pseudocode.revealLine(run.frame.line);
    this.#stepCode.reveal(run.frame.stepCode);
    revealCycle(this.#root);
  }

  /** A move by the reader or the page. It stops playback, unless it only changes how the run is shown. */
  navigate(move: Move): void {
    const { race } = this.#compare;
    if (race) return void race.go(move);
    if (
      !(
        typeof move === "object" &&
        ("pin" in move || "tab" in move || "paper" in move || "lane" in move || "detail" in move)
      )
    )
      this.playback.pause();
    this.#editor.close();
    this.#runs.go(move);
  }

  animate(move: Move): void {
    const isScrubbing = typeof move === "object" && ("scrub" in move || "time" in move);
    this.canvases.animate(isScrubbing ? 0 : this.playback.motionMs());
  }

  applyDisplayAttribute(name: string): void {
    this.#relayout();
    if (name === "autoplay" && this.#runs.run()) this.playback.autoplay();
    if (name === "speed") this.#readSpeed();
  }

  #isDark(): boolean {
    const theme = hasForcedColors() ? null : this.#host.getAttribute("theme");
    return theme === "dark" || (theme !== "light" && isDarkPage());
  }

  #state(): PlayerState {
    const host = this.#host;
    const wanted = host.getAttribute("panels")?.split(/[\s,]+/);
    const panels = this.#presenting.choosePanels(PANEL_NAMES.filter((name) => wanted?.includes(name) ?? true));
    return {
      about: this.#about,
      frame: this.#frame,
      pointing: this.#pointing,
      lemmas: this.#lemmas,
      panels: this.#compare.race ? new Set(panels.has("menu") ? ["menu"] : []) : panels,
      extras: this.#extras,
      isDark: this.#isDark(),
      isEditing: this.#editor.isOpen,
      isPresenting: this.#presenting.isOn,
      isPredicting: host.hasAttribute("predict"),
      isPlaying: this.playback.isPlaying,
      isAutoplay: host.hasAttribute("autoplay"),
      isGraphFixed: hasOwnGraph(host) || host.hasAttribute("example"),
    };
  }

  #template(): TemplateResult {
    const state = this.#state();
    const player = this.#player;
    const selection = this.#runSelection;
    const more = moreMenu(state, this.playback, player);
    const hasMenuBar = state.panels.has("menu");
    return layoutTemplate(state, {
      isBroken: this.notice.isFatal,
      textScale: this.#presenting.textScale,
      spoken: this.canvases.spoken,
      printout: this.#printout.template(),
      menuBar: menuBar(state, selection, this.#graphSelection, hasMenuBar ? more : undefined, player),
      notice: this.notice.template(),
      safeguards: safeguardBar(state, player),
      compare: this.#compare.template(state),
      narration: this.#narration.template(state, this.#editor.hint),
      stage: stagePanel(state, this.#legend, this.canvases, this.#weights, this.#motion, player),
      side: sidePanel(
        state,
        [this.#pseudocode.template(state), this.#stepCode.template(state)],
        this.#paper.template(state),
        player,
      ),
      text: this.#text.template(state),
      ending: endingPanel(state, selection, player),
      editor: this.#editor.template(),
      memory: memoryPanel(state, this.canvases, player),
      controlBar: controlBar(
        state,
        {
          timeline: timelinePanel(state, this.canvases),
          hint: this.#hint.template(state),
          more: !hasMenuBar && state.panels.has("controls") ? more : undefined,
        },
        player,
      ),
      presenting: this.#presenting.template(state),
      dialogs: [
        this.#gallery.template(selection, this.#graphSelection, state.isDark),
        this.#graphDialog.template(),
        this.#shareDialog.template(),
        this.#settingsDialog.template(state, selection),
        guard([selection], () => helpDialog(selection?.catalogue, this.#helpDialog)),
      ],
    });
  }

  #playerForPanels(): Player {
    const host = this.#host;
    return {
      host,
      update: this.#update,
      focus: () => host.focus({ preventScroll: true }),
      go: (move) => this.navigate(move),
      nextSeed: () => host.setAttribute("seed", String((Number(host.getAttribute("seed")) + 1) % 2 ** 32)),
      verifyTree: (edges) => {
        this.navigate({ draft: false });
        // A `tree` with no `example` would mean the example of old links.
        const implied = this.#runs.run()?.impliedExample;
        if (implied) host.setAttribute("example", implied);
        host.setAttribute("tree", edges.join(" "));
      },
      openStoredGraph: (graph) => {
        this.#graphDialog.close();
        this.#editor.close();
        host.removeAttribute("set");
        this.graphStore.open(graph);
        this.#runs.runGraph(graph.value.link).catch(() => {});
      },
      openDialog: (name) => this.openDialog(name),
      toggleExtra: (extra) => {
        if (!this.#extras.delete(extra)) this.#extras.add(extra);
        // They are all under the outline.
        if (this.#frame?.tab !== "outline") this.navigate({ tab: "outline" });
        this.#relayout();
      },
      togglePlay: () => (this.#compare.race ? this.#compare.race.togglePlay() : this.playback.toggle()),
      togglePresenting: () => this.#presenting.toggle(),
      toggleEditor: () => {
        stopComparing(host);
        if (this.#editor.isOpen) this.#editor.close();
        else this.#editor.open();
      },
      closeEditor: () => this.#editor.close(),
    };
  }

  openDialog(name: DialogName): void {
    if (name === "algorithms" || name === "examples") {
      // The attributes may have changed for a run that is still being recorded.
      this.#showGraphMenu();
      this.#gallery.open(name);
    } else if (name === "graph") this.#graphDialog.open();
    else if (name === "share") this.#shareDialog.open();
    else if (name === "text") this.#text.toggle();
    else if (name === "model" || name === "settings" || name === "costs") this.#settingsDialog.open(name);
    else this.#helpDialog.value?.showModal();
  }

  /** Only while "Your graph…" is on show: a figure without a menu keeps its graph. */
  #acceptsFiles(): boolean {
    const { about, panels, isPresenting } = this.#state();
    return panels.has("menu") && about?.takesGraph !== false && !isPresenting && !this.notice.isFatal;
  }

  /** For a change of panels, colours or type size. */
  #relayout(): void {
    const run = this.#runs.run();
    if (run) this.show(run);
    else this.#update();
    this.canvases.repaint();
  }

  #showLists(): void {
    this.#graphDialog.reloadLists();
    this.#showGraphMenu();
  }

  #showGraphMenu(): void {
    this.#graphSelection = graphSelection(this.#host, this.#runSelection, this.graphStore);
    this.#update();
  }

  #showPointing(): void {
    this.#pointing = this.#runs.run()?.viewer.pointing();
    this.#update();
  }

  /** This runs on each frame of a drag, where the legend seldom changes. */
  #showLegend(): void {
    const legend: LegendEntry[] = this.#runs.run()?.viewer.legend() ?? [];
    if (JSON.stringify(legend) === JSON.stringify(this.#legend)) return;
    this.#legend = legend;
    this.#update();
  }

  #readSpeed(): void {
    const complaint = this.playback.readSpeed();
    if (complaint && this.#runs.run()) this.#runs.fail(new Error(complaint));
  }
}
