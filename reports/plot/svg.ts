import { escapeMarkup } from "../escape.ts";

/** Marks differ in shape as well, and the hues are Okabe and Ito's, which stay apart for colour-blind readers. */
export const THEMES = {
  light: {
    paper: "#ffffff",
    ink: "#1c2127",
    faint: "#5d6772",
    grid: "#d5dae0",
    past: "#8d97a3",
    member: "#0072b2",
    newcomer: "#009e73",
    alarm: "#d55e00",
    other: "#e69f00",
  },
  dark: {
    paper: "#15191e",
    ink: "#e8ebee",
    faint: "#a0a9b4",
    grid: "#39414b",
    past: "#7d8894",
    member: "#56b4e9",
    newcomer: "#2fd0a2",
    alarm: "#ff8a3d",
    other: "#f0e442",
  },
};
export type Theme = typeof THEMES.light;

export type Attributes = Record<string, string | number>;

export function element(name: string, attributes: Attributes, inner = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escapeMarkup(value)}"`,
  );
  return `<${name}${written.join("")}${inner ? `>${inner}</${name}>` : "/>"}`;
}

export function label(text: string, x: number, y: number, attributes: Attributes): string {
  return element("text", { x, y, ...attributes }, escapeMarkup(text));
}

export function path(points: readonly (readonly number[])[], closed = false): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}${closed ? "Z" : ""}`;
}

export function picture(width: number, height: number, title: string, theme: Theme, parts: readonly string[]): string {
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    role: "img",
    "font-family": "system-ui, sans-serif",
    "font-size": 13,
  };
  return element(
    "svg",
    frame,
    element("title", {}, escapeMarkup(title)) + element("rect", { width, height, fill: theme.paper }) + parts.join(""),
  );
}

export type Shape = "dot" | "disc" | "diamond" | "square" | "cross" | "ring";

export interface Style {
  readonly name: string;
  readonly shape: Shape;
  readonly colour: string;
}

export function mark({ shape, colour }: Style, x: number, y: number): string {
  const outline = { fill: "none", stroke: colour, "stroke-width": 2 };
  switch (shape) {
    case "dot":
      return element("circle", { cx: x, cy: y, r: 2.5, fill: colour });
    case "disc":
      return element("circle", { cx: x, cy: y, r: 5, fill: colour });
    case "ring":
      return element("circle", { cx: x, cy: y, r: 13, ...outline });
    case "square":
      return element("rect", { x: x - 5, y: y - 5, width: 10, height: 10, ...outline });
    case "diamond":
      return element("path", {
        d: path(
          [
            [x, y - 9],
            [x + 9, y],
            [x, y + 9],
            [x - 9, y],
          ],
          true,
        ),
        ...outline,
      });
    default:
      return element("path", {
        d:
          path([
            [x - 5, y - 5],
            [x + 5, y + 5],
          ]) +
          path([
            [x - 5, y + 5],
            [x + 5, y - 5],
          ]),
        ...outline,
      });
  }
}

/** One row of keys, from the left. */
export function legend(styles: readonly Style[], x: number, y: number, theme: Theme): string {
  let left = x;
  const keys = styles.map((style) => {
    const key =
      mark(style, left + 8, y) +
      label(style.name, left + (style.shape === "ring" ? 27 : 21), y + 4, { fill: theme.faint });
    left += 52 + 7.2 * style.name.length;
    return key;
  });
  return keys.join("");
}

/** Lines of at most `width` characters, where the words allow. */
export function wrapped(text: string, width: number): string[] {
  return text.match(new RegExp(String.raw`\S.{0,${width - 1}}(?=\s|$)|\S+`, "g")) ?? [];
}
