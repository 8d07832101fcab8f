// The HTML that the pages share. The build writes it into each page, so it is there without any script.

import { PAGES, type Page } from "./pages.ts";

const MOON = "M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7z";
const BARS = "M2.5 4h11M2.5 8h11M2.5 12h11";
const icon = (path: string): string => `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${path}" /></svg>`;

/** All of a page's `<head>` but its own style sheet and scripts. */
export function pageHead({ title, description }: Page): string {
  return `<meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${title}</title>
    <meta name="description" content="${description}" />
    <meta property="og:type" content="website" />
    <meta property="og:title" content="${title}" />
    <meta property="og:description" content="${description}" />
    <meta property="og:image" content="preview.png" />
    <meta name="twitter:card" content="summary_large_image" />
    <link rel="icon" href="icon.svg" />
    <link rel="preload" href="inter.woff2" as="font" crossorigin />
    <script src="site.js"></script>`;
}

/** On the front page none of the pages is present, and the wordmark is marked. */
export function siteHeader(present?: Page): string {
  const links = PAGES.map((page) => pageLink(page, present, 'class="button quiet"'));
  return `<header class="site-header">
      <a class="wordmark" href="index.html"${present ? "" : ' aria-current="page"'}>pram-mst</a>
      <button type="button" id="site-menu" class="quiet" popovertarget="site-pages">${icon(BARS)} Menu</button>
      <nav id="site-pages" aria-label="Site" popover>${links.join("")}</nav>
      <button type="button" id="site-theme" class="quiet" aria-label="Switch between light and dark"
        title="Light or dark">${icon(MOON)}</button>
    </header>`;
}

/** For the `links` slot of the player that fills its page. */
export function playerLinks(present: Page): string {
  return PAGES.map((page) => pageLink(page, present, 'slot="links"')).join(" ");
}

function pageLink(page: Page, present: Page | undefined, attributes: string): string {
  const mark = page === present ? ' aria-current="page"' : "";
  return `<a ${attributes} href="${page.file}${page.fragment ?? ""}"${mark}>${page.label}</a>`;
}

/** What to do when a page's scripts have not run. */
export function startupHelp(): string {
  return `If you opened this file from disk, your browser will not load its scripts.
        Run <code>pram-mst serve</code>, or <code>python3 -m http.server</code> in this folder, and open the address that it prints.
        Otherwise, check that JavaScript is on and that the browser is from 2024 or later.`;
}
