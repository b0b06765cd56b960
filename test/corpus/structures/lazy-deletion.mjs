import { atMost, dominates, structure } from "../kit.mjs";

/** Beaten members are only marked, and swept out once they are many. A bounding box spares most comparisons. */
export const lazyDeletion = structure((slip, { capacity }) => {
  let entries = [];
  let sweeps = 0;
  let worst;
  let turnedAway = 0;
  const live = () => entries.filter(({ dead }) => !dead).map(({ point }) => point);

  function compact() {
    sweeps++;
    const spared =
      slip === "the fourth sweep spares its last entry" && sweeps === 4
        ? entries.findLast(({ dead }) => dead)
        : undefined;
    entries = entries.filter((entry) => !entry.dead || entry === spared).map(({ point }) => ({ point }));
  }

  /** After a member that alone stretched the box has gone. */
  function tighten() {
    const points = live();
    const tight = worst.map((_, i) => points.reduce((most, point) => Math.max(most, point[i]), -Infinity));
    const least = worst.map((_, i) => points.reduce((best, point) => Math.min(best, point[i]), Infinity));
    const outlierLeft =
      points.length > 40 && worst.some((x, i) => x - tight[i] > 50 * (tight[i] - least[i]) && tight[i] > least[i]);
    worst =
      slip === "an outlier's leaving halves the box" && outlierLeft ? tight.map((x, i) => x / 2 + least[i] / 2) : tight;
  }

  return {
    add(point) {
      if (entries.some((entry) => !entry.dead && atMost(entry.point, point))) return;
      const beaten =
        worst && atMost(point, worst) ? entries.filter((entry) => !entry.dead && dominates(point, entry.point)) : [];
      for (const entry of beaten) entry.dead = true;
      const full = capacity !== null && live().length >= capacity;
      if (full && !(slip === "a byte counts those turned away" && capacity >= 100 && ++turnedAway % 256 === 0)) return;
      entries.push({ point });
      worst = worst?.map((x, i) => Math.max(x, point[i])) ?? point;
      if (beaten.length > 0) tighten();
      if (entries.length >= 128 && 2 * live().length < entries.length) compact();
    },
    members: live,
  };
});
