// The player's style sheet, which all players in a document share.

import colors from "../generated/colors.css";
import dialog from "../panels/common/dialog.css";
import menu from "../panels/common/menu.css";
import widgets from "../panels/common/widgets.css";
import compare from "../panels/compare/compare.css";
import controls from "../panels/controls/controls.css";
import editor from "../panels/editor/editor.css";
import ending from "../panels/ending/ending.css";
import gallery from "../panels/gallery/gallery.css";
import graphDialog from "../panels/graph-dialog/graph-dialog.css";
import helpDialog from "../panels/help-dialog/help-dialog.css";
import history from "../panels/history/history.css";
import lemmas from "../panels/lemmas/lemmas.css";
import memory from "../panels/memory/memory.css";
import menuBar from "../panels/menu-bar/menu-bar.css";
import narration from "../panels/narration/narration.css";
import notice from "../panels/notice/notice.css";
import paper from "../panels/paper/paper.css";
import presenting from "../panels/presenting/presenting.css";
import printout from "../panels/printout/printout.css";
import pseudocode from "../panels/pseudocode/pseudocode.css";
import race from "../panels/race/race.css";
import safeguards from "../panels/safeguards/safeguards.css";
import settingsDialog from "../panels/settings-dialog/settings-dialog.css";
import shareDialog from "../panels/share-dialog/share-dialog.css";
import motionControl from "../panels/stage/motion-control.css";
import stage from "../panels/stage/stage.css";
import weightControl from "../panels/stage/weight-control.css";
import stepCode from "../panels/step-code/step-code.css";
import tabs from "../panels/tabs/tabs.css";
import textPanel from "../panels/text-panel/text-panel.css";
import timeline from "../panels/timeline/timeline.css";
import sharedControls from "../shell/controls.css";
import { sheetOf } from "../shell/dom.ts";
import tokens from "../shell/tokens.css";
import layout from "./layout.css";
import stacked from "./stacked.css";

const COMMON = [colors, tokens, sharedControls, widgets, menu, dialog, layout];
const PANELS = [
  menuBar,
  notice,
  safeguards,
  narration,
  stage,
  motionControl,
  weightControl,
  pseudocode,
  stepCode,
  tabs,
  textPanel,
  history,
  paper,
  lemmas,
  ending,
  editor,
  memory,
  timeline,
  controls,
  race,
  compare,
];
const DIALOGS = [gallery, graphDialog, shareDialog, settingsDialog, helpDialog];
/** These come last, since they override the others. */
const MODES = [stacked, presenting, printout];

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A sheet belongs to one document, and is dropped when the element moves to another. */
export function adoptStyles(root: ShadowRoot): void {
  const view = root.ownerDocument.defaultView ?? window;
  const sheet = sheets.get(view.document) ?? sheetOf([COMMON, PANELS, DIALOGS, MODES].flat().join(""), view);
  sheets.set(view.document, sheet);
  root.adoptedStyleSheets = [sheet];
}
