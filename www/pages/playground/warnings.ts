import type { ProgramError } from "../../element/public.d.ts";

/** What is probably a mistake in a program that can be run. The editor marks each, and the report lists them. */
export function warningsOf(_text: string): ProgramError[] {
  return [];
}
