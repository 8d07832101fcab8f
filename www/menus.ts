// The menus that choose a run. They only set the element's attributes.

import { make, type Parts } from "./dom.ts";
import { hasOwnGraph, impliedExample } from "./source.ts";
import type { About, Algorithm, Catalogue, Setting } from "./types.ts";

const OWN_GRAPH = "";

export class Menus {
  readonly #host: HTMLElement;
  readonly #parts: Parts;
  #catalogue?: Catalogue;

  constructor(host: HTMLElement, parts: Parts, onChoose: () => void) {
    this.#host = host;
    this.#parts = parts;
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
      for (const attribute of ["model", "set", "tree", "range", "step", "at", "positions"])
        host.removeAttribute(attribute);
      host.setAttribute("algorithm", name);
    });
    onChange("example", (name) => {
      for (const attribute of ["set", "tree"]) host.removeAttribute(attribute);
      if (name === OWN_GRAPH) host.removeAttribute("example");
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
    const group = (label: string, blocks: boolean): HTMLElement => {
      const members = catalogue.algorithms.filter((algorithm) => algorithm.buildingBlock === blocks);
      return make("optgroup", { label }, ...members.map(({ title, name }) => new Option(title, name)));
    };
    const algorithm = this.#algorithm(about?.algorithm ?? this.#host.getAttribute("algorithm") ?? "boruvka");
    this.#fill("algorithm", [group("Algorithms", false), group("Building blocks", true)], algorithm?.name);

    const examples = algorithm?.examples.map((name, at) => new Option(algorithm.exampleTitles[at], name)) ?? [];
    const [chosen, isOwn] = [this.#host.getAttribute("example"), hasOwnGraph(this.#host)];
    if (isOwn) examples.push(new Option("Your graph", OWN_GRAPH));
    const example = isOwn && chosen === null ? OWN_GRAPH : chosen || impliedExample(this.#host, catalogue);
    this.#fill("example", examples, example);

    const models = catalogue.models.map(({ name, title, rule }) => make("option", { value: name, title: rule }, title));
    this.#fill("model", models, about?.model);
    const rules = catalogue.models.flatMap(({ title, rule }) => [make("dt", {}, title), make("dd", {}, rule)]);
    this.#parts("rules").replaceChildren(...rules);

    this.#parts<HTMLSelectElement>("params").value = about?.params ?? "classroom";
    this.#parts<HTMLInputElement>("seed").value = this.#host.getAttribute("seed") ?? "0";
    this.#showSettings(algorithm?.settings ?? [], about?.settings ?? []);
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
