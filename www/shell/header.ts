// The HTML that the pages share. The build writes it into each page, so it is there without any script.

import { PAGES } from "./pages.ts";

export function siteHeader(): string {
  const links = PAGES.map(({ file, label }) => `<a href="${file}">${label}</a>`);
  return `<header><strong>pram-mst</strong> ${links.join(" ")}</header>`;
}

/** For the `links` slot of the player that fills its page. */
export function playerLinks(): string {
  const linked = PAGES.filter((page) => page.isLinkedFromPlayer);
  return linked.map(({ file, label }) => `<a slot="links" href="${file}">${label}</a>`).join(" ");
}

/** What to do when a page's scripts have not run. */
export function startupHelp(): string {
  return `If you opened this file from disk, your browser will not load its scripts.
        Run <code>pram-mst serve</code>, or <code>python3 -m http.server</code> in this folder, and open the address that it prints.
        Otherwise, check that JavaScript is on and that the browser is from 2024 or later.`;
}
