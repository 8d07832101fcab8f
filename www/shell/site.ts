// The script that every page runs before it is first painted, so that it never flashes in the wrong theme.

import { chooseSiteTheme, followSiteTheme, isDarkPage } from "./theme.ts";

followSiteTheme();
addEventListener("DOMContentLoaded", () => {
  document.getElementById("site-theme")?.addEventListener("click", () => chooseSiteTheme(!isDarkPage()));
});
