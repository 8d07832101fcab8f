// For a page that always has its player, as the playground does.

import type { PramMst } from "../../element/element.ts";
import { followAddress } from "./follow-address.ts";

followAddress(document.querySelector("pram-mst") as PramMst, location.pathname + location.search);
