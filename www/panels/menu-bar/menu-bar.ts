// The menus that choose a run. They only set the element's attributes.

import { hasOwnGraph, hasProgram, impliedExample } from "../../element/source.ts";
import type { About, Algorithm, Catalogue, Setting } from "../../element/types.ts";
import { make, type Parts } from "../../shell/dom.ts";
import { type GraphStore, keyOf, UNNAMED } from "../../store/graphs.ts";

const OWN_GRAPH = "";
/** No example's name starts like this. */
const KEPT = "kept:";

export class Menus {
  readonly #host: HTMLElement;
  readonly #parts: Parts;
  readonly #graphStore: GraphStore;
  #catalogue?: Catalogue;
  #examplesOf?: Algorithm;
  /** The links of the graphs in the menu, which another tab may have deleted meanwhile. */
  #listed = new Map<string, string>();

  constructor(
    host: HTMLElement,
    parts: Parts,
    graphStore: GraphStore,
    openKept: (link: string) => void,
    onChoose: () => void,
  ) {
    this.#host = host;
    this.#parts = parts;
    this.#graphStore = graphStore;
    const onChange = (id: string, change: (value: string) => void): void => {
      parts(id).addEventListener("change", () => {
        onChoose();
        change(parts<HTMLSelectElement>(id).value);
      });
    };
    onChange("algorithm", (name) => {
      const examples = this.#algorithm(name)?.examples ?? [];
      const example = host.getAttribute("example");
      if (example !== null && !examples.includes(example)) host.setAttribute("example", examples[0] ?? "");
      for (const attribute of ["model", "set", "tree", "range", "step", "at", "positions", "exercise", "program"])
        host.removeAttribute(attribute);
      host.setAttribute("algorithm", name);
    });
    onChange("example", (name) => {
      for (const attribute of ["set", "tree"]) host.removeAttribute(attribute);
      const kept = name.startsWith(KEPT) ? this.#listed.get(name) : undefined;
      if (kept) openKept(kept);
      else if (name === OWN_GRAPH) host.removeAttribute("example");
      else host.setAttribute("example", name);
    });
    for (const id of ["model", "seed"]) onChange(id, (value) => host.setAttribute(id, value));
    onChange("params", (params) => {
      host.removeAttribute("set");
      host.setAttribute("params", params);
    });
    parts("coins").addEventListener("click", () => {
      host.setAttribute("seed", String((Number(host.getAttribute("seed")) + 1) % 2 ** 32));
    });
    parts("theme").addEventListener("click", () => {
      host.setAttribute("theme", getComputedStyle(parts("player")).colorScheme === "dark" ? "light" : "dark");
    });
    for (const name of ["settings", "help"]) {
      parts(`${name}-button`).addEventListener("click", () => parts<HTMLDialogElement>(`${name}-dialog`).showModal());
    }
  }

