// preview.png, the picture that a shared link shows: the front page's headline beside its first figure.

import { readFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

const FONTS = [
  "node_modules/inter-ui/web/Inter-Regular.woff2",
  "node_modules/inter-ui/web/Inter-Bold.woff2",
  "node_modules/@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff2",
];

/** In the light theme, which comes first in the style sheet. */
function color(name: string): string {
  const [, value] = new RegExp(`--${name}: (#\\w+)`).exec(readFileSync("www/generated/colors.css", "utf8")) ?? [];
  if (!value) throw new Error(`there is no colour \`${name}\``);
  return value;
}

/** `still` is an SVG document with no size of its own. */
export async function drawPreview(still: string): Promise<Uint8Array> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="630" font-family="Inter">
    <rect width="1200" height="630" fill="${color("page")}"/>
    <g fill="${color("ink")}">
      <text x="56" y="92" font-size="30" font-weight="700">pram-mst</text>
      <g font-family="Source Serif 4" font-size="52" font-weight="600">
        <text x="56" y="240">Many processors,</text>
        <text x="56" y="298">one minimum</text>
        <text x="56" y="356">spanning tree</text>
      </g>
    </g>
    <g fill="${color("muted")}" font-size="25">
      <text x="56" y="414">Five classic parallel algorithms,</text>
      <text x="56" y="450">run for real, step by step.</text>
    </g>
    ${still.replace("<svg ", '<svg x="520" y="0" width="644" height="630" ')}
  </svg>`;
  await initWasm(readFileSync("node_modules/@resvg/resvg-wasm/index_bg.wasm"));
  return new Resvg(svg, { font: { fontBuffers: FONTS.map((path) => readFileSync(path)) } }).render().asPng();
}
