import { make } from "../../shell/dom.ts";

export const byId = <T extends HTMLElement = HTMLElement>(id: string): T => document.getElementById(id) as T;

export const formatNumber = (number: number): string => number.toLocaleString("en");

/** The first cell of a row is its heading, and the others are numbers. */
export function tableRow([name = "", ...cells]: string[], tag: "th" | "td" = "td"): HTMLTableRowElement {
  return make("tr", {}, make("th", {}, name), ...cells.map((text) => make(tag, { className: "number" }, text)));
}

export const darkTheme = matchMedia("(prefers-color-scheme: dark)");

export function complain(message: string): void {
  byId("errors").append(make("li", {}, message));
}