  /** Without a run, the menus still offer a way out of a wrong attribute. */
  show(catalogue: Catalogue, about?: About): void {
    this.#catalogue = catalogue;
    const group = (label: string, isMember: (algorithm: Algorithm) => boolean): HTMLElement => {
      const members = catalogue.algorithms.filter(isMember);
      return make("optgroup", { label }, ...members.map(({ title, name }) => new Option(title, name)));
    };
    const algorithm = hasProgram(this.#host)
      ? catalogue.playground
      : this.#algorithm(about?.algorithm ?? this.#host.getAttribute("algorithm") ?? "boruvka");
    const groups = [
      group("Algorithms", (it) => !it.buildingBlock && !it.corollary),
      group("On top of connectivity", (it) => it.corollary),
      group("Building blocks", (it) => it.buildingBlock),
    ];
    if (algorithm === catalogue.playground) groups.push(new Option("Your program", algorithm.name));
    // There is no other algorithm to go to in the playground, or from a program that is written inside the element.
    const isFixed =
      this.#host.hasAttribute("data-playground") || (hasProgram(this.#host) && !this.#host.hasAttribute("program"));
    this.#parts("algorithm").hidden = isFixed;
    this.#parts("worksheets").hidden = algorithm === catalogue.playground;
    this.#fill("algorithm", groups, algorithm?.name);

    this.#examplesOf = algorithm;
    this.showGraphs();

    const models = catalogue.models.map(({ name, title, rule }) => make("option", { value: name, title: rule }, title));
    this.#fill("model", models, about?.model);
    const rules = catalogue.models.flatMap(({ title, rule }) => [make("dt", {}, title), make("dd", {}, rule)]);
    this.#parts("rules").replaceChildren(...rules);

    this.#parts<HTMLSelectElement>("params").value = about?.params ?? "classroom";
    this.#parts<HTMLInputElement>("seed").value = this.#host.getAttribute("seed") ?? "0";
    // A program that takes the graph gets its n from there.
    const isProgram = algorithm === catalogue.playground;
    (this.#parts("params").closest("label") as HTMLElement).hidden = isProgram;
    this.#showSettings(isProgram && about?.takesGraph ? [] : (algorithm?.settings ?? []), about?.settings ?? []);
  }

  /** The examples, the element's own graph, and the reader's list. */
  showGraphs(): void {
    const [host, algorithm, entries] = [this.#host, this.#examplesOf, this.#graphStore.entries()];
    const options = algorithm?.examples.map((name, at) => new Option(algorithm.exampleTitles[at], name)) ?? [];
    const kept = entries.map(({ name, link }) => new Option(name, KEPT + keyOf(link)));
    this.#listed = new Map(entries.map(({ link }) => [KEPT + keyOf(link), link]));
    const listed = kept[entries.findIndex(({ link }) => link === host.getAttribute("graph"))];
    const own = hasOwnGraph(host) || host.hasAttribute("exercise") ? (listed?.value ?? OWN_GRAPH) : undefined;
    const given = kept.length > 0 ? "The graph given here" : UNNAMED;
    if (own === OWN_GRAPH) options.push(new Option(hasOwnGraph(host) ? given : "A fresh graph", OWN_GRAPH));
    const group = kept.length > 0 ? [make("optgroup", { label: "Your graphs" }, ...kept)] : [];
    const chosen = host.getAttribute("example");
    const implied = this.#catalogue && impliedExample(host, this.#catalogue);
    this.#fill("example", [...options, ...group], own !== undefined && chosen === null ? own : chosen || implied);
  }

  #algorithm(name: string): Algorithm | undefined {
    return this.#catalogue?.algorithms.find((algorithm) => algorithm.name === name);
  }

  #fill(id: string, options: HTMLElement[], value: string | undefined): void {
    const select = this.#parts<HTMLSelectElement>(id);
    select.replaceChildren(...options);
    select.value = value ?? "";
  }

  #showSettings(settings: Setting[], assignments: string[]): void {
    const list = this.#parts("settings");
    const signature = JSON.stringify(settings);
    // The fields stay while they are the same, so that the one being edited keeps the focus.
    if (list.dataset.signature !== signature) list.replaceChildren(...settings.map((it) => this.#field(it)));
    list.dataset.signature = signature;
    for (const field of list.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")) {
      field.value = assignments.find((it) => it.startsWith(`${field.name}=`))?.slice(field.name.length + 1) ?? "";
    }
  }

  #field({ name, about, choices, min, max }: Setting): HTMLElement {
    const field = choices
      ? make("select", { name }, ...choices.map((choice) => new Option(choice)))
      : make("input", { name, type: "number", required: true, min: String(min), max: String(max) });
    field.addEventListener("change", () => {
      if (!field.reportValidity()) return;
      const others = this.#host.getAttribute("set")?.split(/\s+/) ?? [];
      const kept = others.filter((assignment) => !assignment.startsWith(`${name}=`));
      this.#host.setAttribute("set", [...kept, `${name}=${field.value}`].join(" "));
    });
    return make("label", {}, name, field, make("small", {}, about));
  }
}
