// The list of the reader's graphs in the dialog: open, rename, delete.

import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import type { GraphStore, StoredGraph } from "../../store/graphs.ts";
import type { Player } from "../common/player.ts";
import { StatefulPanel } from "../common/stateful-panel.ts";
import { withValue } from "../common/widgets.ts";

interface Row {
  graph: StoredGraph;
  name: string;
  /** A deleted graph keeps its row while the dialog is open, so that it can be restored. */
  isDeleted: boolean;
  isUnsaved: boolean;
}

export class GraphList extends StatefulPanel<{ rows: Row[] }> {
  readonly #player: Player;
  readonly #graphStore: GraphStore;
  readonly #onChange: () => void;

  constructor(player: Player, graphStore: GraphStore, onChange: () => void) {
    super({ rows: [] }, player.update);
    this.#player = player;
    this.#graphStore = graphStore;
    this.#onChange = onChange;
  }

  reload(): void {
    const rows = this.#graphStore.entries().map((graph) => {
      return { graph, name: graph.name, isDeleted: false, isUnsaved: this.#graphStore.isUnsaved(graph.link) };
    });
    this.setState({ rows: rows.reverse() });
  }

  template(): TemplateResult {
    const { rows } = this.state;
    return html`
      <section id="kept" ?hidden=${rows.length === 0}>
        <h2>Your graphs</h2>
        <ul id="kept-list">${guard([rows], () => rows.map((row) => this.#row(row)))}</ul>
      </section>`;
  }

  #row(row: Row): TemplateResult {
    const { graph, name, isDeleted, isUnsaved } = row;
    return html`
      <li class="row">
        <input aria-label="Name of the graph" maxlength="80" ?disabled=${isDeleted} .value=${live(name)}
          @change=${withValue((typed) => this.#change(row, { name: typed.trim() || graph.name }))} />
        ${isUnsaved ? html`<small>not stored</small>` : nothing}
        <button type="button" ?disabled=${isDeleted}
          @click=${() => this.#player.openStoredGraph(graph.link)}>Open</button>
        <button type="button"
          @click=${() => this.#change(row, { isDeleted: !isDeleted })}>${isDeleted ? "Restore" : "Delete"}</button>
      </li>`;
  }

  #change(old: Row, changes: Partial<Row>): void {
    const row = { ...old, ...changes };
    if (row.isDeleted) this.#graphStore.remove(row.graph.link);
    else this.#graphStore.put({ ...row.graph, name: row.name });
    this.setState({ rows: this.state.rows.map((other) => (other === old ? row : other)) });
    this.#onChange();
  }
}
