// Two bindings that lit-html lacks.

import { nothing } from "lit-html";
import { type ChildPart, Directive, directive, type ElementPart } from "lit-html/directive.js";

class CssVariable extends Directive {
  render(_name: string, _value: number): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [name, value]: [string, number]): unknown {
    const { style } = element as HTMLElement;
    if (style.getPropertyValue(name) !== String(value)) style.setProperty(name, String(value));
    return nothing;
  }
}

/** Sets a custom property. `styleMap` would write a `style` attribute, which a strict security policy refuses. */
export const cssVariable = directive(CssVariable);

class SelectValue extends Directive {
  render(_value: string | undefined): unknown {
    return nothing;
  }

  override update({ parentNode }: ChildPart, [value]: [string | undefined]): unknown {
    // The top level of a nested template is still in a fragment when it is first rendered.
    if (parentNode.nodeName !== "SELECT") throw new Error("selectValue must be in the template of its <select>");
    const select = parentNode as HTMLSelectElement;
    if (value === undefined) select.selectedIndex = -1;
    else if (select.value !== value || select.selectedIndex < 0) select.value = value;
    return nothing;
  }
}

/**
 * The live value of a `<select>`, written as its last child. A `.value` binding would be set before the options exist.
 * A value that no option has leaves the menu blank, so that choosing any option is a change.
 */
export const selectValue = directive(SelectValue);
