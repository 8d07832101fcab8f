// The two parts of the page for lecturers: an overview of the ways, and the ways themselves.

import { tag } from "../course/html.ts";
import { renderSource } from "./sources.ts";
import { GROUPS, type Way } from "./ways.ts";

const LOCAL_SITE_WARNING = `<p class="muted" data-if-local hidden>This address works only on your computer. For others,
  put the site on a web host.</p>`;

export function renderWayOverview(): string {
  const entry = ({ id, overview }: Way): string =>
    overview ? `<li><a href="#${id}"><b>${overview[0]}</b> <span>${overview[1]}</span></a></li>` : "";
  const cards = GROUPS.map(
    ({ title, ways }) => `<div class="card"><p>${title}</p><ul>${ways.map(entry).join("")}</ul></div>`,
  );
  return tag("nav", { id: "overview", "aria-label": "On this page" }, cards.join("\n"));
}

function renderWay({ id, title, text, source, note }: Way): string {
  const { buttons, snippet, demonstration, label } = renderSource(source);
  return `<section id="${id}" class="way" data-kind="${source.kind}">
    <div class="about">
      <h2>${title}</h2>
      <p>${text}</p>
      <div class="buttons">${buttons}<span role="status" class="muted"></span></div>
    </div>
    <div class="demonstration">${demonstration}</div>
    <div class="recipe">
      <div class="snippet card">
        <div><span role="status" class="muted">${label}</span><button type="button" class="quiet" data-copy>Copy</button></div>
        <pre translate="no"><code>${snippet}</code></pre>
      </div>
      ${note ? `<p class="muted">${note}</p>` : ""}
      ${snippet.includes("data-site") ? LOCAL_SITE_WARNING : ""}
    </div>
  </section>`;
}

export const renderWays = (): string => GROUPS.flatMap(({ ways }) => ways.map(renderWay)).join("\n");
