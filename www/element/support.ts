// What the player needs of a browser, and what stands in its place in one that lacks it.

/** A module with one function type, which gives a SIMD vector. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];

const NEEDS: Record<string, () => boolean> = {
  WebAssembly: () => typeof WebAssembly === "object",
  "WebAssembly SIMD": () => WebAssembly.validate(new Uint8Array(SIMD_PROBE)),
  "constructed style sheets": () => "adoptedStyleSheets" in ShadowRoot.prototype,
  "container queries": () => CSS.supports("container-type", "inline-size"),
  "color-mix()": () => CSS.supports("color", "color-mix(in srgb, red, blue)"),
  ":has()": () => CSS.supports("selector(:has(a))"),
  "ARIA properties": () => "ariaPressed" in Element.prototype,
};

/** Why this browser cannot run the player, if it cannot. */
export function whyUnsupported(): string | undefined {
  const lacking = Object.entries(NEEDS).find(([, isMet]) => !isMet())?.[0];
  return (
    lacking &&
    `This browser is too old for the PRAM player, or has a feature turned off: it lacks ${lacking}. ` +
      "Use Chrome or Edge 111, Firefox 121, Safari 16.4, or a later one."
  );
}

export function fallbackElement(message: string): CustomElementConstructor {
  return class extends HTMLElement {
    constructor() {
      super();
      const note = document.createElement("p");
      note.textContent = message;
      note.setAttribute("role", "alert");
      this.attachShadow({ mode: "open" }).appendChild(note);
    }

    get ready(): Promise<void> {
      return Promise.reject(new Error(message));
    }

    connectedCallback(): void {
      this.style.display = "block";
      this.dispatchEvent(new CustomEvent("error", { detail: { message } }));
    }
  };
}
