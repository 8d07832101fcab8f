// Keeps the lab's settings in the address.

import { Address } from "../address.ts";
import type { Field } from "./fields.ts";

/** Links without a `v` have this format too. */
const VERSION = "1";

export const readLink = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

/** Sets the fields from a link, and returns a message for each thing that is wrong with it. */
export function restoreFields(fields: Field[], link: URLSearchParams): string[] {
  if ((link.get("v") ?? VERSION) !== VERSION)
    return ["This link is from a later version of the lab, so its settings were left out."];
  return fields.flatMap((field) => {
    const text = link.get(field.key);
    const refused = text === null ? [] : field.restore(text);
    return refused.map((value) => `The link's \`${field.key}=${value}\` is not a choice here, and was left out.`);
  });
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
