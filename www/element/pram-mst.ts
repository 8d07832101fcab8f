import { PramMst } from "./element.ts";
import { shortcoming, standIn } from "./support.ts";

const trouble = shortcoming();
if (!customElements.get("pram-mst")) customElements.define("pram-mst", trouble ? standIn(trouble) : PramMst);

export { PramMst };
