// The HTML around the canvases: pseudocode, counters and the buttons that move through a run.

import { DETAILS, type Run } from "../../element/run.ts";
import { hasOwnGraph } from "../../element/source.ts";
import type { About, Frame, Move } from "../../element/types.ts";
import { make, onChoice, type Parts, showChoices } from "../../shell/dom.ts";

const DETAIL_LABELS = ["Story", "Machine steps", "Cycles"];
const BUTTONS = [
  "start",
  "previous",
  "next",
  "into",
  "out",
  "how",
  "unfold",
  "lastWrite",
  "nextWrite",
  "deselect",
  "replay",
] as const;

const MOST_SENTENCES = 5000;

function progress({ press, score }: Frame): string {
  if (press)
    return press[0] === 0 ? `${press[1]} ${press[1] === 1 ? "press" : "presses"}` : `${press[0]} of ${press[1]}`;
  return score ? `${score.made} of ${score.moves} moves made, ${score.right} right` : "";
}

export class Controls {
  readonly #host: HTMLElement;
  readonly #parts: Parts;
  #about?: About;
  #frame?: Frame;

  constructor(host: HTMLElement, parts: Parts, go: (move: Move) => void, run: () => Run | undefined) {
    [this.#host, this.#parts] = [host, parts];
    for (const move of BUTTONS) parts(move).addEventListener("click", () => go(move));
    onChoice(parts("code"), (line) => go({ line }));
    onChoice(parts("cycles"), (cycle) => go({ cycle }));
    onChoice(parts("lanes"), (lane) => go({ lane }));
    onChoice(parts("details"), (index) => go({ detail: DETAILS[index] ?? "story" }));
    onChoice(parts("views"), (view) => go({ pin: this.#frame?.pinned && this.#frame.view === view ? null : view }));
    parts("unpin").addEventListener("click", () => go({ pin: null }));
    const slider = parts<HTMLInputElement>("slider-input");
    slider.addEventListener("input", () => go({ slide: slider.valueAsNumber }));

    parts("propose").addEventListener("click", () => go({ draft: !this.#frame?.drafting }));
    parts("submit-tree").addEventListener("click", () => {
      const tree = this.#frame?.draft;
      if (!tree) return;
      go({ draft: false });
      const implied = run()?.impliedExample;
      if (implied) host.setAttribute("example", implied);
      host.setAttribute("tree", tree.join(" "));
    });
    parts("predict").addEventListener("click", () => host.toggleAttribute("predict"));
    onChoice(parts("answers"), (answer) => {
      go({ answer });
      host.focus({ preventScroll: true });
    });
    for (const id of ["replay", "again"])
      parts(id).addEventListener("click", () => host.focus({ preventScroll: true }));
    parts("again").addEventListener("click", () => parts("coins").click());
    parts("words-button").addEventListener("click", () => {
      const lists = (run()?.viewer.words() ?? []) as string[][];
      for (const [at, id] of ["stage-words", "memory-words"].entries()) {
        const [all, shown] = [lists[at] ?? [], lists[at]?.slice(0, MOST_SENTENCES) ?? []];
        if (all.length > shown.length) shown.push(`And ${all.length - shown.length} more.`);
        parts(id).replaceChildren(...shown.map((sentence) => make("li", {}, sentence)));
      }
      parts<HTMLDialogElement>("words-dialog").showModal();
    });

    const step = parts<HTMLInputElement>("step");
    step.addEventListener("change", () => {
      const typed = Number.isNaN(step.valueAsNumber) ? (this.#frame?.step ?? 0) : Math.trunc(step.valueAsNumber);
      go({ step: Math.min(Math.max(typed, 0), this.#about?.steps ?? 0) });
    });
    const moments = parts<HTMLSelectElement>("moments");
    moments.addEventListener("change", () => {
      go({ step: Number(moments.value) });
      moments.selectedIndex = 0;
    });
    parts("why-button").addEventListener("click", () => {
      parts("why").hidden = !parts("why").hidden;
      parts("why-button").ariaExpanded = String(!parts("why").hidden);
      this.#revealLine();
    });
  }

  open(about: About): void {
    const parts = this.#parts;
    this.#about = about;
    parts("coins").hidden = !about.flipsCoins;
    parts("coins").textContent = about.takesGraph ? "New coins" : "Another seed";
    parts("code-title").textContent = about.title;
    for (const id of ["example", "graph-button", "edit-button"]) parts(id).hidden = !about.takesGraph;
    const kind = about.params ? `${about.params} parameters: ` : "";
    parts("params-note").textContent = about.settings.length > 0 ? kind + about.settings.join(", ") : "";
    parts("steps").textContent = `of ${about.steps.toLocaleString("en")}`;
    parts<HTMLInputElement>("step").max = String(about.steps);
    const moments = about.moments.map(([title, step]) => new Option(`${title} (step ${step})`, String(step)));
    parts("moments").replaceChildren(make("option", { disabled: true, selected: true }, "Jump to…"), ...moments);
    parts("moments").hidden = moments.length === 0;
  }

  show(frame: Frame): void {
    const parts = this.#parts;
    this.#frame = frame;
    const texts = {
      path: frame.path.join("  ›  "),
      skipped: frame.skipped ?? "",
      press: progress(frame),
      how: frame.isReplaying ? "Back to the story" : "How? Replay on the machine",
      why: frame.why,
      propose: frame.drafting ? "Cancel" : "Your tree…",
      time: frame.cost.time.toLocaleString("en"),
      work: frame.cost.work.toLocaleString("en"),
      processors: frame.cost.processors.toLocaleString("en"),
      conflicts: String(frame.conflicts),
      "memory-caption": frame.memoryCaption,
    };
    for (const [id, text] of Object.entries(texts)) {
      if (parts(id).textContent !== text) parts(id).textContent = text;
    }
    parts("how").hidden = !frame.canReplay && !frame.isReplaying;
    parts("unfold").hidden = !frame.canUnfold;
    parts("inspector").classList.toggle("active", frame.inspection !== null);
    parts("lastWrite").hidden = parts("nextWrite").hidden = !frame.hasCell;
    parts("deselect").hidden = frame.inspection === null;
    parts("player").classList.toggle("conflict", frame.conflicts > 0);
    parts("player").dataset.memory = frame.isStrip ? "strip" : "whole";
    parts("story").dataset.quiz = frame.quiz ? String(frame.quiz.isRight) : "";
    this.#showQuiz(frame);
    parts("predict").ariaPressed = String(this.#host.hasAttribute("predict"));
    parts("unpin").hidden = !frame.pinned;
    parts("propose").hidden = !this.#about?.takesTree;
    parts("submit-tree").hidden = !frame.drafting;
    parts("submit-tree").ariaDisabled = String(frame.draft === null);
    for (const id of ["start", "previous"]) parts(id).ariaDisabled = String(frame.atStart);
    for (const id of ["next", "into"]) parts(id).ariaDisabled = String(frame.atEnd);
    parts<HTMLInputElement>("step").value = String(frame.step);

    this.#showCode(frame);
    this.#showGauge(frame);
    this.#showSlider(frame);
    showChoices(parts("views"), this.#about?.views ?? [], frame.view);
    showChoices(parts("details"), DETAIL_LABELS, DETAILS.indexOf(frame.detail));
    showChoices(parts("lanes"), frame.lanes, frame.lane);
    showChoices(parts("cycles"), frame.cycles, frame.cycle);
    for (const chip of parts("cycles").children) chip.classList.toggle("write", chip.textContent.startsWith("write"));
    this.#revealLine();
  }

  #showQuiz({ quiz, score, atEnd }: Frame): void {
    const parts = this.#parts;
    const buttons = (quiz?.buttons ?? []).map((text, nth) =>
      make("button", { type: "button", className: "primary", value: String(nth) }, text),
    );
    parts("answers").replaceChildren(...buttons);
    parts("replay").hidden = !(score && atEnd);
    parts("again").hidden = !(score && atEnd) || hasOwnGraph(this.#host) || this.#host.hasAttribute("example");
  }

  /** The indentation is a margin, so that a line keeps it when it wraps. */
  #showCode({ code, line }: Frame): void {
    const list = this.#parts("code");
    showChoices(
      list,
      code.map((text) => text.trim()),
      line,
    );
    code.forEach((text, at) => {
      (list.children[at] as HTMLElement).style.setProperty(
        "--depth",
        String((text.length - text.trimStart().length) / 2),
      );
    });
  }

  #showSlider({ slider }: Frame): void {
    const parts = this.#parts;
    parts("slider").hidden = !slider;
    if (!slider) return;
    const [[{ label, stops }, notch], input] = [slider, parts<HTMLInputElement>("slider-input")];
    parts("slider-label").textContent = label;
    Object.assign(input, { max: stops.length - 1, value: notch });
    input.ariaValueText = parts("slider-stop").textContent = stops[notch] ?? "";
  }

  #showGauge({ gauge }: Frame): void {
    const most = Math.max(1, ...(gauge?.bars.map(([, value]) => value) ?? []));
    const bars = (gauge?.bars ?? []).flatMap(([name, value]) => {
      const bar = make("i");
      bar.style.setProperty("--share", String(value / most));
      return [make("span", {}, name), make("span", { className: "bar" }, bar, String(value))];
    });
    this.#parts("gauge").replaceChildren(...(gauge ? [make("b", {}, gauge.title), ...bars] : []));
  }

  /** Not scrollIntoView, which would scroll the host page too. */
  #revealLine(): void {
    const code = this.#parts("code");
    const line = code.children[this.#frame?.line ?? 0];
    if (line instanceof HTMLElement) code.scrollTop = line.offsetTop - (code.clientHeight - line.offsetHeight) / 2;
  }
}
