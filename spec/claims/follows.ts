import { type Algorithm, frontLists, type Variant } from "../algorithm.ts";
import { NSGA2 } from "../algorithms/nsga2.ts";
import { SPEA2 } from "../algorithms/spea2.ts";
import type { Config } from "../case.ts";
import { type Claim, defineClaim, type Departure, type Witness } from "../claim.ts";
import { type Cut, cutOf, fits, inOrder, mayBeCut } from "../cut.ts";
import { Order } from "../order.ts";
import { poolOf } from "../pool.ts";
import { keptAfterAll, notHeld } from "../remedy.ts";
import { showNumber, showVector } from "../vector.ts";

const MOST_ROWS = 30;

/** Those that the subject is held to. Where none is known, any will do. */
export function variantsFor(
  id: string,
  { variants }: Algorithm,
  { follows }: Pick<Config, "follows">,
): readonly Variant[] {
  const known = variants.filter((variant) => follows?.variants?.[id]?.includes(variant.id));
  return known.length > 0 ? known : variants;
}

/** The points are one that the algorithm keeps and the subject does not, and then one the other way round. */
export function departureFrom(id: string, algorithm: Algorithm, config: Config, given: Cut): Witness | undefined {
  const cut = inOrder(given);
  const variants = variantsFor(id, algorithm, config);
  if (variants.some((variant) => fits(variant, cut))) return undefined;
  const order = new Order(config.sense);
  const { kept, measure, values } = variants[0].run(cut.pool, cut.capacity);
  const rows = frontLists(cut.pool).flatMap((positions, front) =>
    positions.map((k) => ({
      point: order.minimised(cut.pool[k]),
      front,
      value: values.get(k),
      expected: kept.has(k),
      kept: cut.kept.has(k),
    })),
  );
  const differing = [true, false].flatMap(
    (expected) => rows.find((row) => row.expected === expected && row.kept !== expected) ?? [],
  );
  const departure = {
    variant: variants[0].words,
    isOnlyVariant: variants.length < algorithm.variants.length,
    measure,
    rows,
  };
  return { points: differing.map(({ point }) => point), departure };
}

function tableOf(title: string, { measure, rows }: Departure): string[] {
  const mark = (keeps: boolean) => (keeps ? "keeps" : "drops");
  const cells = [
    ["point", "front", measure, title, "it"],
    ...rows
      .slice(0, MOST_ROWS)
      .map(({ point, front, value, expected, kept }) => [
        showVector(point),
        String(front + 1),
        value === undefined ? "" : showNumber(Number(value.toPrecision(4))),
        mark(expected),
        mark(kept) + (kept === expected ? "" : "  ←"),
      ]),
  ];
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  return cells.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd());
}

function explain({ title }: Algorithm, { departure }: Witness): string {
  if (!departure) return `It does not keep what ${title} keeps.`;
  const { rows, variant, isOnlyVariant } = departure;
  const [missing, extra] = [true, false].map((expected) =>
    rows.find((row) => row.expected === expected && row.kept !== expected),
  );
  const differences = [
    missing && `left out ${showVector(missing.point)}, which ${title} keeps`,
    extra && `kept ${showVector(extra.point)}, which ${title} leaves out`,
  ];
  const others = isOnlyVariant
    ? "That is the variant that it must follow."
    : "No other variant or tie-break gives its answer.";
  return [
    `It ${differences.filter(Boolean).join(", and ")}.`,
    ...tableOf(title, departure),
    `The table is for ${variant}. ${others}`,
  ].join("\n");
}

function claimToFollow(id: string, algorithm: Algorithm, source: string): Claim & { readonly algorithm: Algorithm } {
  const claim = defineClaim({
    id,
    statement: `on plain input without ties, it keeps the same points as one variant of ${algorithm.title}`,
    source,
    needs: "capacity",
    evidence: "live archive",
    surveyed: "never",
    testedBy: () => ["cuts without ties"],
    violation(state) {
      const { config, offered, members } = state;
      const pool = poolOf(state);
      const cut = mayBeCut(config, pool.length, offered.length) ? cutOf(config, pool, members) : undefined;
      return cut && departureFrom(id, algorithm, config, cut);
    },
    explain: (witness) => explain(algorithm, witness),
    remedies: ({ departure }, state) =>
      (departure?.rows ?? []).flatMap(({ point, expected, kept }) =>
        expected === kept ? [] : kept ? [notHeld(point)] : keptAfterAll(point, state),
      ),
  });
  return { ...claim, algorithm };
}

export const followsNsga2 = claimToFollow("follows-nsga2", NSGA2, "Deb, Pratap, Agarwal and Meyarivan (2002)");
export const followsSpea2 = claimToFollow("follows-spea2", SPEA2, "Zitzler, Laumanns and Thiele (2001)");
export const FOLLOWS = [followsNsga2, followsSpea2];

export function isFollowsClaim(id: string): boolean {
  return FOLLOWS.some((claim) => claim.id === id);
}
