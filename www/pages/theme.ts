/** Rust draws a chart's colours into its SVG, so a chart is drawn again when this changes. */
export const darkTheme = matchMedia("(prefers-color-scheme: dark)");
