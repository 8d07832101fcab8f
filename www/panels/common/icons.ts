import { html, nothing, type TemplateResult } from "../../shell/template.ts";

/** In a box of 16 × 16. */
const PATHS = {
  start: "M4 3v10M13 3 6.5 8l6.5 5z",
  play: "m4.5 3 7 5-7 5z",
  pause: "M5 3v10M11 3v10",
  replay: "M3 8a5 5 0 1 0 1.6-3.7L2.5 6.2M2.5 2.5v3.7h3.7",
  still: "M3 3v10M6.5 3l6.5 5-6.5 5z",
  back: "m10 3-5 5 5 5",
  forward: "m6 3 5 5-5 5",
  down: "M8 2.5v10M4 9l4 4 4-4",
  up: "M8 13.5v-10M4 7l4-4 4 4",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  close: "m4 4 8 8M12 4l-8 8",
  caret: "M5.5 7h5L8 10z",
  check: "m3 8.5 3.5 3.5L13 4.5",
  pencil: "m3 13 .7-3L11 2.7 13.3 5 6 12.3zM9.7 4 12 6.3",
  code: "M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5M9 3 7 13",
  graph:
    "m4.3 10.7 3-5.4m1.4 0 3 5.4M5 12h6M6.5 4a1.5 1.5 0 1 0 0-.01M2 12a1.5 1.5 0 1 0 0-.01M11 12a1.5 1.5 0 1 0 0-.01",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName, className?: string): TemplateResult {
  return html`
    <svg class=${className ?? nothing} viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
