// The race's graph: one of a family at some size, or one of the reader's own.

import { UserGraph } from "../../../element/engine.ts";
import { html, type TemplateResult } from "../../../shell/template.ts";
import { GraphStore } from "../../../store/graphs.ts";
import { hashOf } from "../../../store/hash.ts";
import { type Choice, type Field, MenuField } from "../fields.ts";
import { IntegerField } from "../typed-fields.ts";

export class RaceGraph {
  readonly #menu: MenuField;
  readonly #size = new IntegerField("race-size", 12, { subject: "The number of vertices", min: 2, max: 2000 });
  /** The reader's graphs as a link spells them, by their values in the menu. */
  readonly #ownGraphs = new Map<string, string>();

  /** `linked` is the graph in the page's link. */
  constructor(families: Choice[], linked: string | null) {
    const own = new GraphStore(() => true)
      .all()
      .map(({ value }) => ({ label: `yours: ${value.name}`, link: value.link }));
    if (linked) own.push({ label: "the graph in this link", link: linked });
    const choices = [...families];
    for (const { label, link } of own) {
      const key = hashOf(link);
      if (!this.#ownGraphs.has(key)) choices.push([key, label]);
      this.#ownGraphs.set(key, link);
    }
    this.#menu = new MenuField("race-graph", choices, "grid");
  }

  get fields(): Field[] {
    return [this.#menu, this.#size];
  }

  /** The chosen graph, if it is one of the reader's. */
  get own(): string | undefined {
    return this.#ownGraphs.get(this.#menu.value);
  }

  /** The chosen graph, as a player's `graph` attribute. */
  link(): string {
    if (this.own !== undefined) return this.own;
    const graph = UserGraph.generate(this.#menu.value, this.#size.number, 1);
    const link = graph.link();
    graph.free();
    return link;
  }

  template(): TemplateResult {
    return html`
      ${this.#menu.template("Graph")}
      ${this.#size.template("Vertices", { isDisabled: this.own !== undefined })}
    `;
  }
}
