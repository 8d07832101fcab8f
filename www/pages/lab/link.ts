// Keeps the lab's settings in the address.

import { Address } from "../address.ts";
import type { Field } from "./fields.ts";

/** Links without a `v` have this format too. */
const VERSION = "1";

/** The entries of the page's link, and a message if they had to be left out. */
export function readLink(): [link: URLSearchParams, errors: string[]] {
  const link = new URLSearchParams(location.hash.slice(1));
  if ((link.get("v") ?? VERSION) !== VERSION)
    return [new URLSearchParams(), ["This link is from a later version of the lab, so its settings were left out."]];
  // Released links can have an empty size beside the reader's own graph.
  if (link.get("race-size") === "") link.delete("race-size");
  return [link, []];
}

export function restoreFields(fields: Field[], link: URLSearchParams): void {
  for (const field of fields) {
    const text = link.get(field.key);
    if (text !== null) field.restore(text);
  }
}

/** An address that holds the fields that have been changed, and the other entries. */
export function addressOf(fields: Field[], otherEntries: () => Record<string, string>): Address {
  return new Address(() => {
    const changed = fields.filter((field) => field.isChanged).map(({ key, value }) => [key, value]);
    const entries = [...changed, ...Object.entries(otherEntries())];
    const fragment = entries.length > 0 ? `#${new URLSearchParams([["v", VERSION], ...entries])}` : "";
    return [location.pathname + location.search + fragment];
  });
}
