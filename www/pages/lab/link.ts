// Keeps the lab's settings in the address.

import { Address } from "../address.ts";
import { byId } from "./page.ts";

/** Links without a `v` have this format too. */
const VERSION = "1";
/** Each is the id of a control, and its key in the link. */
const CONTROLS = [
  "family sizes seed sort per-element without-sorting p g l",
  "density-size trials-algorithm trials-rate trials-seeds",
  "left right race-graph race-size",
].flatMap((ids) => ids.split(" "));

type Control = HTMLInputElement | HTMLSelectElement;

const isBox = (control: Control): control is HTMLInputElement => control.type === "checkbox";
const textOf = (control: Control): string => (isBox(control) ? String(Number(control.checked)) : control.value);
const boxes = (): HTMLInputElement[] => [...byId("algorithms").querySelectorAll("input")];

export const stored = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

function current(): Map<string, string> {
  const chosen = boxes().flatMap((box) => (box.checked ? box.value : []));
  return new Map([["algorithms", chosen.join(" ")], ...CONTROLS.map((id) => [id, textOf(byId(id))] as const)]);
}

/** Says whether the control has taken it. One that has not stays as it was. */
function assign(control: Control, text: string): boolean {
  const before = textOf(control);
  if (isBox(control)) control.checked = text === "1";
  else control.value = text;
  const isTaken = textOf(control) === text && control.checkValidity();
  if (!isTaken && text !== before) assign(control, before);
  return isTaken;
}

/** Sets the controls from the address, and the address from the controls from now on. Gives what was wrong with it. */
export function followLink(others: () => Record<string, string>): { complaints: string[]; save: () => void } {
  const [defaults, link] = [current(), stored()];
  const address = new Address(() => {
    const changed = [...current()].filter(([key, text]) => text !== defaults.get(key));
    const entries = [...changed, ...Object.entries(others())];
    const fragment = entries.length > 0 ? `#${new URLSearchParams([["v", VERSION], ...entries])}` : "";
    return [location.pathname + location.search + fragment];
  });
  const save = (): void => address.save();
  addEventListener("change", save);
  addEventListener("hashchange", () => location.reload());
  if ((link.get("v") ?? VERSION) !== VERSION)
    return { complaints: ["This link is from a later version of the lab, so its settings were left out."], save };

  const wanted = link.get("algorithms")?.split(" ").filter(Boolean);
  for (const box of boxes()) box.checked = wanted?.includes(box.value) ?? box.checked;
  const unknown = wanted?.filter((name) => !boxes().some((box) => box.value === name)) ?? [];
  const refused = CONTROLS.filter((id) => link.has(id) && !assign(byId(id), link.get(id) ?? ""));
  const faults = [...unknown.map((name) => `algorithms=${name}`), ...refused.map((id) => `${id}=${link.get(id)}`)];
  return { complaints: faults.map((fault) => `The link's \`${fault}\` is not a choice here, and was left out.`), save };
}
