import dialogs from "../../panels/common/dialog.css";
import base from "../../panels/common/widgets.css";
import footer from "../../panels/controls/controls.css";
import editing from "../../panels/editor/editor.css";
import imports from "../../panels/graph-dialog/graph-dialog.css";
import narration from "../../panels/narration/narration.css";
import presenting from "../../panels/presenting/presenting.css";
import print from "../../panels/printout/printout.css";
import narrow from "./narrow.css";
import panels from "./panels.css";
import playground from "./playground.css";

export const styles: string =
  base + narration + panels + footer + dialogs + imports + editing + narrow + playground + presenting + print;
