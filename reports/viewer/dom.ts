import { type Theme, THEMES } from "../plot/svg.ts";

type Child = Node | string | false | undefined;

/** Strings become text nodes, so nothing that an adapter said is ever parsed as markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.filter((child): child is Node | string => Boolean(child)));
  return node;
}

export function button(text: string, name: string, onClick: () => void): HTMLButtonElement {
  const node = make("button", { type: "button", "aria-label": name }, text);
  node.addEventListener("click", onClick);
  return node;
}

export function currentTheme(): Theme {
  return document.documentElement.dataset.theme === "dark" ? THEMES.dark : THEMES.light;
}

export function svgAddress(svg: string): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export function download(name: string, svg: string): void {
  make("a", { href: svgAddress(svg), download: name }).click();
}
