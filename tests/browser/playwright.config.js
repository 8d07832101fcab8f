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

/** An ordinary Firefox, driven through WebDriver BiDi. */
const firefox = {
  name: "firefox",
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
