// A file's rows as they were understood, beside a small picture. The reader can give the columns other roles.

import type { UserGraph } from "../../element/engine.ts";
import type { Account, Choices, Layout, Preview, Role } from "../../element/types.ts";
import { make, type Parts } from "../../shell/dom.ts";

const ROLES: Record<Role, string> = { from: "from", to: "to", both: "both ends", weight: "weight", unused: "not used" };

export class ImportPreview {
  readonly #parts: Parts;
  readonly #choose: (choices: Choices) => void;
  #roles: Role[] = [];
  #choices: Choices = {};

  constructor(parts: Parts, choose: (choices: Choices) => void) {
    [this.#parts, this.#choose] = [parts, choose];
    const [layout, weight] = [parts<HTMLSelectElement>("graph-layout"), parts<HTMLSelectElement>("graph-weight")];
    const header = parts<HTMLInputElement>("graph-header");
    layout.addEventListener("change", () => choose({ layout: layout.value as Layout }));
    weight.addEventListener("change", () => choose({ weight: weight.value }));
    header.addEventListener("change", () => choose({ ...this.#choices, header: header.checked }));
  }

  hide(): void {
    this.#parts("import").hidden = true;
  }

  /** Without a graph, the text was refused. The dialog has to be open for the picture to have a size. */
  show(preview: Preview, choices: Choices, graph?: UserGraph): void {
    const parts = this.#parts;
    const account = graph?.account() as Account | undefined;
    [this.#roles, this.#choices] = [preview.columns.map(([, role]) => role), choices];
    parts("import").hidden = !graph && preview.layout === null && preview.attributes.length === 0;
    parts("import-summary").textContent = account?.summary ?? "";
    parts("import-warnings").replaceChildren(...(account?.warnings ?? []).map((text) => make("li", {}, text)));
    this.#showChoices(preview);
    this.#showRows(preview);
    parts("import-figure").hidden = !graph;
    parts("import-caption").textContent = account?.drawnEdges == null ? "" : `The first ${account.drawnEdges} edges`;
    if (graph) this.#paint(graph);
  }

  #showChoices({ layout, header, attributes, weight }: Preview): void {
    const parts = this.#parts;
    parts("layout-choice").hidden = layout === null;
    parts<HTMLSelectElement>("graph-layout").value = layout ?? "edges";
    parts("header-choice").hidden = header === null;
    parts<HTMLInputElement>("graph-header").checked = header === true;
    parts("weight-choice").hidden = attributes.length === 0;
    const options = attributes.map((name) => new Option(name, name, false, name === weight));
    parts("graph-weight").replaceChildren(new Option("none: all weigh 1", "none"), ...options);
  }

  #showRows({ layout, columns, rows, more }: Preview): void {
    const table = this.#parts<HTMLTableElement>("import-rows");
    const focused = [...table.querySelectorAll("select")].findIndex((select) => select.matches(":focus"));
    const heads = columns.map(([name], at) =>
      make("th", { scope: "col" }, make("bdi", {}, name), ...(layout === "edges" ? [this.#roleMenu(name, at)] : [])),
    );
    const cellsOf = (label: string, cells: string[]): HTMLElement[] =>
      label === ""
        ? columns.map(([, role], at) => make("td", { className: role }, make("bdi", {}, cells[at] ?? "")))
        : [make("td", { colSpan: columns.length }, make("small", {}, `${label}: `), make("bdi", {}, cells.join(" ")))];
    const body = rows.map(([line, label, cells], at) =>
      make("tr", {}, make("th", { scope: "row" }, String(line ?? at + 1)), ...cellsOf(label, cells)),
    );
    const rest = make("td", { colSpan: columns.length + 1 }, make("small", {}, `and ${more} more`));
    const corner = make("th", { scope: "col" }, rows[0]?.[0] == null ? "edge" : "line");
    table.hidden = columns.length === 0;
    table.replaceChildren(
      make("thead", {}, make("tr", {}, corner, ...heads)),
      make("tbody", {}, ...body, ...(more > 0 ? [make("tr", {}, rest)] : [])),
    );
    table.querySelectorAll("select")[focused]?.focus();
  }

  #roleMenu(name: string, column: number): HTMLElement {
    const options = Object.entries(ROLES).map(
      ([role, text]) => new Option(text, role, false, role === this.#roles[column]),
    );
    const menu = make("select", { ariaLabel: `Role of ${name}` }, ...options);
    menu.addEventListener("change", () => {
      const roles = reassigned(this.#roles, column, menu.value as Role);
      const number = (...wanted: Role[]): number => roles.findIndex((role) => wanted.includes(role)) + 1;
      const ends = `${number("from", "both")},${number("to", "both")}`;
      this.#choose({ ...this.#choices, layout: "edges", ends, weight: String(number("weight") || "none") });
    });
    return menu;
  }

  #paint(graph: UserGraph): void {
    const canvas = this.#parts<HTMLCanvasElement>("import-picture");
    const { clientWidth, clientHeight } = canvas;
    const context = canvas.getContext("2d");
    if (!context || clientWidth === 0) return;
    [canvas.width, canvas.height] = [clientWidth * devicePixelRatio, clientHeight * devicePixelRatio];
    context.scale(devicePixelRatio, devicePixelRatio);
    context.direction = "ltr";
    graph.paint(context, clientWidth, clientHeight, getComputedStyle(canvas).colorScheme === "dark");
  }
}

/** The column that had the role gets this one's old role, and an end that is left without a column takes a free one. */
function reassigned(old: Role[], column: number, role: Role): Role[] {
  const rivals: Role[] = role === "both" ? ["from", "to"] : role === "from" || role === "to" ? ["both"] : [];
  const roles = old.map((other, at): Role => {
    if (at === column) return role;
    if (rivals.includes(other)) return "unused";
    return other === role && role !== "unused" ? (old[column] ?? "unused") : other;
  });
  for (const end of ["from", "to"] as const) {
    if (roles.includes(end) || roles.includes("both")) continue;
    const holder = (spare: Role): number => roles.findIndex((other, at) => at !== column && other === spare);
    const free = [holder("unused"), holder("weight"), column].find((at) => at >= 0) ?? column;
    roles[free] = end;
  }
  return roles;
}
