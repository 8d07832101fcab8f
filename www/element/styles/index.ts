import base from "./base.css";
import dialogs from "./dialogs.css";
import editing from "./editing.css";
import footer from "./footer.css";
import imports from "./import.css";
import narration from "./narration.css";
import narrow from "./narrow.css";
import panels from "./panels.css";
import playground from "./playground.css";
import presenting from "./presenting.css";
import print from "./print.css";

export const styles: string =
  base + narration + panels + footer + dialogs + imports + editing + narrow + playground + presenting + print;
