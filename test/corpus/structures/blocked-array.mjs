import { atMost, dominates, structure } from "../kit.mjs";

const BLOCK = 32;

/** Members sorted by the first objective, in blocks that each know their first and last key. */
export const blockedArray = structure((slip) => {
  let blocks = [];
  const block = (points) => ({ points, first: points[0][0], last: points.at(-1)[0] });

  function isCovered(point) {
    // Every block that starts at or before the point may hold one that is as good.
    const earlier = blocks.filter(({ first }) => first <= point[0]);
    const equalRun = earlier.findIndex(({ first, last }) => first === point[0] && last === point[0]);
    const searched =
      slip === "stops at the first block of equal keys" && equalRun >= 0 ? earlier.slice(0, equalRun + 1) : earlier;
    return searched.some(({ points }) => points.some((member) => atMost(member, point)));
  }

  function sweep(point) {
    let emptied = 0;
    const swept = blocks.flatMap((one) => {
      const tooFar = slip === "gives up after two empty blocks" && emptied === 2;
      const points =
        one.last < point[0] || tooFar ? one.points : one.points.filter((member) => !dominates(point, member));
      if (points.length === 0) emptied++;
      return points.length > 0 ? [{ ...block(points), shrunk: points.length < one.points.length }] : [];
    });
    const thin = swept.findIndex(
      (one, k) => k > 0 && one.shrunk && one.points.length + swept[k - 1].points.length <= BLOCK / 2,
    );
    if (thin > 0) {
      const merged = block([...swept[thin - 1].points, ...swept[thin].points]);
      swept.splice(
        thin - 1,
        2,
        slip === "a merged block keeps the later start" && swept.length > 2
          ? { ...merged, first: swept[thin].first, fixed: true }
          : merged,
      );
    }
    return swept.map((one) => blocks.find((old) => old.fixed && old.points[0] === one.points[0] && !one.shrunk) ?? one);
  }

  return {
    add(point) {
      if (isCovered(point)) return;
      blocks = sweep(point);
      const at = Math.max(
        0,
        blocks.findLastIndex(({ first }) => first <= point[0]),
      );
      const points = [...(blocks[at]?.points ?? []), point].toSorted((a, b) => a[0] - b[0]);
      const half = points.length >> 1;
      const overlap = slip === "the eighth split shares a member" && blocks.length === 8 ? 1 : 0;
      blocks.splice(
        at,
        1,
        ...(points.length > BLOCK
          ? [block(points.slice(0, half + overlap)), block(points.slice(half))]
          : [block(points)]),
      );
    },
    members: () => blocks.flatMap(({ points }) => points),
  };
});
