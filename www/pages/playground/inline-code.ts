import { make } from "../../shell/dom.ts";

/** A message, with what it quotes in backticks set as code. */
export const withInlineCode = (message: string): (Node | string)[] =>
  message.split(/`([^`]+)`/).map((piece, nth) => (nth % 2 === 1 ? make("code", {}, piece) : piece));
