// index.html: keeps the face that the address asks for in the document, and no other.

import type { PramMst } from "../../element/element.ts";
import { make } from "../../shell/dom.ts";
import { type Face, faceOfAddress, markFace } from "../../shell/face.ts";
import { startFrontPage } from "../front/front.ts";
import { followAddress } from "../player/follow-address.ts";

/** The address of a player with nothing to record. With no fragment, a reload would open the front page. */
const DEFAULT_PLAYER = "#algorithm=boruvka";

const front = document.getElementById("front-face") as HTMLElement;
let player = document.getElementById("player-face") as HTMLElement;
/** Each visit to the player gets a fresh one, with no dialog left open. */
const unusedPlayer = player.cloneNode(true);

let shown: Face | undefined;
let visit = new AbortController();
let isFrontStarted = false;
let frontScroll = 0;

function showFront(): void {
  player.remove();
  if (shown) {
    document.body.append(front);
    scrollTo(0, frontScroll);
  }
  if (!isFrontStarted) startFrontPage(front);
  isFrontStarted = true;
}

function showPlayer(): void {
  front.remove();
  if (shown) {
    player = document.body.appendChild(unusedPlayer.cloneNode(true) as HTMLElement);
    scrollTo(0, 0);
  }
  followAddress(player.querySelector("pram-mst") as PramMst, DEFAULT_PLAYER, visit.signal);
}

function showFace(): void {
  const face = faceOfAddress();
  if (face === shown) return;
  if (shown === "front") frontScroll = scrollY;
  visit.abort();
  visit = new AbortController();
  markFace();
  if (face === "front") showFront();
  else showPlayer();
  shown = face;
}

showFace();
// Only now, so that the front page is painted before its players are set up.
document.head.append(make("script", { type: "module", src: "pram-mst.js" }));
addEventListener("hashchange", showFace);
