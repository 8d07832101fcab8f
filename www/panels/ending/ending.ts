// The end of a run. The story's last sentence says what was found; this says at what cost, and leads on.

import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { icon } from "../common/icons.ts";
import { isOwnPage, type Player, type PlayerState } from "../common/player.ts";
import { formatCount } from "../common/widgets.ts";
import { canCompare, startComparing } from "../compare/compare.ts";
import { chooseAlgorithm } from "../gallery/choose.ts";
import { lessonOf, nextAlgorithm } from "../gallery/course.ts";
import type { RunSelection } from "../menu-bar/selection.ts";

export function endingPanel(state: PlayerState, run: RunSelection | undefined, player: Player): unknown {
  const { about, frame, panels } = state;
  if (!about || !frame || !run || !panels.has("menu") || !panels.has("narration") || !hasFinished(state))
    return nothing;
  // The playground has counters, and no next algorithm.
  if (run.isProgram) return nothing;
  const { time, work, processors } = frame.cost;
  return html`
    <section id="ending" class="card" aria-label="The end of the run">
      <p>
        The run took ${amount(time, "cycle")} of time, on up to ${amount(processors, "processor")} at once.
        Together they did ${amount(work, "operation")} of work.
      </p>
      <div class="row">${waysOn(state, run, player)}</div>
    </section>`;
}

/** A run that has broken a rule, or an exercise, has last words of its own. */
function hasFinished({ about, frame, isEditing, isPresenting }: PlayerState): boolean {
  if (!frame || isEditing || isPresenting) return false;
  const isBusy = frame.quiz || frame.score || frame.drafting || frame.isAnswer || frame.isWholeRun;
  return frame.step > 0 && frame.step === about?.steps && frame.conflicts === 0 && !isBusy;
}

function amount(count: number, unit: string): TemplateResult {
  return html`<b>${formatCount(count)} ${unit}${count === 1 ? "" : "s"}</b>`;
}

function waysOn({ about, frame }: PlayerState, run: RunSelection, player: Player): TemplateResult {
  const { host, go } = player;
  const name = about?.algorithm ?? "";
  const lesson = isOwnPage(host) && lessonOf(run.catalogue, name);
  const next = nextAlgorithm(run.catalogue, name);
  return html`
    ${
      next
        ? html`<button type="button" id="next-algorithm" class="primary"
            @click=${() => chooseAlgorithm(next.name, run, player)}>Now try ${next.title}${icon("forward")}</button>`
        : nothing
    }
    ${lesson ? html`<a class="button" href="course.html#${lesson.lesson}">Read the lesson</a>` : nothing}
    <button type="button" id="compare-button" title="This run beside another algorithm’s, on one clock"
      ?hidden=${!canCompare(host, about)} @click=${() => startComparing(player, about)}>Compare…</button>
    <button type="button" ?hidden=${frame?.detail === "story"}
      @click=${() => go({ detail: "story" })}>What did it find?</button>`;
}
