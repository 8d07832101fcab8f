// Offers a returning student the place where they stopped. The button and the line keep their size, so nothing shifts.

import { lastPlace } from "../course/progress.ts";

/** The line has the lessons' titles, by their names, in `data-titles`. */
export function offerLastPlace(button: HTMLAnchorElement, line: HTMLElement): void {
  const titles = new Map<string, string>(JSON.parse(line.dataset.titles ?? "[]"));
  const place = lastPlace();
  const title = place && titles.get(place.lesson);
  button.href = title ? `course.html#${place.address}` : "course.html";
  button.textContent = `${title ? "Continue" : "Start"} the course`;
  line.textContent = title ? `You stopped in “${title}”${place.section ? `, at “${place.section}”` : ""}.` : "";
}
