// Present: full screen, with large type, only the panels that a room can read, and a toolbar that fades.

import type { Run } from "../../element/run.ts";
import type { Frame } from "../../generated/pram_mst.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import { cssVariable } from "../common/directives.ts";
import type { PanelName, Player, PlayerState } from "../common/player.ts";
import { stepOnShow } from "../common/step-number.ts";
import { keepForReload, takeAfterReload } from "./reload.ts";
import { fitSentences, LEAST_TYPE_PX, TEXT_SCALES } from "./text-size.ts";
import { bindTouchSteps } from "./touch-steps.ts";

const PANEL_SWITCHES: { panel: PanelName; id: string; label: string }[] = [
  { panel: "narration", id: "story-switch", label: "Words" },
  { panel: "stage", id: "stage-panel-switch", label: "Picture" },
  { panel: "pseudocode", id: "code-panel-switch", label: "Code" },
  { panel: "memory", id: "memory-panel-switch", label: "Memory" },
];
/** A phone, either way up, has room only for the words and the picture. */
const SMALL_SCREEN = "(width < 600px), (height < 480px)";
/** The toolbar fades once the pointer has been still for this long. */
const TOOLBAR_TIMEOUT_MS = 3000;

export class Presenting {
  readonly #root: ShadowRoot;
  readonly #player: Player;
  readonly #relayout: () => void;
  /** The panels that the lecturer has switched on or off. */
  readonly #switched = new Map<PanelName, boolean>();
  #scaleIndex = TEXT_SCALES.indexOf(1);
  /** It is set for as long as the toolbar is visible. */
  #toolbarTimer?: number;
  #frame?: Frame;
  #progress?: { text: string; fraction: number };

