// The font files that www/shell/fonts.css names. Both fonts have the SIL Open Font License.

import { readFileSync } from "node:fs";
import subsetFont from "subset-font";

const INTER = "node_modules/inter-ui";
const SOURCE_SERIF = "node_modules/@fontsource/source-serif-4";
export const FONT_PACKAGES = [INTER, SOURCE_SERIF];

/** Latin, Greek, punctuation, indices, arrows and operators: a tenth of the whole font's size. */
const CODE_POINTS: [first: number, last: number][] = [
  [0x20, 0x17f],
  [0x391, 0x3c9],
  [0x2010, 0x203a],
  [0x2070, 0x209c],
  [0x2190, 0x2195],
  [0x2200, 0x2265],
];

export async function fontFiles(): Promise<Record<string, Uint8Array>> {
  const points = CODE_POINTS.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
  const inter = await subsetFont(
    readFileSync(`${INTER}/variable/InterVariable.woff2`),
    String.fromCodePoint(...points),
    {
      targetFormat: "woff2",
      variationAxes: { opsz: 14, wght: { min: 400, max: 700 } },
      keepFeatures: ["kern", "tnum"],
    },
  );
  // Source Serif's name is reserved for unchanged copies, so its files are taken as they are.
  const serif = (script: string): Uint8Array =>
    readFileSync(`${SOURCE_SERIF}/files/source-serif-4-${script}-600-normal.woff2`);
  return {
    "inter.woff2": inter,
    "source-serif-latin.woff2": serif("latin"),
    "source-serif-latin-ext.woff2": serif("latin-ext"),
  };
}
