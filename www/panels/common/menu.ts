// A button that opens a list of further controls. Whether it is open is kept only in its `aria-expanded`.

import { html, nothing, type TemplateResult } from "../../shell/template.ts";
import type { Command } from "./commands.ts";
import { icon } from "./icons.ts";

interface Opener {
  id: string;
  label: unknown;
  title?: string;
  key?: string;
}

interface ItemOptions {
  id?: string;
  /** Of an item that is on or off. */
  isOn?: boolean;
  isDisabled?: boolean;
  /** For an item that is pressed several times in a row. */
  keepsMenuOpen?: boolean;
}

/** The least distance from a list to the edge of the window, in pixels. */
const MARGIN = 8;
const OPEN = '.menu > [aria-expanded="true"]';
const ARROWS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

export function menu({ id, label, title, key }: Opener, contents: unknown): TemplateResult {
  return html`
    <div class="menu">
      <button type="button" id=${id} class="quiet" aria-expanded="false" title=${title ?? nothing}
        data-key=${key ?? nothing}>${label}${icon("caret", "filled")}</button>
      <div class="menu-list card">${contents}</div>
    </div>`;
}

/** Its name is only the label. A screen reader gets the note as its description. */
export function menuItem({ label, note, key }: Command, run: () => void, options: ItemOptions = {}): TemplateResult {
  const { id, isOn, isDisabled, keepsMenuOpen } = options;
  return html`
    <button type="button" id=${id ?? nothing} class="menu-item" aria-description=${note ?? nothing}
      aria-pressed=${isOn ?? nothing} aria-disabled=${isDisabled || nothing} data-key=${key ?? nothing}
      ?data-keeps-open=${keepsMenuOpen} @click=${run}>
      <span>${label}${isOn ? icon("check") : nothing}${note ? html`<small aria-hidden="true">${note}</small>` : nothing}</span>
      ${key ? html`<kbd aria-hidden="true">${key}</kbd>` : nothing}
    </button>`;
}

export const hasOpenMenu = (root: ShadowRoot): boolean => root.querySelector(OPEN) !== null;

/** An open menu takes Escape and the arrows, before they reach the player. */
export function bindMenus(root: ShadowRoot): void {
  const openMenu = (): HTMLElement | null | undefined => root.querySelector(OPEN)?.parentElement;
  let watching: AbortController | undefined;

  function close(): void {
    const opener = root.querySelector<HTMLElement>(OPEN);
    if (opener?.parentElement?.contains(root.activeElement)) opener.focus({ preventScroll: true });
    opener?.setAttribute("aria-expanded", "false");
    watching?.abort();
  }

  function open(opener: HTMLElement): void {
    close();
    opener.setAttribute("aria-expanded", "true");
    opener.focus({ preventScroll: true });
    place(opener, opener.nextElementSibling as HTMLElement);
    watching = new AbortController();
    const options = { capture: true, signal: watching.signal };
    const closeIfOutside = (event: Event): void => {
      if (!event.composedPath().includes(opener.parentElement as HTMLElement)) close();
    };
    root.ownerDocument.addEventListener("pointerdown", closeIfOutside, options);
    // A move of the focus within a shadow tree is not reported outside it.
    for (const tree of [root, root.ownerDocument]) tree.addEventListener("focusin", closeIfOutside, options);
  }

  // Before an item acts, so that a dialog which it opens gives the focus back to the menu's button.
  root.addEventListener(
    "click",
    ({ target }) => {
      const control = (target as Element).closest<HTMLElement>("button, a");
      if (!control || control.hasAttribute("data-keeps-open")) return;
      if (control.matches('.menu > [aria-expanded="false"]')) open(control);
      else close();
    },
    { capture: true },
  );

  root.addEventListener("keydown", (event) => {
    const { key, target } = event as KeyboardEvent;
    const menu = openMenu();
    const by = ARROWS[key];
    if (!menu) return;
    if (key === "Escape" || (key === "Enter" && target instanceof HTMLInputElement)) close();
    else if (by && !(target as Element).matches("input, select")) moveFocus(menu, target as HTMLElement, by);
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
}

function moveFocus(menu: HTMLElement, from: HTMLElement, by: number): void {
  const controls = [...menu.querySelectorAll<HTMLElement>("button, input, select, slot")]
    .flatMap((it) => (it instanceof HTMLSlotElement ? (it.assignedElements() as HTMLElement[]) : [it]))
    .filter((it) => it.offsetWidth > 0);
  controls.at((controls.indexOf(from) + by) % controls.length)?.focus();
}

/** On the side of its button that has more room, and within both the player and the window. */
function place(opener: HTMLElement, list: HTMLElement): void {
  const { clientWidth } = opener.ownerDocument.documentElement;
  const button = opener.getBoundingClientRect();
  const { host } = opener.getRootNode() as ShadowRoot;
  const player = host.getBoundingClientRect();
  // A slide show scales its slides with a transform.
  const scale = button.width / opener.offsetWidth;
  const isClipped = getComputedStyle(host).overflowY !== "visible";
  const above = button.top - Math.max(isClipped ? player.top : 0, 0);
  const below = Math.min(isClipped ? player.bottom : innerHeight, innerHeight) - button.bottom;
  const opensUp = above > below && button.top - player.top > player.bottom - button.bottom;
  list.classList.toggle("above", opensUp);
  list.style.maxHeight = `${((opensUp ? above : below) - 2 * MARGIN) / scale}px`;
  const overhang = button.left + list.offsetWidth * scale + MARGIN - Math.min(player.right, clientWidth);
  list.style.left = `${-Math.min(Math.max(overhang, 0), button.left) / scale}px`;
}
