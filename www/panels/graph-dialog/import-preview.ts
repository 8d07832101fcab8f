// A file's rows as they were understood, beside a small picture. The reader can give the columns other roles.

import { live } from "lit-html/directives/live.js";
import { type Ref, ref } from "lit-html/directives/ref.js";
import { isOnDark } from "../../element/canvases.ts";
import type { UserGraph } from "../../element/engine.ts";
import type { Choices, GraphSummary, Layout, Preview, Role } from "../../generated/pram_mst.js";
import { withInlineCode } from "../../shell/inline-code.ts";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { selectValue } from "../common/directives.ts";
import { options, withChecked, withValue } from "../common/widgets.ts";
import { choicesWithRole } from "./column-roles.ts";

const ROLES: { value: Role; label: string }[] = [
  { value: "from", label: "from" },
  { value: "to", label: "to" },
  { value: "both", label: "both ends" },
  { value: "weight", label: "weight" },
  { value: "unused", label: "not used" },
];
const LAYOUTS: { value: Layout; label: string }[] = [
  { value: "edges", label: "an edge" },
  { value: "matrix", label: "a row of a matrix" },
  { value: "neighbours", label: "a vertex and its neighbours" },
];

/** How a text was read. */
export interface Reading {
  preview: Preview;
  choices: Choices;
  /** There is none if the text was refused. */
  account?: GraphSummary;
}

type Choose = (choices: Choices) => void;

/** The rows take the focus, so that the keyboard can scroll them. */
export function importPreview(reading: Reading, picture: Ref<HTMLCanvasElement>, choose: Choose): TemplateResult {
  const { preview, account } = reading;
  const isEmpty = !account && preview.layout === null && preview.attributes.length === 0;
  const warnings = account?.warnings.map((warning) => html`<li>${withInlineCode(warning)}</li>`);
  const caption = account?.drawnEdges == null ? "" : `The first ${account.drawnEdges} edges`;
  return html`
    <section id="import" aria-label="How it was read" ?hidden=${isEmpty}>
      <ul id="import-warnings" aria-live="polite">${warnings}</ul>
      ${choiceFields(reading, choose)}
      <div id="import-panes">
        <section id="import-scroller" tabindex="0" aria-label="The rows">${table(reading, choose)}</section>
        <figure id="import-figure" ?hidden=${!account}>
          <canvas id="import-picture" role="img" aria-label="The graph that the rows give" ${ref(picture)}></canvas>
          <figcaption id="import-caption">${caption}</figcaption>
        </figure>
      </div>
      <p id="import-summary">${withInlineCode(account?.summary)}</p>
    </section>`;
}

function choiceFields({ preview, choices }: Reading, choose: Choose): TemplateResult {
  const { layout, header, attributes, weight } = preview;
  const weights = [
    { value: "none", label: "none: all weigh 1" },
    ...attributes.map((name) => ({ value: name, label: name })),
  ];
  return html`
    <div class="row">
      <label id="layout-choice" ?hidden=${layout === null}>
        Each row is
        <select id="graph-layout" @change=${withValue((value) => choose({ layout: value as Layout }))}>
          ${options(LAYOUTS)}${selectValue(layout ?? "edges")}
        </select>
      </label>
      <label id="header-choice" ?hidden=${header === null}>
        <input id="graph-header" type="checkbox" .checked=${live(header === true)}
          @change=${withChecked((isChecked) => choose({ ...choices, header: isChecked }))} />
        The first row is a header
      </label>
      <label id="weight-choice" ?hidden=${attributes.length === 0}>
        The weight is
        <select id="graph-weight" @change=${withValue((value) => choose({ weight: value }))}>
          ${options(weights)}${selectValue(attributes.find((name) => name === weight) ?? "none")}
        </select>
      </label>
    </div>`;
}

function table({ preview, choices }: Reading, choose: Choose): TemplateResult {
  const { layout, columns, rows, more } = preview;
  const roles = columns.map(([, role]) => role);
  const roleMenu = (name: string, column: number): TemplateResult => {
    const assign = (role: string): void => choose({ ...choices, ...choicesWithRole(roles, column, role as Role) });
    return html`
      <select aria-label="Role of ${name}" @change=${withValue(assign)}>
        ${options(ROLES)}${selectValue(roles[column])}
      </select>`;
  };
  const heads = columns.map(
    ([name], column) =>
      html`<th scope="col"><bdi>${name}</bdi>${layout === "edges" ? roleMenu(name, column) : nothing}</th>`,
  );
  const body = rows.map(
    ([line, label, cells], at) => html`<tr><th scope="row">${line ?? at + 1}</th>${rowCells(label, cells, roles)}</tr>`,
  );
  const rest = more > 0 ? html`<tr><td colspan=${roles.length + 1}><small>and ${more} more</small></td></tr>` : nothing;
  return html`
    <table id="import-rows" ?hidden=${columns.length === 0}>
      <thead><tr><th scope="col">${rows[0]?.[0] == null ? "edge" : "line"}</th>${heads}</tr></thead>
      <tbody>${body}${rest}</tbody>
    </table>`;
}

/** A row with a label is no edge, and is not split into columns. */
function rowCells(label: string, cells: string[], roles: Role[]): TemplateResult | TemplateResult[] {
  return label === ""
    ? roles.map((role, column) => html`<td class=${role}><bdi>${cells[column]}</bdi></td>`)
    : html`<td colspan=${roles.length}><small>${label}: </small><bdi>${cells.join(" ")}</bdi></td>`;
}

/** The dialog has to be open, for the canvas to have a size. */
export function paintPreview(canvas: HTMLCanvasElement, graph: UserGraph): void {
  const { clientWidth, clientHeight } = canvas;
  const context = canvas.getContext("2d");
  if (!context || clientWidth === 0) return;
  canvas.width = clientWidth * devicePixelRatio;
  canvas.height = clientHeight * devicePixelRatio;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.direction = "ltr";
  graph.paint(context, clientWidth, clientHeight, isOnDark(canvas));
}
