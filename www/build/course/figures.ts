// A lesson's `figure` blocks, as players.

import { tag } from "./html.ts";

type Fields = Record<string, string | undefined>;

const ATTRIBUTES = "algorithm example set seed model range at view detail predict exercise panels hidden".split(" ");
const FIGURE_KEYS = "name vertices edges same coins size".split(" ");
const PANELS: Fields = {
  small: "stage narration transport",
  whole: "stage narration pseudocode memory controls timeline",
};

const entries = (text = ""): string[][] =>
  text.split(",").flatMap((entry) => (entry.trim() ? [entry.trim().split(/\s+/)] : []));

/** Lines of `key: value`. An indented line goes on with the one before it. */
function fieldsOf(block: string): Fields {
  const lines = block.replace(/\n\s+/g, " ").split("\n");
  return Object.fromEntries(
    lines.map((line) => {
      const [, key = "", value = ""] = /^(\w+):\s*(.*)$/.exec(line) ?? [];
      if (![...ATTRIBUTES, ...FIGURE_KEYS].includes(key))
        throw new Error(`a figure has no use for the line \`${line}\``);
      return [key, value];
    }),
  );
}

/** From `A 0 0, B 2 0` and `A B 3`, with y downwards. */
function dot({ vertices, edges }: Fields): string {
  const places = entries(vertices).map(([name, x, y]) => `"${name}" [pos="${x},${-Number(y)}"]`);
  const links = entries(edges).map(([u, v, weight]) => `"${u}" -- "${v}" [weight=${weight}]`);
  return `graph {\n${[...places, ...links].join("\n")}\n}`.replaceAll("<", "");
}

/** `earlier` has the lesson's figures by name, and gains this one. */
export function renderFigure(lesson: string, block: string, earlier: Map<string, Fields>): string {
  const own = fieldsOf(block);
  if (own.same && !earlier.has(own.same)) throw new Error(`no figure before this one is named \`${own.same}\``);
  const { vertices, edges } = earlier.get(own.same ?? "") ?? own;
  const fields: Fields = { panels: PANELS[own.size === "whole" ? "whole" : "small"], ...own, vertices, edges };
  if (fields.name) earlier.set(fields.name, fields);
  const tree = entries(edges).flatMap((edge, id) => (edge[3] === "tree" ? [id] : []));
  const attributes = {
    ...Object.fromEntries(ATTRIBUTES.map((key) => [key, fields[key]])),
    tree: tree.length > 0 && fields.algorithm === "verify" ? tree.join(" ") : undefined,
    hidden: undefined,
  };
  const player = tag("pram-mst", attributes, edges ? `<script type="text/plain">${dot(fields)}</script>` : "");
  const seedTrials = fields.coins ? tag("template", { "data-one-in": fields.coins }) : "";
  return tag(
    "figure",
    {
      id: fields.name && `${lesson}-${fields.name}`,
      class: own.size ?? (own.exercise === undefined ? "small" : "tall"),
      hidden: fields.hidden,
    },
    player + (seedTrials && tag("div", { class: "row" }, seedTrials)),
  );
}
