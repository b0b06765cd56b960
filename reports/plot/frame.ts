import { scaleLinear, scaleLog } from "d3-scale";
import { type Sense, showNumber } from "../../spec/vector.ts";
import { element, label, path, type Theme } from "./svg.ts";

export interface Axis {
  readonly name: string;
  readonly sense?: Sense;
  /** It starts at 0, and has whole numbers only. */
  readonly counts?: boolean;
  readonly fromZero?: boolean;
  readonly values: readonly number[];
  readonly logarithmic?: boolean;
}

export interface Scale {
  /** Anything beyond the axis, infinities too, lands on its end. */
  at(value: number): number;
  readonly domain: readonly number[];
  readonly ticks: readonly number[];
}

export function scaleFor({ values, logarithmic, counts, fromZero }: Axis, from: number, to: number): Scale {
  const shown = values.filter((x) => Number.isFinite(x) && (!logarithmic || x > 0));
  const [least, most] =
    shown.length > 0 ? [shown.reduce((a, b) => Math.min(a, b)), shown.reduce((a, b) => Math.max(a, b))] : [1, 1];
  const pad = logarithmic ? (most / least) ** 0.12 : Math.max(0.12 * most - 0.12 * least, Math.abs(most) * 1e-15);
  const padded = logarithmic
    ? [least / (pad > 1 ? pad : 2), most * (pad > 1 ? pad : 2)]
    : least < most
      ? [least - pad, most + pad]
      : [least - (Math.abs(least) || 1), most + (Math.abs(most) || 1)];
  const domain = (counts || fromZero ? [0, 1.05 * (most || 1)] : padded).map((x) =>
    Math.max(-8e307, Math.min(8e307, x)),
  );
  const scale = (logarithmic ? scaleLog() : scaleLinear()).domain(domain).range([from, to]).clamp(true);
  const ticks = scale.ticks(5).filter((tick) => !counts || Number.isInteger(tick));
  const every = Math.ceil(ticks.length / (ticks.some((tick) => showNumber(tick).length > 8) ? 3 : 9));
  return { at: (value) => scale(value) || from, domain, ticks: ticks.filter((_, k) => k % every === 0) };
}

export interface Area {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Two axes, each saying which way is better. */
export function frame(
  across: Axis,
  up: Axis,
  { left, top, width, height }: Area,
  theme: Theme,
): { x: Scale; y: Scale; svg: string } {
  const bottom = top + height;
  const x = scaleFor(across, left, left + width);
  const y = scaleFor(up, bottom, top);
  const faint = { fill: theme.faint, "font-size": 12 };
  const title = { fill: theme.ink, "text-anchor": "middle" };
  // Turned on its side, the same text points down for min and up for max.
  const caption = ({ name, sense, logarithmic }: Axis) => {
    const named = `${name}${logarithmic ? " (log scale)" : ""}`;
    if (!sense) return named;
    return sense === "min" ? `← better · ${named}` : `${named} · better →`;
  };
  const ticks = [
    ...x.ticks.map((tick) =>
      path([
        [x.at(tick), bottom],
        [x.at(tick), bottom + 5],
      ]),
    ),
    ...y.ticks.map((tick) =>
      path([
        [left - 5, y.at(tick)],
        [left, y.at(tick)],
      ]),
    ),
  ];
  const tickLabel = (tick: number) => {
    const text = showNumber(tick);
    return text.length > 7
      ? label(text, 0, 0, {
          ...faint,
          "text-anchor": "middle",
          transform: `translate(${left - 12} ${y.at(tick).toFixed(1)}) rotate(-90)`,
        })
      : label(text, left - 8, y.at(tick) + 4, { ...faint, "text-anchor": "end" });
  };
  const svg = [
    element("rect", { x: left, y: top, width, height, fill: "none", stroke: theme.faint }),
    element("path", { d: ticks.join(""), stroke: theme.faint }),
    ...x.ticks.map((tick) => label(showNumber(tick), x.at(tick), bottom + 19, { ...faint, "text-anchor": "middle" })),
    ...y.ticks.map(tickLabel),
    label(caption(across), left + width / 2, bottom + 40, title),
    label(caption(up), 0, 0, { ...title, transform: `translate(${left - 58} ${top + height / 2}) rotate(-90)` }),
  ].join("");
  return { x, y, svg };
}
