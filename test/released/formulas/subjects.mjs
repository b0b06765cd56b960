export function hypervolume(points, reference) {
  let [area, top] = [0, reference[1]];
  for (const [x, y] of points.toSorted((a, b) => a[0] - b[0])) {
    area += (reference[0] - x) * (top - y);
    top = y;
  }
  return area;
}

export const compare = (a, b) => Number(b.every((x, i) => x <= a[i])) - Number(a.every((x, i) => x <= b[i]));
