import { atMost, equal, type Vector } from "../../spec/vector.ts";
import type { Keyed, Store } from "./store.ts";

/** Visiting a node costs as much as comparing several keys. */
const LEAF_SIZE = 64;
/** A subtree is rebuilt when one child holds more than this share, which bounds the depth on sorted input. */
const BALANCE = 0.8;

class Node<T extends Keyed> {
  /** Null for a branch. */
  items: T[] | null = null;
  /** A leaf's keys end to end. Following a pointer to each key was most of the cost of a search. */
  keys: number[] = [];
  left!: Node<T>;
  right!: Node<T>;
  lower: number[] = [];
  upper: number[] = [];
  size = 0;
  axis = 0;
  split = 0.5;
}

/** A k-d tree with a bounding box on each node. A small one is one plain list. */
export class KdTree<T extends Keyed> implements Store<T> {
  private readonly root = new Node<T>();

  constructor() {
    this.root.items = [];
  }

  get size(): number {
    return this.root.size;
  }

  insert(item: T): void {
    const { root } = this;
    if (root.items === null) {
      insertBelow(root, item);
      return;
    }
    root.size++;
    addToLeaf(root, root.items, item);
  }

  remove(item: T): void {
    const { root } = this;
    if (root.items === null) removeBelow(root, item);
    else removeFromLeaf(root, root.items, item);
  }

  findAtMost(corner: Vector, accept?: (item: T) => boolean): T | undefined {
    return searchAtMost(this.root, corner, accept);
  }

  findAtLeast(corner: Vector, accept?: (item: T) => boolean): T | undefined {
    return searchAtLeast(this.root, corner, accept);
  }

  findEqual(key: Vector, except?: T): T | undefined {
    return searchEqual(this.root, key, except);
  }

  all(): T[] {
    return gather(this.root, []);
  }
}

/** `atMost` without a branch on each axis: which one fails is unpredictable, and a wrong guess costs more than all of them. */
function noneAbove(a: Vector, b: Vector): boolean {
  let above = 0;
  for (let axis = 0; axis < a.length; axis++) above |= +(a[axis] > b[axis]);
  return above === 0;
}

function searchAtMost<T extends Keyed>(node: Node<T>, corner: Vector, accept?: (item: T) => boolean): T | undefined {
  const { items, left, right } = node;
  if (items !== null) {
    const { keys } = node;
    const axes = corner.length;
    for (let i = items.length - 1; i >= 0; i--) {
      let above = 0;
      for (let axis = 0; axis < axes; axis++) above |= +(keys[i * axes + axis] > corner[axis]);
      if (above === 0 && (accept === undefined || accept(items[i]))) return items[i];
    }
    return undefined;
  }
  const near = corner[node.axis] < node.split ? left : right;
  const far = near === left ? right : left;
  const hit = noneAbove(near.lower, corner) ? searchAtMost(near, corner, accept) : undefined;
  return hit ?? (noneAbove(far.lower, corner) ? searchAtMost(far, corner, accept) : undefined);
}

function searchAtLeast<T extends Keyed>(node: Node<T>, corner: Vector, accept?: (item: T) => boolean): T | undefined {
  const { items, left, right } = node;
  if (items !== null) {
    const { keys } = node;
    const axes = corner.length;
    for (let i = 0; i < items.length; i++) {
      let under = 0;
      for (let axis = 0; axis < axes; axis++) under |= +(keys[i * axes + axis] < corner[axis]);
      if (under === 0 && (accept === undefined || accept(items[i]))) return items[i];
    }
    return undefined;
  }
  const hit = noneAbove(corner, left.upper) ? searchAtLeast(left, corner, accept) : undefined;
  return hit ?? (noneAbove(corner, right.upper) ? searchAtLeast(right, corner, accept) : undefined);
}

function holds<T extends Keyed>(node: Node<T>, key: Vector): boolean {
  return atMost(node.lower, key) && atMost(key, node.upper);
}

function searchEqual<T extends Keyed>(node: Node<T>, key: Vector, except?: T): T | undefined {
  const { items, left, right } = node;
  if (items !== null) return items.find((item) => item !== except && equal(item.key, key));
  const hit = holds(left, key) ? searchEqual(left, key, except) : undefined;
  return hit ?? (holds(right, key) ? searchEqual(right, key, except) : undefined);
}

function gather<T extends Keyed>(node: Node<T>, into: T[]): T[] {
  if (node.items === null) return gather(node.right, gather(node.left, into));
  for (const item of node.items) into.push(item);
  return into;
}

