// The list of the reader's graphs in the dialog, where each can be renamed.

import { html } from "../../shell/template.ts";
import type { GraphStore, StoredGraph } from "../../store/graphs.ts";
import type { Player } from "../common/player.ts";
import { KeptList } from "./kept-list.ts";

export type GraphList = KeptList<StoredGraph["value"]>;

export function graphList(player: Player, store: GraphStore): GraphList {
  const rename = (graph: StoredGraph, field: HTMLInputElement): void => {
    field.value = field.value.trim() || graph.value.name;
    const isRenamed = store.rename(graph, field.value);
    list.reload(isRenamed ? "" : `“${graph.value.name}” was deleted in another tab, so it was not renamed.`);
  };
  const list: GraphList = new KeptList(
    {
      id: "kept",
      title: "Your graphs",
      all: () => store.all(),
      // The value is not `live`, so that a change in another tab leaves a half-typed name alone.
      label: (graph, isDeleted) => html`
        <input aria-label="Name of the graph" maxlength="80" ?disabled=${isDeleted} .value=${graph.value.name}
          @change=${({ currentTarget }: Event) => rename(graph, currentTarget as HTMLInputElement)} />`,
      open: player.openStoredGraph,
      remove: (graph) => store.remove(graph),
      restore: (graph) => store.restore(graph),
    },
    player.update,
  );
  return list;
}
