// The Settings dialog: the set of parameters, the algorithm's own settings, and the seed.

import { live } from "lit-html/directives/live.js";
import { type Ref, ref } from "lit-html/directives/ref.js";
import type { Setting } from "../../generated/pram_mst.js";
import { html, type TemplateResult } from "../../shell/template.ts";
import { selectValue } from "../common/directives.ts";
import type { Player } from "../common/player.ts";
import { closeDialogButton, options, withValue } from "../common/widgets.ts";
import type { RunSelection } from "../menu-bar/selection.ts";

const PARAMETER_SETS = ["classroom", "paper", "tuned"];

const namedOptions = (names: string[]): TemplateResult[] =>
  options(names.map((name) => ({ value: name, label: name })));

export function settingsDialog(
  run: RunSelection | undefined,
  dialog: Ref<HTMLDialogElement>,
  { host, closeEditor }: Player,
): TemplateResult {
  const { algorithm, about, isProgram, seed = "" } = run ?? {};
  // A program that takes the graph gets its n from there.
  const settings = isProgram && about?.takesGraph ? [] : (algorithm?.settings ?? []);
  const chooseParameters = (params: string): void => {
    closeEditor();
    host.removeAttribute("set");
    host.setAttribute("params", params);
  };
  const chooseSeed = (value: string): void => {
    closeEditor();
    host.setAttribute("seed", value);
  };
  return html`
    <dialog id="settings-dialog" aria-label="Settings" ${ref(dialog)}>
      <h2>Settings</h2>
      <label ?hidden=${isProgram}>
        Parameters
        <select id="params" @change=${withValue(chooseParameters)}>
          ${namedOptions(PARAMETER_SETS)}${selectValue(about?.params ?? "classroom")}
        </select>
        <small>
          The papers' constants can hide an algorithm on a small graph. The forest is the same with either set.
        </small>
      </label>
      <div id="settings">${settings.map((setting) => settingField(setting, about?.settings ?? [], host))}</div>
      <label>
        Seed
        <input id="seed" type="number" min="0" .value=${live(seed)} @change=${withValue(chooseSeed)} />
        <small>The same seed makes the same random choices.</small>
      </label>
      ${closeDialogButton()}
    </dialog>`;
}

/** An assignment is written `name=value`, as in the `set` attribute. */
function settingField(setting: Setting, assignments: string[], host: HTMLElement): TemplateResult {
  const { name, about } = setting;
  const prefix = `${name}=`;
  const value = assignments.find((assignment) => assignment.startsWith(prefix))?.slice(prefix.length) ?? "";
  const assign = ({ currentTarget }: Event): void => {
    const field = currentTarget as HTMLInputElement | HTMLSelectElement;
    if (!field.reportValidity()) return;
    const written = host.getAttribute("set")?.split(/\s+/) ?? [];
    const others = written.filter((assignment) => !assignment.startsWith(prefix));
    host.setAttribute("set", [...others, prefix + field.value].join(" "));
  };
  const field =
    "choices" in setting
      ? html`<select name=${name} @change=${assign}>${namedOptions(setting.choices)}${selectValue(value)}</select>`
      : html`<input name=${name} type="number" required min=${setting.min} max=${setting.max} .value=${live(value)} @change=${assign} />`;
  return html`<label>${name}${field}<small>${about}</small></label>`;
}
