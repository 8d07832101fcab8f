import { PramMst } from "./element.ts";
import { fallbackElement, whyUnsupported } from "./support.ts";

// Node can import this module too, and has no custom elements.
if (typeof customElements !== "undefined" && !customElements.get("pram-mst")) {
  const reason = whyUnsupported();
  customElements.define("pram-mst", reason ? fallbackElement(reason) : PramMst);
}

export { run } from "./headless.ts";
export { PramMst };
