// Writes THIRD-PARTY-NOTICES.txt. The licences of the bundled code require that their notices go with it.

import { type Dependency, licenseTexts } from "./dependency.ts";

const INTRODUCTION = `Third-party notices for pram-mst

The scripts, the fonts and the WebAssembly file in this folder contain the works listed below. Each section names
packages, and then gives a licence text that all of them come with. A package with several texts is in several sections.
pram-mst's own licences are in LICENSE-MIT and LICENSE-APACHE.`;

interface Section {
  labels: Set<string>;
  text: string;
}

/** The result does not depend on the order of the dependencies, or on where they are installed. */
export function renderNotices(dependencies: Dependency[]): string {
  const sections = new Map<string, Section>();
  // Not localeCompare, whose order depends on the machine.
  for (const dependency of dependencies.toSorted((a, b) => (a.label < b.label ? -1 : 1))) {
    for (const text of licenseTexts(dependency)) {
      // Copies of one licence often differ only in how their lines are wrapped.
      const words = text.trim().replace(/\s+/g, " ");
      const section = sections.get(words) ?? { labels: new Set(), text };
      section.labels.add(dependency.label);
      sections.set(words, section);
    }
  }
  const rule = "=".repeat(80);
  const written = [...sections.values()].map(({ labels, text }) => [rule, ...labels, rule, "", text].join("\n"));
  return `${[INTRODUCTION, ...written].join("\n\n")}\n`;
}
