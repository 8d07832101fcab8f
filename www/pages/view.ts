// Where a page's templates go. The prose around them is static HTML, so that it shows without any script.

import { render, type TemplateResult } from "../shell/template.ts";

/** Brings one part of the page up to date with a template. */
export type View = (template: TemplateResult) => void;

/** Renders just before the marker, so that the page needs no wrapping element. */
export function viewAt(marker: Element): View {
  return (template) => void render(template, marker.parentElement as HTMLElement, { renderBefore: marker });
}

/** The view at the page's `<template data-view="NAME">`. */
export function viewNamed(name: string): View {
  const marker = document.querySelector(`template[data-view="${name}"]`);
  if (!marker) throw new Error(`this page has no view \`${name}\``);
  return viewAt(marker);
}
