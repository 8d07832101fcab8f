// The events that the element dispatches.

import type { Frame } from "../generated/pram_mst.js";
import type { PramMstElement } from "./public.d.ts";

export function emit(host: PramMstElement, type: string, more: object = {}): void {
  host.dispatchEvent(new CustomEvent(type, { bubbles: true, detail: { step: host.step, ...more } }));
}

/** It does not bubble: on the window it would pass for an uncaught exception. */
export function emitError(host: HTMLElement, message: string): void {
  host.dispatchEvent(Object.assign(new CustomEvent("error", { detail: { message } }), { message }));
}

/** Reports a question that was answered, or an exercise that was finished, between two frames. */
export function emitQuizEvents(host: PramMstElement, before: Frame, { quiz, score }: Frame): void {
  if (quiz?.isRight != null && before.quiz?.isRight == null) {
    emit(host, "answer", { kind: quiz.kind, right: quiz.isRight });
  }
  if (score && score.made === score.moves && score.made > (before.score?.made ?? 0)) {
    emit(host, "score", { right: score.right, moves: score.moves, seed: Number(host.getAttribute("seed")) });
  }
}
