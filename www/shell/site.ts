// The script that every page runs before it is first painted, so that it never flashes the wrong theme or face.

import { chooseFace } from "./face.ts";
import { chooseSiteTheme, followSiteTheme, isDarkPage } from "./theme.ts";

followSiteTheme();
chooseFace();
// On the window, since the front page's header leaves the document and comes back.
addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.closest("#site-theme")) chooseSiteTheme(!isDarkPage());
});
