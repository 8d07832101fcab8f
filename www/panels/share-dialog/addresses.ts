// The link to a player's state, and the snippet that embeds it.

import { scriptUrl } from "../../element/engine.ts";
import { formatCount } from "../common/widgets.ts";

/** Mail and chat programs start to cut links off around here. */
const LONG_LINK = 8000;
/** Where `pram-mst serve` has the player. */
const LOCAL_SITE = "http://127.0.0.1:8926/";
/** It shows until the script has run, which from disk it never does. */
const UNSTARTED =
  "The PRAM player has not started. It needs JavaScript and a web server: a page that is opened from disk cannot load it.";

export interface Addresses {
  link: string;
  snippet: string;
  /** What the reader should know before using them. */
  note: string;
}

/** The address of the player's page. */
export function siteOf(host: HTMLElement): string {
  if (scriptUrl().protocol === "data:") return LOCAL_SITE;
  return host.hasAttribute("data-page") ? location.href.replace(/#.*/, "") : new URL("index.html", scriptUrl()).href;
}

/** A page that was exported to a file has none. Only the playground knows a challenge, so the snippet leaves it out. */
export function addressesOf(
  site: string,
  state: Record<string, string>,
  challenge: string | null,
): Addresses | undefined {
  const script = scriptUrl();
  if (script.protocol === "data:") return undefined;
  const link = `${site}#${new URLSearchParams({ ...(challenge && { challenge }), ...state })}`;
  const attributes = Object.entries(state).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  const snippet = [
    `<script type="module" src="${escaped(script.href)}"></script>`,
    `<pram-mst${attributes.join("")}>`,
    `  ${UNSTARTED}`,
    "</pram-mst>",
  ].join("\n");
  const warnings = [
    link.length > LONG_LINK &&
      `The link has ${formatCount(link.length)} characters, and some programs will cut it short.`,
    ["127.0.0.1", "localhost"].includes(script.hostname) &&
      "This address works only on your computer. For others, put pkg/ on a web host, or save the web page.",
  ];
  return { link, snippet, note: warnings.filter(Boolean).join(" ") };
}

function escaped(value: string): string {
  return value.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
}
