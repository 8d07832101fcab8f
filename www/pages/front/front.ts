// The front page. Its text and stills are static, and this sets its figures going.

import type { PramMst } from "../../element/element.ts";
import { make } from "../../shell/dom.ts";
import { OPERATIONS, type Operation } from "./figures.ts";
import { Hero } from "./hero.ts";
import { MovingPicture } from "./moving-picture.ts";
import { PauseSwitch } from "./pause-switch.ts";
import { offerLastPlace } from "./resume.ts";

const REST_SECONDS = 1.5;
/** Faster than in the player, where there are captions to read. */
const SPEED = 1.5;

async function playOperation(player: PramMst, { size, frame, beat }: Operation, pause: PauseSwitch): Promise<never> {
  const picture = new MovingPicture(player, pause, frame);
  const illustration = (await picture.viewer()).illustrateRange(...size);
  picture.show(illustration, illustration.arrivals().at(beat) ?? 1);
  await picture.rest(REST_SECONDS);
  for (;;) {
    await picture.play(SPEED);
    await picture.rest(REST_SECONDS);
    await picture.rewind();
  }
}

/** To be called once. The page may leave the document and come back. */
export async function startFrontPage(page: HTMLElement): Promise<void> {
  const find = <T extends HTMLElement>(selector: string): T => page.querySelector(selector) as T;
  const offer = (): void => offerLastPlace(find("#to-course"), find("#last-place"));
  offer();
  for (const type of ["pageshow", "storage"]) addEventListener(type, offer);

  // The stills are lazy only so that hidden ones are not fetched. The others are small, and should be there on arrival.
  for (const still of page.querySelectorAll("img")) if (still.offsetParent) still.loading = "eager";

  const pause = new PauseSwitch([...page.querySelectorAll<HTMLElement>(".pause")]);
  const hero = new Hero(find("#hero"), pause);
  await customElements.whenDefined("pram-mst");
  try {
    const operations = Object.entries(OPERATIONS);
    await Promise.all([
      hero.start(),
      ...operations.map(([name, it]) => playOperation(find(`#${name}-run`), it, pause)),
    ]);
  } catch (error) {
    // The stills stay, even in a browser so old that the element hides its children.
    for (const player of page.querySelectorAll("pram-mst")) player.replaceWith(...player.querySelectorAll("img"));
    const message = error instanceof Error ? error.message : String(error);
    find("#hero").append(make("p", { className: "failure", role: "alert" }, message));
  }
}
