// A lesson's Markdown as HTML. docs/course.md describes what it adds to Markdown.

import { Marked, type TokenizerAndRendererExtension } from "marked";
import temml from "temml";
import { idOf, TERMS } from "../../pages/course/glossary.ts";
import { sectionAddress } from "../../pages/course/section-address.ts";
import { renderFigure } from "./figures.ts";
import { escaped, tag } from "./html.ts";

/** Inline syntax that begins with this sign. `render` gets what the pattern's group has matched. */
function inline(
  name: string,
  sign: string,
  pattern: RegExp,
  render: (text: string) => string,
): TokenizerAndRendererExtension {
  return {
    name,
    level: "inline",
    start: (source) => (source.includes(sign) ? source.indexOf(sign) : undefined),
    tokenizer(source) {
      const [raw, text] = pattern.exec(source) ?? [];
      return raw === undefined ? undefined : { type: name, raw, text: text?.replace(/\s+/g, " ") };
    },
    renderer: ({ text }) => render(text),
  };
}

/** Without a mathematics font, Chromium draws no root sign at all. So this one is a character and a border. */
function maths(tex: string): string {
  const mathMl = temml.renderToString(tex, { throwOnError: true });
  return mathMl
    .replaceAll("<msqrt>", '<mrow><mtext>√</mtext><mrow class="radicand">')
    .replaceAll("</msqrt>", "</mrow></mrow>");
}

/** `**hooks|hook**` teaches a term of the glossary. Other bold words are only bold. */
function bold(text: string): string {
  const [words = "", entry] = text.split("|");
  const term = TERMS.find(({ id }) => id === idOf(entry ?? words));
  if (entry && !term) throw new Error(`the glossary has no \`${entry}\``);
  const link = term && tag("a", { href: `#${term.id}`, title: term.definition }, escaped(words));
  return link ? tag("dfn", {}, link) : tag("strong", {}, escaped(words));
}

/** `{A–B (3)}`, or `{these two|A, B}`. */
function highlighter(text: string): string {
  const [words = "", names = words] = text.split("|");
  return tag("button", { type: "button", class: "highlighter", "data-highlight": names }, escaped(words));
}

/** `{=time}` comes from the section's figure, and `{=hub:time}` from the one with that name. */
function fact(lesson: string, text: string): string {
  const [path, name] = text.split(":").reverse();
  return tag("span", { "data-fact": path, "data-figure": name && `${lesson}-${name}` }, "…");
}

export function renderLesson(lesson: string, source: string): string {
  const figures = new Map();
  const marked = new Marked({
    extensions: [
      inline("maths", "$", /^\$([^$]+)\$/, maths),
      inline("term", "**", /^\*\*([^$]+?)\*\*/, bold),
      inline("highlighter", "{", /^\{([^=}][^}]*)\}/, highlighter),
      inline("fact", "{=", /^\{=([^}]+)\}/, (text) => fact(lesson, text)),
    ],
    renderer: {
      code({ lang, text }) {
        if (lang === "figure") return renderFigure(lesson, text, figures);
        return lang === "sum" && tag("figure", { class: "sum card", "data-sum": text.trim() });
      },
    },
  });
  const addresses = new Set<string | undefined>();
  const sections = source.split(/^(?=#{2,3} )/m).map((section) => {
    const [, heading] = /^#{2,3} (.*)/.exec(section) ?? [];
    const id = heading && sectionAddress(lesson, heading);
    if (addresses.has(id)) throw new Error(`two sections would have the address \`#${id}\``);
    addresses.add(id);
    return tag("section", { id }, marked.parse(section, { async: false }));
  });
  return sections
    .join("\n")
    .replace(/<(h[1-3])>/g, '<$1 tabindex="-1">')
    .replaceAll("<table>", '<div class="wide" tabindex="0"><table>')
    .replaceAll("</table>", "</table></div>");
}
