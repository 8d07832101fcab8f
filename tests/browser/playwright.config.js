import { defineConfig } from "@playwright/test";

const chromium = {
  name: "chromium",
  use: {
    launchOptions: {
      executablePath: process.env.CHROMIUM || undefined,
      args: ["--disable-background-networking", "--disable-component-update"],
    },
  },
};

const MAIN_PATHS =
  "course editor element exercise faces front gallery import lab layout lecturers playground presenting sharing site";

/** An ordinary Firefox, driven through WebDriver BiDi. */
const firefox = {
  name: "firefox",
  testMatch: MAIN_PATHS.split(" ").map((name) => `${name}.spec.js`),
  // These need what Firefox's driver lacks, such as touch, a made-up paste or a change of media features.
  grepInvert: /@chromium/,
  use: {
    browserName: "firefox",
    channel: "moz-firefox",
    launchOptions: { executablePath: process.env.FIREFOX, firefoxUserPrefs: { "ui.prefersReducedMotion": 1 } },
  },
};

export default defineConfig({
  outputDir: "../../target/browser-tests",
  reporter: "list",
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  use: {
    viewport: { width: 1366, height: 768 },
    contextOptions: { reducedMotion: "reduce" },
  },
  projects: [process.env.FIREFOX ? firefox : chromium],
});
