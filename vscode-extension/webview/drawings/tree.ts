import type { TreeNode } from '../../src/workbench/protocol';
import { drawing, svg, textWidth } from '../dom';
import { toSource } from '../widgets';

const LEVEL = 44;
const BOX = 20;
const PADDING = 4;
const GAP = 5;
const MARGIN = 8;

interface Placed {
  readonly node: TreeNode;
  readonly children: Placed[];
  readonly depth: number;
  readonly width: number;
  /** The band that the subtree has to itself. */
  left: number;
  span: number;
  x: number;
}

export function drawTree(label: string, nodes: readonly TreeNode[]): HTMLElement {
  const placed = layOut(nodes);
  const y = ({ depth }: Placed) => MARGIN + BOX / 2 + depth * LEVEL;
  const edges = placed.flatMap((parent) =>
    parent.children.map((child) =>
      svg('path', {
        d: `M${parent.x} ${y(parent) + BOX / 2}L${child.x} ${y(child) - BOX / 2}`,
        class: child.node.onPath ? 'marked' : undefined,
      }),
    ),
  );
  const boxes = placed.map((each) => {
    const { node, x, width } = each;
    const token = node.kind === 'token';
    const boxed = token || node.kind === 'rule' || node.kind === 'nonterminal';
    const group = svg(
      'g',
      { class: `${token ? 'terminal' : ''} ${node.onPath ? 'marked' : ''}` },
      boxed &&
        svg('rect', { x: x - width / 2, y: y(each) - BOX / 2, width, height: BOX, rx: token ? BOX / 2 : 2 }),
      svg('text', { x, y: y(each), class: 'middle' }, node.label),
    );
    return toSource(group, node.range);
  });
  const height = placed.reduce((lowest, each) => Math.max(lowest, y(each)), 0) + BOX / 2 + MARGIN;
  return drawing(label, (placed[0]?.span ?? 0) + 2 * MARGIN, height, edges, boxes);
}

/** The list is in preorder, so a pass forwards goes down the tree and a pass backwards goes up. */
function layOut(nodes: readonly TreeNode[]): Placed[] {
  const placed: Placed[] = [];
  for (const node of nodes) {
    const parent = placed[node.parent];
    const width = textWidth(node.label) + 2 * PADDING;
    const each = {
      node,
      children: [],
      depth: parent ? parent.depth + 1 : 0,
      width,
      left: MARGIN,
      span: 0,
      x: 0,
    };
    parent?.children.push(each);
    placed.push(each);
  }
  const below = ({ children }: Placed) => children.reduce((sum, child) => sum + child.span, 0);
  for (const each of placed.toReversed()) {
    each.span = Math.max(each.width + GAP, below(each));
  }
  for (const each of placed) {
    let left = each.left + (each.span - below(each)) / 2;
    for (const child of each.children) {
      child.left = left;
      left += child.span;
    }
  }
  for (const each of placed.toReversed()) {
    const [first, last] = [each.children[0], each.children.at(-1)];
    const wanted = first && last ? (first.x + last.x) / 2 : each.left + each.span / 2;
    const half = (each.width + GAP) / 2;
    each.x = Math.min(Math.max(wanted, each.left + half), each.left + each.span - half);
  }
  return placed;
}