  /** `relayout` renders, and paints the canvases at their new size. */
  constructor(root: ShadowRoot, player: Player, relayout: () => void) {
    this.#root = root;
    this.#player = player;
    this.#relayout = relayout;
    const { host } = player;
    host.addEventListener("fullscreenchange", () => this.#turn(host.matches(":fullscreen")));
    for (const type of ["pointermove", "pointerdown"]) root.addEventListener(type, () => this.#revealToolbar());
    bindTouchSteps(root, () => this.stepsByTouch, player.go);
  }

  get isOn(): boolean {
    return this.#player.host.hasAttribute("presenting");
  }

  /** One finger steps through the run, unless the picture is waiting for an answer or for an edge to ask about. */
  get stepsByTouch(): boolean {
    const frame = this.#frame;
    return this.isOn && frame?.quiz?.isRight !== null && !frame?.drafting && frame?.tab !== "history";
  }

  get textScale(): number {
    return TEXT_SCALES[this.#scaleIndex] ?? 1;
  }

  /** Follows the window's size, and goes on presenting after a reload of the player's own page. */
  connect(signal: AbortSignal): void {
    const { host } = this.#player;
    addEventListener("resize", () => this.isOn && this.#relayout(), { signal });
    if (!host.hasAttribute("data-page")) return;
    keepForReload(() => (this.isOn ? { textScale: this.textScale, switched: [...this.#switched] } : undefined), signal);
    const choices = takeAfterReload();
    if (!choices) return;
    if (TEXT_SCALES.includes(choices.textScale)) this.#scaleIndex = TEXT_SCALES.indexOf(choices.textScale);
    for (const [panel, isShown] of choices.switched) this.#switched.set(panel, isShown);
    this.#turn(true);
    // A browser gives the full screen only after a key or a click.
    const waiting = new AbortController();
    const onUse = (): void => {
      waiting.abort();
      this.#fillScreen();
    };
    for (const type of ["keyup", "click"]) host.addEventListener(type, onUse, { signal: waiting.signal });
  }

  toggle(): void {
    this.#turn(!this.isOn);
    if (this.isOn) this.#fillScreen();
    else if (this.#player.host.matches(":fullscreen")) document.exitFullscreen();
  }

  resizeText(by: 1 | -1): void {
    if (!this.#canResize(by)) return;
    this.#scaleIndex += by;
    this.#relayout();
  }

  /** The caller renders. */
  setPosition({ frame, about, viewer }: Run): void {
    this.#frame = frame;
    if (!this.isOn) return;
    queueMicrotask(() => {
      const narration = this.#root.getElementById("narration");
      if (narration) fitSentences(narration);
    });
    const isStory = frame.detail === "story";
    const [nth = 0, last = 0] = isStory ? viewer.place() : [stepOnShow(frame), about.steps];
    this.#progress = { text: `${isStory ? "" : "Machine step "}${nth} of ${last}`, fraction: nth / (last || 1) };
  }

  /** The panels to show, given those that the attribute asks for. */
  choosePanels(wanted: PanelName[]): Set<PanelName> {
    const panels = new Set(wanted);
    const isSmall = this.isOn && matchMedia(SMALL_SCREEN).matches;
    // A question about a step cannot be answered without its code and its memory.
    if (this.#frame?.quiz && this.#frame.stepCode) {
      if (isSmall) panels.delete("stage");
      return panels.add("code").add("memory");
    }
    const needsAllRoom = this.#frame?.isWholeRun && panels.has("stage");
    if (needsAllRoom) for (const panel of ["pseudocode", "code", "memory"] as const) panels.delete(panel);
    if (!this.isOn || !this.#frame) return panels;
    if (isSmall && panels.has("stage")) for (const panel of ["pseudocode", "code"] as const) panels.delete(panel);
    // Memory comes by itself when the lecturer goes into the machine's steps.
    const hasMemory = !this.#frame.isStrip && !needsAllRoom && !isSmall;
    for (const [panel, isShown] of [["memory", hasMemory] as const, ...this.#switched]) {
      if (isShown) panels.add(panel);
      else panels.delete(panel);
    }
    // One switch serves both kinds of code.
    if (panels.has("pseudocode")) panels.add("code");
    else if (this.#switched.has("pseudocode")) panels.delete("code");
    return panels;
  }

  template({ panels }: PlayerState): TemplateResult {
    const { go } = this.#player;
    const switches = PANEL_SWITCHES.map(
      ({ panel, id, label }) => html`
        <button type="button" id=${id} aria-pressed=${panels.has(panel)}
          @click=${() => this.#switchPanel(panel, !panels.has(panel))}>${label}</button>`,
    );
    return html`
      <div id="remote" class=${this.#toolbarTimer === undefined ? "" : "revealed"}
        ${cssVariable("--done", this.#progress?.fraction ?? 0)}>
        <div id="remote-buttons" role="toolbar" aria-label="Presenting">
          <button type="button" id="remote-previous" @click=${() => go("back")}>Back</button>
          <button type="button" id="remote-next" class="primary" @click=${() => go("forward")}>Next</button>
          <button type="button" id="remote-into" class="quiet" aria-disabled=${this.#frame?.detail === "cycles"}
            @click=${() => go("into")}>How?</button>
          <button type="button" id="remote-out" class="quiet" @click=${() => go("out")}>Out</button>
          <button type="button" id="smaller" class="quiet" aria-label="Smaller text" title="Smaller text (−)"
            aria-disabled=${!this.#canResize(-1)} @click=${() => this.resizeText(-1)}>A−</button>
          <button type="button" id="larger" class="quiet" aria-label="Larger text" title="Larger text (+)"
            aria-disabled=${!this.#canResize(1)} @click=${() => this.resizeText(1)}>A+</button>
          <div class="segmented">${switches}</div>
          <button type="button" id="remote-exit" class="quiet" @click=${() => this.toggle()}>Exit</button>
        </div>
        <span id="indicator">${this.#progress?.text}</span>
      </div>`;
  }

  #canResize(by: 1 | -1): boolean {
    const scale = TEXT_SCALES[this.#scaleIndex + by];
    const toolbar = this.#root.getElementById("remote");
    if (!this.isOn || !scale || !toolbar) return false;
    // The toolbar has the screen's own size of type, whatever the scale.
    return by > 0 || scale >= 1 || scale * Number.parseFloat(getComputedStyle(toolbar).fontSize) >= LEAST_TYPE_PX;
  }

  /** Where that is refused, as in some frames, the player still fills the window. */
  #fillScreen(): void {
    if (this.isOn) this.#player.host.requestFullscreen?.().catch(() => {});
  }

  #turn(isOn: boolean): void {
    this.#player.host.toggleAttribute("presenting", isOn);
    this.#player.focus();
    this.#relayout();
    this.#revealToolbar();
  }

  #switchPanel(panel: PanelName, isShown: boolean): void {
    this.#switched.set(panel, isShown);
    this.#relayout();
  }

  #revealToolbar(): void {
    if (!this.isOn) return;
    const wasVisible = this.#toolbarTimer !== undefined;
    clearTimeout(this.#toolbarTimer);
    this.#toolbarTimer = setTimeout(() => {
      this.#toolbarTimer = undefined;
      this.#player.update();
    }, TOOLBAR_TIMEOUT_MS);
    if (!wasVisible) this.#player.update();
  }
}
