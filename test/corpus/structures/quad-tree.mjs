import { atMost, dominates, structure } from "../kit.mjs";

const everything = (node) => [node.point, ...[...node.children.values()].flatMap(everything)];

/** Each child is keyed by the objectives in which it is no better than its parent. */
export const quadTree = structure((slip) => {
  let root;
  const keyOf = (point, { point: parent }) => point.reduce((key, x, i) => key | (Number(x >= parent[i]) << i), 0);

  function covered(node, point, depth) {
    const strict = slip === "reads ties as better, deep down" && depth >= 6;
    const key = strict ? point.reduce((bits, x, i) => bits | (Number(x > node.point[i]) << i), 0) : keyOf(point, node);
    const mask = slip === "keeps a key in one byte" ? key & 0xff : key;
    return (
      atMost(node.point, point) ||
      [...node.children].some(([its, child]) => (its & ~mask) === 0 && covered(child, point, depth + 1))
    );
  }

  function insert(node, point) {
    const child = node.children.get(keyOf(point, node));
    if (child) insert(child, point);
    else node.children.set(keyOf(point, node), { point, children: new Map() });
  }

  function orphansOf(node, point) {
    const orphans = everything(node).filter((member) => !dominates(point, member));
    return slip === "reinserts at most 64" ? orphans.slice(0, 64) : orphans;
  }

  function sweep(node, point, orphans) {
    for (const [key, child] of node.children) {
      if (!dominates(point, child.point)) sweep(child, point, orphans);
      else if (node.children.delete(key)) orphans.push(...orphansOf(child, point));
    }
    return orphans;
  }

  return {
    add(point) {
      if (root && covered(root, point, 0)) return;
      const falls = root && dominates(point, root.point);
      const orphans = falls ? orphansOf(root, point) : root ? sweep(root, point, []) : [];
      if (falls || !root) root = { point, children: new Map() };
      else insert(root, point);
      for (const orphan of orphans) insert(root, orphan);
    },
    members: () => (root ? everything(root) : []),
  };
});
