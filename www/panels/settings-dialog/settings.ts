// The algorithm's own settings, the set of numbers that they start from, and the seed.

import { live } from "lit-html/directives/live.js";
import type { About, Setting } from "../../generated/pram_mst.js";
import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import { selectValue } from "../common/directives.ts";
import type { Player } from "../common/player.ts";
import { formatCount, options, withValue } from "../common/widgets.ts";
import type { RunSelection } from "../menu-bar/selection.ts";

const PARAMETER_SETS = [
  { value: "classroom", label: "Small, for learning" },
  { value: "paper", label: "The paper’s" },
  { value: "tuned", label: "Tuned for least work" },
];

export function settingsPart({ algorithm, about, isProgram, seed }: RunSelection, player: Player): TemplateResult {
  const { host, closeEditor } = player;
  // A program that takes the graph gets its n from there.
  const settings = isProgram && about?.takesGraph ? [] : (algorithm?.settings ?? []);
  // A corollary's numbers are those of its connectivity algorithm. Without a run, the set may be what is wrong.
  const hasNumbers = !isProgram && (!about || algorithm?.corollary || settings.some((it) => "min" in it));
  const chooseParameters = (params: string): void => {
    closeEditor();
    host.removeAttribute("set");
    host.setAttribute("params", params);
  };
  const chooseSeed = ({ currentTarget }: Event): void => {
    const field = currentTarget as HTMLInputElement;
    if (!field.reportValidity()) return;
    closeEditor();
    host.setAttribute("seed", field.value);
  };
  const parameters = row(
    "params",
    "Numbers to start from",
    `The paper’s numbers are meant for huge graphs, and on a small one they can leave parts of the algorithm idle. Only
    the randomized algorithms have tuned ones. A choice here resets the settings below.`,
    html`
      <select id="params" aria-describedby="params-about" @change=${withValue(chooseParameters)}>
        ${options(PARAMETER_SETS)}${selectValue(about?.params ?? "classroom")}
      </select>`,
  );
  return html`
    <h2>How ${isProgram ? "the program" : (algorithm?.title ?? "the algorithm")} is run</h2>
    <p>A change starts the run again.</p>
    <div id="settings">
      ${hasNumbers ? parameters : nothing}
      ${settings.map((setting) => settingRow(setting, about, host))}
      ${row(
        "seed",
        "Seed for random choices",
        `The same seed makes the same choices.${about?.flipsCoins === false ? " This algorithm flips no coins." : ""}`,
        html`<input id="seed" aria-describedby="seed-about" type="number" required min="0" .value=${live(seed)}
          @change=${chooseSeed} />`,
      )}
    </div>`;
}

function row(id: string, title: string, about: unknown, field: TemplateResult): TemplateResult {
  return html`<div><label for=${id}>${title}</label>${field}<p id="${id}-about">${about}</p></div>`;
}

/** An assignment is written `name=value`, as in the `set` attribute. */
function settingRow(setting: Setting, about: About | undefined, host: HTMLElement): TemplateResult {
  const { name } = setting;
  const id = `setting-${name}`;
  const prefix = `${name}=`;
  const value = about?.settings.find((assignment) => assignment.startsWith(prefix))?.slice(prefix.length) ?? "";
  const assign = ({ currentTarget }: Event): void => {
    const field = currentTarget as HTMLInputElement | HTMLSelectElement;
    if (!field.reportValidity()) return;
    const written = host.getAttribute("set")?.split(/\s+/) ?? [];
    const others = written.filter((assignment) => !assignment.startsWith(prefix));
    host.setAttribute("set", [...others, prefix + field.value].join(" "));
  };
  const field =
    "choices" in setting
      ? html`
        <select id=${id} name=${name} aria-describedby="${id}-about" @change=${assign}>
          ${options(setting.choices.map((value, at) => ({ value, label: setting.titles[at] ?? value })))}${selectValue(value)}
        </select>`
      : html`<input id=${id} name=${name} aria-describedby="${id}-about" type="number" required min=${setting.min}
          max=${setting.max} .value=${live(value)} @change=${assign} />`;
  return row(id, setting.title, html`${setting.about} <em>${paperSentence(setting, about)}</em>`, field);
}

function paperSentence({ name, inPaper }: Setting, about: About | undefined): string {
  if (!inPaper) return "";
  const value = about?.paperSettings[name];
  // 0 stands for a formula that has no one value.
  const here = typeof value === "number" && value > 0 ? ` For this graph, that is ${formatCount(value)}.` : "";
  return `The paper uses ${inPaper}.${here}`;
}
