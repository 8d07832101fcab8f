// Completes the front page's HTML, by replacing each `<!-- insert NAME -->` with a picture, a link or a caption.

import { type Figure, OPERATIONS, PAPERS, stillFile } from "../../pages/front/figures.ts";
import { escaped, tag } from "../course/html.ts";
import { lessonTitles } from "../course/lessons.ts";
import type { Stills } from "./stills.ts";

const THEMES = ["light", "dark"] as const;
const PAUSE_BUTTON = `<button type="button" class="pause quiet" aria-label="Pause the figures"><svg viewBox="0 0 16 16"
  aria-hidden="true"><path class="bars" d="M3.5 2h3v12h-3zM9.5 2h3v12h-3z" /><path class="triangle" d="M4 2l10 6-10 6z" /></svg></button>`;

/** The text of each still, by its name in the package. */
export function stillFiles({ hero, figures }: Stills): Record<string, string> {
  const all = Object.entries({ hero, ...figures });
  return Object.fromEntries(
    all.flatMap(([name, still]) => THEMES.map((theme) => [stillFile(name, theme), still[theme]])),
  );
}

/** Lazy, so that neither the other theme's stills nor any for the player's face are fetched. */
function images(name: string): string {
  const image = (theme: string): string =>
    `<img slot="picture" class="${theme}" src="${stillFile(name, theme)}" alt="" loading="lazy" />`;
  return THEMES.map(image).join("");
}

/** It only holds the run, so it is inert: its keys would open dialogs that cannot be seen. */
function player(name: string, run: Record<string, string>): string {
  return tag("pram-mst", { id: `${name}-run`, ...run, "data-picture": "", inert: "" }, images(name));
}

function link({ run: { algorithm, example } }: Figure): string {
  return escaped(`#${new URLSearchParams({ algorithm, example })}`);
}

function insertions({ caption: [lead, rest] }: Stills): Record<string, string> {
  const parts: Record<string, string> = {
    "hero-picture": player("hero", { algorithm: "boruvka" }),
    "hero-caption": `${tag("strong", {}, escaped(lead))} ${escaped(rest)}`,
    "pause-button": PAUSE_BUTTON,
    "last-place": tag("p", { id: "last-place", "data-titles": JSON.stringify(lessonTitles()) }),
  };
  for (const [name, figure] of Object.entries({ ...OPERATIONS, ...PAPERS })) {
    const picture = name in OPERATIONS ? player(name, figure.run) : images(name);
    parts[`picture:${name}`] = tag("div", { class: "picture" }, picture);
    parts[`link:${name}`] = link(figure);
  }
  return parts;
}

export function completeFrontPage(html: string, stills: Stills): string {
  const parts = insertions(stills);
  return html.replace(/<!-- insert (\S+) -->/g, (_, name: string) => {
    const part = parts[name];
    if (!part) throw new Error(`the front page has no \`${name}\` to insert`);
    return part;
  });
}
