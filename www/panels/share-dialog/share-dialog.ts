// The Share dialog: a link, a snippet to embed, and files.

import { scriptUrl } from "../../element/engine.ts";
import type { PramMstElement } from "../../element/public.d.ts";
import type { RunControl } from "../../element/run.ts";
import type { Parts } from "../../shell/dom.ts";
import type { Notice } from "../notice/notice.ts";
import { Saving } from "./saving.ts";

/** Mail and chat programs start to cut links off around here. */
const LONG_LINK = 8000;
/** Where `pram-mst serve` has the player. */
const LOCAL_SITE = "http://127.0.0.1:8926/";
/** It shows until the script has run, which from disk it never does. */
const UNSTARTED =
  "The PRAM player has not started. It needs JavaScript and a web server: a page that is opened from disk cannot load it.";

export class Sharing {
  readonly #host: PramMstElement;
  readonly #parts: Parts;
  readonly #saving: Saving;

  constructor(host: PramMstElement, parts: Parts, runs: RunControl, notice: Notice, speed: () => number) {
    [this.#host, this.#parts] = [host, parts];
    this.#saving = new Saving(parts, runs, notice, { state: () => this.#state(), site: () => this.#site(), speed });
    parts("share-button").addEventListener("click", () => {
      this.#saving.offer(runs.run()?.viewer);
      this.#open();
    });
    for (const id of ["link", "snippet"]) parts(`copy-${id}`).addEventListener("click", () => this.#copy(id));
  }

  cancel(): void {
    this.#saving.cancel();
  }

  #site(): string {
    if (scriptUrl().protocol === "data:") return LOCAL_SITE;
    const isPage = this.#host.hasAttribute("data-page");
    return isPage ? location.href.replace(/#.*/, "") : new URL("index.html", scriptUrl()).href;
  }

  /** With the algorithm and the example named, so that a link does not depend on what the player opens on. */
  #state(): [string, string][] {
    const { example, ...state } = this.#host.state;
    const chosen = (id: string): string => this.#parts<HTMLSelectElement>(id).value;
    return Object.entries({
      ...(!state.program && { algorithm: chosen("algorithm") }),
      ...(!state.graph && { example: example || chosen("example") }),
      ...state,
    });
  }

  #open(): void {
    const [state, script, parts] = [this.#state(), scriptUrl(), this.#parts];
    // A page that was exported to a file has no address to share.
    parts("addresses").hidden = script.protocol === "data:";
    if (!parts("addresses").hidden) {
      const link = `${this.#site()}#${new URLSearchParams(state)}`;
      const quoted = (value: string): string =>
        value.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
      const attributes = state.map(([name, value]) => ` ${name}="${quoted(value)}"`).join("");
      parts<HTMLInputElement>("link").value = link;
      parts<HTMLTextAreaElement>("snippet").value =
        `<script type="module" src="${quoted(script.href)}"></script>\n<pram-mst${attributes}>\n  ${UNSTARTED}\n</pram-mst>`;
      const warnings = [
        link.length > LONG_LINK &&
          `The link has ${link.length.toLocaleString("en")} characters, and some programs will cut it short.`,
        ["127.0.0.1", "localhost"].includes(script.hostname) &&
          "This address works only on your computer. For others, put pkg/ on a web host, or save the web page.",
      ];
      parts("share-note").textContent = warnings.filter(Boolean).join(" ");
    }
    parts<HTMLDialogElement>("share-dialog").showModal();
  }

  async #copy(id: string): Promise<void> {
    const field = this.#parts<HTMLInputElement>(id);
    field.select();
    const isCopied = await navigator.clipboard?.writeText(field.value).then(
      () => true,
      () => false,
    );
    this.#parts("share-note").textContent = isCopied ? "Copied." : "It is selected: press Ctrl+C or ⌘C to copy it.";
  }
}
