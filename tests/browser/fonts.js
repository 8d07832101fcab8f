import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { ROOT } from "./harness.js";

const fileOf = (weight) =>
  resolve(ROOT, `node_modules/@fontsource/dejavu-sans/files/dejavu-sans-latin-${weight}-normal.woff2`);

/**
 * For a test that measures a page: sets its text in a font that comes with the tests, whatever is installed. DejaVu
 * Sans is the widest of the fonts that the styles name. Text on a canvas keeps its own font.
 */
export function useTestFont(page) {
  const faces = ["400", "700"].map((weight) => [weight, readFileSync(fileOf(weight), "base64")]);
  return page.addInitScript((faces) => {
    for (const [weight, base64] of faces) {
      const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
      document.fonts.add(new FontFace("Test font", bytes, { weight }));
    }
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('* { font-family: "Test font" !important }');
    document.adoptedStyleSheets = [sheet];
    // A player replaces all the sheets of its shadow tree, so this one is added as it does so.
    const { set } = Object.getOwnPropertyDescriptor(ShadowRoot.prototype, "adoptedStyleSheets");
    Object.defineProperty(ShadowRoot.prototype, "adoptedStyleSheets", {
      set(sheets) {
        set.call(this, [...sheets, sheet]);
      },
    });
  }, faces);
}
