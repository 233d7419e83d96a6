import type { TreeNode } from '../../src/workbench/protocol';
import { drawing, svg, textWidth } from '../dom';
import { toSource } from '../widgets';

const LEVEL = 56;
const BOX = 20;
const PADDING = 4;
const GAP = 5;
const MARGIN = 8;

interface Extent {
  readonly left: number;
  readonly right: number;
}

interface Placed {
  readonly node: TreeNode;
  readonly children: Placed[];
  readonly depth: number;
  readonly width: number;
  /** How far the subtree reaches from its root, level by level. */
  outline: Extent[];
  /** Measured from the parent until the layout's last pass. */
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
  const right = placed.reduce((most, { x, width }) => Math.max(most, x + width / 2), 0);
  return drawing(label, Math.ceil(right) + MARGIN, height, edges, boxes);
}

/** The list is in preorder, so a pass forwards goes down the tree and a pass backwards goes up. */
function layOut(nodes: readonly TreeNode[]): Placed[] {
  const placed: Placed[] = [];
  for (const node of nodes) {
    const parent = placed[node.parent];
    const width = textWidth(node.label) + 2 * PADDING;
    const each = { node, children: [], depth: parent ? parent.depth + 1 : 0, width, outline: [], x: 0 };
    parent?.children.push(each);
    placed.push(each);
  }
  placed.toReversed().forEach(pack);
  for (const each of placed) {
    each.x += placed[each.node.parent]?.x ?? MARGIN - Math.min(...each.outline.map(({ left }) => left));
  }
  return placed;
}

/** Sets the children as close as their outlines allow, centred under their parent. */
function pack(parent: Placed): void {
  const below: Extent[] = [];
  for (const child of parent.children) {
    child.x = child.outline.reduce(
      (x, { left }, level) => Math.max(x, (below[level]?.right ?? -Infinity) + GAP - left),
      0,
    );
    child.outline.forEach(({ left, right }, level) => {
      below[level] = { left: below[level]?.left ?? child.x + left, right: child.x + right };
    });
    child.outline = [];
  }
  const middle = (parent.children.at(-1)?.x ?? 0) / 2;
  for (const child of parent.children) {
    child.x -= middle;
  }
  parent.outline = [
    { left: -parent.width / 2, right: parent.width / 2 },
    ...below.map(({ left, right }) => ({ left: left - middle, right: right - middle })),
  ];
}
