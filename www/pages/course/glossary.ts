import text from "../../../src/explanation/glossary.txt";

export interface Term {
  name: string;
  id: string;
  definition: string;
}

export const idOf = (name: string): string =>
  `term-${name.toLowerCase().replace("ů", "u").replace("’", "").replace("*", " star").replaceAll(" ", "-")}`;

export const TERMS: Term[] = [...text.matchAll(/^(.+?): (.+)$/gm)].map(([, name = "", definition = ""]) => ({
  name,
  id: idOf(name),
  definition,
}));
