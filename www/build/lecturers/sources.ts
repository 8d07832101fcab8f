// Makes a snippet and its demonstration from one source. pages/lecture/ brings the `data-` attributes to life.

import type { Format } from "../../panels/share-dialog/saving.ts";
import { escaped, tag } from "../course/html.ts";
import type { Attributes, Excerpt, Source } from "./ways.ts";

/** All are HTML. */
export interface Rendered {
  buttons: string;
  snippet: string;
  demonstration: string;
  /** What stands above the snippet. */
  label: string;
}

const FALLBACK = "This figure needs JavaScript and a web server.";
/** What a snippet's box holds on a laptop. */
const COLUMNS = 58;
const PLAYER = "index.html";
/** Only the browser knows where the site is, and writes that in here. */
const SITE = tag("span", { "data-site": "" });

const addressOf = (attributes: Attributes): string => `${PLAYER}#${new URLSearchParams(attributes)}`;

/** As someone would write it by hand. */
function markup(name: string, attributes: Attributes, lines: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => (value ? `${key}="${value}"` : key));
  const inner = lines.map((line) => `\n  ${line}`).join("");
  const opening = written.reduce((text, attribute) => {
    const column = text.length - text.lastIndexOf("\n");
    return text + (column + attribute.length > COLUMNS ? "\n    " : " ") + attribute;
  }, `<${name}`);
  return `${opening}>${inner && `${inner}\n`}</${name}>`;
}

const player = (attributes: Attributes, graph: string[] = []): string =>
  markup("pram-mst", attributes, [
    ...(graph.length > 0 ? ['<script type="text/plain">', ...graph.map((edge) => `  ${edge}`), "</script>"] : []),
    FALLBACK,
  ]);

const button = (attributes: Attributes, label: string, isPrimary = true): string =>
  tag("button", { type: "button", class: isPrimary ? "primary" : undefined, ...attributes }, label);

const saveButtons = (files: [Format, string][]): string =>
  files.map(([format, label], nth) => button({ "data-save": format }, label, nth === 0)).join("");

const PAUSE = button({ "data-pause": "" }, "Pause", false);

/** A player that nobody sees holds the run, and the page shows the file that it exports. */
const filePreview = (attributes: Attributes, format: Format): string =>
  player({ ...attributes, hidden: "" }) +
  tag("div", { class: "preview card", "data-preview": format, tabindex: "0", role: "group", "aria-label": "The file" });

/** One line, so that any shell takes it. On screen it wraps only between these parts. */
const command = (...parts: string[]): string =>
  parts.map((part) => tag("span", { class: "unbroken" }, escaped(part))).join(" ");

function exportCommand(excerpt: Excerpt, format: Format): string {
  // `slides.pdf` is `--slides` and a name that ends in `.pdf`.
  const [ending, layout] = format.split(".").reverse();
  // One figure shows the end of its range, as a player does with `at`.
  const range = "at" in excerpt ? excerpt.at : excerpt.range;
  const { algorithm, example } = excerpt;
  const options = [`--range "${range}"`, ...(layout ? [`--${layout}`] : []), `-o ${algorithm}.${ending}`];
  return command(`pram-mst export ${algorithm}`, `--example ${example}`, ...options);
}

export function renderSource(source: Source): Rendered {
  switch (source.kind) {
    case "link":
    case "present": {
      const href = addressOf(source.attributes);
      const isLink = source.kind === "link";
      return {
        label: "Link",
        buttons: isLink
          ? tag("a", { class: "button primary", href }, "Open the link")
          : tag("a", { class: "button primary", href, "data-present": "" }, "Present this run"),
        snippet: SITE + escaped(href),
        demonstration: player({ ...source.attributes, panels: "stage narration transport" }),
      };
    }
    case "element": {
      const element = player(source.attributes, source.graph);
      return {
        label: "HTML",
        buttons: "autoplay" in source.attributes ? PAUSE : "",
        snippet: escaped(`<script type="module" src="pram-mst.js"></script>\n${element}`),
        demonstration: element,
      };
    }
    case "iframe": {
      const size = { width: "100%", height: "720" };
      const attributes = { src: addressOf(source.attributes), title: "PRAM player", ...size };
      const frame = markup("iframe", { ...attributes, allow: "fullscreen", loading: "lazy" }, []);
      return {
        label: "HTML",
        buttons: "",
        snippet: escaped(frame).replace(PLAYER, SITE + PLAYER),
        demonstration: frame,
      };
    }
    case "export": {
      const { excerpt, files, preview } = source;
      const loops = !preview && "range" in excerpt;
      const panels: Attributes = loops ? { panels: "stage narration", autoplay: "", loop: "" } : { panels: "stage" };
      return {
        label: "Or from the command line",
        buttons: saveButtons(files) + (loops ? PAUSE : ""),
        snippet: exportCommand(excerpt, files[0]?.[0] ?? "svg"),
        demonstration: preview ? filePreview(excerpt, preview) : player({ ...excerpt, ...panels }),
      };
    }
    case "worksheets": {
      const { algorithm, count } = source;
      return {
        label: "Or from the command line",
        buttons: saveButtons([
          ["worksheets.html", "Download the sheets"],
          ["worksheets-key.html", "Download the key"],
        ]),
        snippet: command(`pram-mst worksheet ${algorithm}`, `--count ${count}`, `-o ${algorithm}.pdf`),
        demonstration: filePreview({ algorithm, "data-sheets": String(count) }, "worksheets.html"),
      };
    }
  }
}
