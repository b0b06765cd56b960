import { dominates } from "../kit.mjs";

const SMALL = 48;
const lexically = (a, b) => a.map((x, i) => x - b[i]).find(Boolean) ?? 0;
const bruteForce = (points, by = points) => points.filter((point) => !by.some((other) => dominates(other, point)));

/** A filter after Kung, Luccio and Preparata: the better half by the first objective thins the worse half. */
export function divideAndConquer(slip) {
  /** Those of `worse` that none of `better` dominates, found by cutting both at a median. */
  function unbeaten(worse, better, axis) {
    if (worse.length === 0 || worse.length + better.length <= SMALL || axis >= worse[0].length)
      return bruteForce(worse, better);
    const values = [...worse, ...better].map((point) => point[axis]).toSorted((a, b) => a - b);
    const median = values[(values.length - 1) >> 1];
    if (median === values.at(-1)) {
      const constant = median === values[0];
      return slip === "a constant objective ends the comparison" && constant
        ? worse
        : unbeaten(worse, better, axis + 1);
    }
    const low = (point) => point[axis] <= median;
    const lowBetter = better.filter(
      slip === "ties at the median go up on one side" && values.filter((x) => x === median).length > 8
        ? (point) => point[axis] < median
        : low,
    );
    const high = unbeaten(
      worse.filter((point) => !low(point)),
      better.filter((point) => !low(point)),
      axis,
    );
    return [...unbeaten(worse.filter(low), lowBetter, axis), ...unbeaten(high, better.filter(low), axis + 1)];
  }

  function front(sorted, depth) {
    if (sorted.length <= SMALL) return bruteForce(sorted);
    const half = sorted.length >> 1;
    const skip = slip === "an odd half loses its middle, deep down" && depth >= 3 ? sorted.length % 2 : 0;
    const better = front(sorted.slice(0, half), depth + 1);
    return [...better, ...unbeaten(front(sorted.slice(half + skip), depth + 1), better, 1)];
  }

  return (points) =>
    front(points.toSorted(slip === "sorts by the first objective alone" ? (a, b) => a[0] - b[0] : lexically), 0);
}
