// The lab's race: a form that chooses both sides and their graph.

import type { Attributes } from "../../../element/attributes.ts";
import { messageOf } from "../../../element/engine.ts";
import { Race } from "../../../panels/race/race.ts";
import { html } from "../../../shell/template.ts";
import { isDarkPage, watchTheme } from "../../../shell/theme.ts";
import { viewNamed } from "../../view.ts";
import { errorList } from "../error-list.ts";
import { type Choice, type Field, MenuField, valuesOf } from "../fields.ts";
import type { Titles } from "../titles.ts";
import { RaceGraph } from "./race-graph.ts";

/** A larger graph is named in the link by its key alone, which only this browser can look up. */
const MAX_LINKED_GRAPH_LENGTH = 100_000;

export class RacePanel {
  readonly #view = viewNamed("race");
  readonly #race: Race;
  readonly #sides: [left: MenuField, right: MenuField];
  readonly #graph: RaceGraph;
  /** The fields' values and the graph, as the race was last started. */
  #settings = "";
  #graphLink?: string;

  constructor(titles: Titles, families: Choice[], link: URLSearchParams, onChange: () => void) {
    const [first, second] = titles.keys();
    this.#sides = [new MenuField("left", [...titles], first), new MenuField("right", [...titles], second)];
    this.#graph = new RaceGraph(families, link.get("graph"));
    this.#race = new Race({ update: () => this.render(), onChange, isDark: isDarkPage });
    watchTheme(() => this.#race.paint());
  }

  get fields(): Field[] {
    return [...this.#sides, ...this.#graph.fields];
  }

  /** What the link needs besides the fields. */
  get linkEntries(): Record<string, string> {
    const graph = this.#graph.own;
    const { weights, time } = this.#race;
    return {
      ...(graph && graph.length < MAX_LINKED_GRAPH_LENGTH && { graph }),
      ...(weights && { weights }),
      ...(time > 0 && { clock: String(time) }),
    };
  }

  render(): void {
    const [left, right] = this.#sides;
    const { error } = this.#race;
    const onChange = (): void => (valuesOf(this.fields) === this.#settings ? this.render() : this.load(0));
    this.#view(html`
      <div class="fields" @change=${onChange}>
        ${left.template("Left")}
        ${right.template("Right")}
        ${this.#graph.template()}
      </div>
      ${errorList("race-errors", error === undefined ? [] : [error])}
      ${this.#race.controls()}
      ${this.#race.sides()}
    `);
  }

  /** Starts the runs that the fields describe, and goes to this time. Changed weights hold until the graph changes. */
  load(time: number, weights = this.#race.weights): void {
    this.#settings = valuesOf(this.fields);
    try {
      const graph = this.#graph.link();
      const isSameGraph = graph === (this.#graphLink ?? graph);
      this.#graphLink = graph;
      const side = ({ value }: MenuField): Attributes => {
        const [algorithm = "", variant] = value.split("/");
        return { algorithm, graph, set: variant ? `variant=${variant}` : "" };
      };
      this.#race.load([side(this.#sides[0]), side(this.#sides[1])], isSameGraph ? weights : "", time);
    } catch (error) {
      this.#race.fail(messageOf(error));
    }
  }
}