function stretch<T extends Keyed>({ lower, upper }: Node<T>, key: Vector): void {
  for (let i = 0; i < key.length; i++) {
    if (key[i] < lower[i]) lower[i] = key[i];
    if (key[i] > upper[i]) upper[i] = key[i];
  }
}

function fit<T extends Keyed>(node: Node<T>, items: readonly T[], from: number, to: number): void {
  node.lower = items[from].key.slice();
  node.upper = node.lower.slice();
  for (let i = from + 1; i < to; i++) stretch(node, items[i].key);
}

function insertBelow<T extends Keyed>(root: Node<T>, item: T): void {
  for (let node = root; ;) {
    stretch(node, item.key);
    node.size++;
    if (node.items !== null) return addToLeaf(node, node.items, item);
    const child = item.key[node.axis] < node.split ? node.left : node.right;
    if (child.size > BALANCE * node.size + LEAF_SIZE) return void build(node, gather(node, [item]), 0, node.size);
    node = child;
  }
}

function addToLeaf<T extends Keyed>(leaf: Node<T>, items: T[], item: T): void {
  if (items.push(item) > LEAF_SIZE) build(leaf, items, 0, items.length);
  else for (let axis = 0; axis < item.key.length; axis++) leaf.keys.push(item.key[axis]);
}

function removeFromLeaf<T extends Keyed>(leaf: Node<T>, items: T[], item: T): boolean {
  const at = items.indexOf(item);
  if (at < 0) return false;
  items[at] = items[--leaf.size];
  items.pop();
  const axes = item.key.length;
  for (let axis = axes - 1; axis >= 0; axis--) {
    leaf.keys[at * axes + axis] = leaf.keys[leaf.size * axes + axis];
    leaf.keys.pop();
  }
  return true;
}

function removeBelow<T extends Keyed>(node: Node<T>, item: T): boolean {
  const { items, left, right } = node;
  if (!holds(node, item.key)) return false;
  if (items !== null) {
    if (!removeFromLeaf(node, items, item)) return false;
    const onEdge = item.key.some((x, axis) => x === node.lower[axis] || x === node.upper[axis]);
    if (node.size > 0 && onEdge) fit(node, items, 0, node.size);
    return true;
  }
  if (!removeBelow(left, item) && !removeBelow(right, item)) return false;
  if (left.size === 0 || right.size === 0) {
    Object.assign(node, left.size === 0 ? right : left);
    return true;
  }
  node.size--;
  for (let i = 0; i < node.lower.length; i++) {
    node.lower[i] = Math.min(left.lower[i], right.lower[i]);
    node.upper[i] = Math.max(left.upper[i], right.upper[i]);
  }
  return true;
}

function build<T extends Keyed>(node: Node<T>, items: T[], from: number, to: number, parentAxis = node.axis): Node<T> {
  fit(node, items, from, to);
  node.size = to - from;
  // Axes take turns, which is indifferent to the scale of each objective; constant ones are skipped.
  const axes = node.lower.length;
  node.axis = (parentAxis + 1) % axes;
  for (let tries = 1; tries < axes && node.lower[node.axis] === node.upper[node.axis]; tries++)
    node.axis = (node.axis + 1) % axes;
  node.keys = [];
  if (node.size <= LEAF_SIZE) {
    node.items = [];
    for (let i = from; i < to; i++) addToLeaf(node, node.items, items[i]);
    return node;
  }
  const middle = (from + to) >>> 1;
  placeMedian(items, from, to - 1, middle, node.axis);
  node.items = null;
  node.split = items[middle].key[node.axis];
  node.left = build(new Node<T>(), items, from, middle, node.axis);
  node.right = build(new Node<T>(), items, middle, to, node.axis);
  return node;
}

/** Quickselect: afterwards nothing left of `middle` is greater on the axis, and nothing right of it is less. */
function placeMedian(items: Keyed[], first: number, last: number, middle: number, axis: number): void {
  while (first < last) {
    const pivot = items[middle].key[axis];
    let i = first;
    let j = last;
    while (i <= j) {
      while (items[i].key[axis] < pivot) i++;
      while (items[j].key[axis] > pivot) j--;
      if (i > j) break;
      const swapped = items[i];
      items[i++] = items[j];
      items[j--] = swapped;
    }
    if (j < middle) first = i;
    if (middle < i) last = j;
  }
}
