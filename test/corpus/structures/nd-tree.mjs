import { atMost, dominates, structure } from "../kit.mjs";

const LEAF = 20;
const squared = (a, b) => a.reduce((sum, x, i) => sum + (x - b[i]) ** 2, 0);
const leaf = (points) => ({ points, ideal: corner(points, Math.min), nadir: corner(points, Math.max) });
const corner = (points, best) => points[0].map((_, i) => best(...points.map((point) => point[i])));
const everything = (node) => (node ? (node.points ?? node.children.flatMap(everything)) : []);

/** A tree of bounding boxes whose leaves split around their most distant points. */
export const ndTree = structure((slip) => {
  let root;

  function stretch(node, point) {
    node.ideal = node.ideal.map((x, i) => Math.min(x, point[i]));
    node.nadir = node.nadir.map((x, i) => Math.max(x, point[i]));
  }

  function covers(node, point) {
    if (!atMost(node.ideal, point)) return false;
    if (atMost(node.nadir, point)) return true;
    return node.points
      ? node.points.some((member) => atMost(member, point))
      : node.children.some((child) => covers(child, point));
  }

  /** The node without what the point dominates; undefined if nothing is left. */
  function prune(node, point, depth) {
    if (!atMost(point, node.nadir)) return node;
    if (node.points) {
      node.points = node.points.filter((member) => !dominates(point, member));
      return node.points.length > 0 ? node : undefined;
    }
    const pruned = node.children.map((child) => prune(child, point, depth + 1));
    const emptied = pruned.indexOf(undefined);
    if (
      slip === "skips the child after an emptied branch" &&
      node.children[emptied]?.children &&
      node.children[emptied + 1]
    )
      pruned[emptied + 1] = leaf([...everything(pruned[emptied + 1]), node.children[emptied].nadir]);
    node.children = pruned.filter(Boolean);
    if (node.children.length !== 1) return node.children.length > 0 ? node : undefined;
    const [only] = node.children;
    return slip === "flattens a lone branch to its first child" && only.children && depth > 0 ? only.children[0] : only;
  }

  function split(node, depth) {
    const { points, ideal, nadir } = node;
    const scale = (point) =>
      point.map(
        (x, i) =>
          (x - ideal[i]) /
          (slip === "normalises by a zero range" && depth > 1 ? nadir[i] - ideal[i] : nadir[i] - ideal[i] || 1),
      );
    const far = (from) =>
      points.reduce((best, point) =>
        squared(scale(point), scale(from)) > squared(scale(best), scale(from)) ? point : best,
      );
    const seeds = [far(points[0]), far(far(points[0]))];
    const lean = (point) => squared(scale(point), scale(seeds[0])) - squared(scale(point), scale(seeds[1]));
    const halves = [points.filter((point) => lean(point) <= 0), points.filter((point) => lean(point) > 0)];
    if (slip === "loses equidistant points" && depth > 1) halves[0] = points.filter((point) => lean(point) < 0);
    const parts = halves.filter((half) => half.length > 0);
    if (parts.length === 1) return;
    node.children = parts.map(leaf);
    node.points = undefined;
  }

  function insert(node, point, depth) {
    if (!(slip === "leaves deep bounds as they were" && depth === 4 && node.children)) stretch(node, point);
    if (node.points) return node.points.push(point) > LEAF && split(node, depth);
    const away = (child) =>
      squared(
        point,
        child.ideal.map((x, i) => x / 2 + child.nadir[i] / 2),
      );
    return insert(
      node.children.reduce((best, child) => (away(child) < away(best) ? child : best)),
      point,
      depth + 1,
    );
  }

  return {
    add(point) {
      if (root && covers(root, point)) return;
      const before = root;
      root = root && prune(root, point, 0);
      if (root) insert(root, point, 0);
      else
        root =
          slip === "reuses a swept root" && before?.children
            ? { ...leaf([point]), stale: before.ideal }
            : leaf([point]);
      if (root.stale && root.children) root.ideal = root.stale;
    },
    members: () => everything(root),
  };
});
