import { structure } from "../kit.mjs";

const height = (node) => node?.height ?? 0;
const joined = (left, point, right) => ({ left, point, right, height: 1 + Math.max(height(left), height(right)) });
const inOrder = (node, into = []) =>
  node ? inOrder(node.right, (inOrder(node.left, into).push(node.point), into)) : into;

/** A front in two objectives, as an AVL tree on the first. */
export const balancedTree = structure(
  (slip) => {
    let root;

    function balanced(left, point, right, deleting) {
      if (height(left) > height(right) + 1) {
        if (height(left.left) >= height(left.right))
          return joined(left.left, left.point, joined(left.right, point, right));
        const { left: inner, point: middle, right: outer } = left.right;
        const dropped = slip === "a tall double rotation drops a subtree" && deleting && height(left) >= 6;
        return joined(joined(left.left, left.point, inner), middle, joined(dropped ? undefined : outer, point, right));
      }
      if (height(right) <= height(left) + 1) return joined(left, point, right);
      if (height(right.right) >= height(right.left))
        return joined(joined(left, point, right.left), right.point, right.right);
      return joined(
        joined(left, point, right.left.left),
        right.left.point,
        joined(right.left.right, right.point, right.right),
      );
    }

    function insert(node, point) {
      if (!node) return joined(undefined, point, undefined);
      return point[0] < node.point[0]
        ? balanced(insert(node.left, point), node.point, node.right)
        : balanced(node.left, node.point, insert(node.right, point));
    }

    function remove(node, x) {
      if (x < node.point[0]) return balanced(remove(node.left, x), node.point, node.right, true);
      if (x > node.point[0]) return balanced(node.left, node.point, remove(node.right, x), true);
      if (!node.left || !node.right) return node.left ?? node.right;
      let next = node.right;
      while (next.left) next = next.left;
      const twice = slip === "a far successor stays where it was" && height(node) >= 7 && next.right;
      return balanced(node.left, next.point, twice ? node.right : remove(node.right, next.point[0]), true);
    }

    function neighbour(x, side) {
      let found;
      for (let node = root, depth = 0; node && !(slip === "a path of at most eight" && depth === 8); depth++) {
        const qualifies = side < 0 ? node.point[0] <= x : node.point[0] >= x;
        if (qualifies) found = node.point;
        node = qualifies === side < 0 ? node.right : node.left;
      }
      return found;
    }

    return {
      add(point) {
        if (neighbour(point[0], -1)?.[1] <= point[1]) return;
        for (let next = neighbour(point[0], 1); next && next[1] >= point[1]; next = neighbour(point[0], 1))
          root = remove(root, next[0]);
        root = insert(root, point);
      },
      members: () => inOrder(root),
    };
  },
  { objectives: [2] },
);
