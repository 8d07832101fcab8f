import { noChange } from "lit-html";
import { Directive, directive, type ElementPart } from "lit-html/directive.js";

class CssProperty extends Directive {
  render(_name: string, _value: string): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [name, value]: [string, string]): unknown {
    (element as HTMLElement).style.setProperty(name, value);
    return noChange;
  }
}

/**
 * `<td ${cssProperty("--share", "40%")}>`. A strict content security policy allows this, and refuses the `style`
 * attribute that lit-html's `styleMap` writes.
 */
export const cssProperty = directive(CssProperty);
