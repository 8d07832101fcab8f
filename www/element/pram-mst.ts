import { PramMst } from "./element.ts";
import { fallbackElement, whyUnsupported } from "./support.ts";

const reason = whyUnsupported();
if (!customElements.get("pram-mst")) customElements.define("pram-mst", reason ? fallbackElement(reason) : PramMst);

export { PramMst };
