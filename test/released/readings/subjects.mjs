export function skyline(rows) {
  return rows.filter((p) => !rows.some((q) => q.price < p.price && q.rating > p.rating));
}
