// The size of the text in Present. No size that is offered takes the picture's room, or is too small for a hall.

export const TEXT_SCALES = [0.7, 0.85, 1, 1.15, 1.3, 1.5, 1.75];
/** The font size at which the smallest text, on the canvas too, is 18 px. presenting.css has it as `--least-type`. */
export const LEAST_TYPE_PX = 21;
const SHRINK = 0.95;

/** Makes sentences that are too long for their room smaller, as far as that is allowed. Then they take more room. */
export function fitSentences(narration: HTMLElement): void {
  const style = getComputedStyle(narration);
  const isTooLong = (): boolean => narration.offsetHeight > Number.parseFloat(style.minHeight) + 1;
  let fit = 1;
  do {
    narration.style.setProperty("--fit", String(fit));
    fit *= SHRINK;
  } while (isTooLong() && Number.parseFloat(style.fontSize) > LEAST_TYPE_PX && fit > 0.3);
}
