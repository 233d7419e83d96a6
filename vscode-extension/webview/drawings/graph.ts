import { Graph, layout } from '@dagrejs/dagre';
import type { Automaton, Edge, State } from '../../src/workbench/protocol';
import { activate, drawing, svg, textWidth } from '../dom';
import { count, toSource } from '../widgets';

const LINE = 16;
const PADDING = 6;
const MOST_ITEMS = 4;
const MOST_CHARACTERS = 40;

interface Point {
  x: number;
  y: number;
}

/** A size, to which the layout adds a centre and, for an edge, a route. */
interface Shape extends Partial<Point> {
  width: number;
  height: number;
  points?: Point[];
}

/** With `terse`, the states other than the focus show only their numbers. */
export function drawGraph(
  { states, edges, focus, whole }: Automaton,
  terse: boolean,
  open: (state: State) => void,
): HTMLElement {
  const graph = new Graph({ multigraph: true });
  const frame = {
    // The panel is tall and narrow. A whole graph is deep, and a neighbourhood is broad.
    rankdir: whole ? ('TB' as const) : ('LR' as const),
    nodesep: whole ? 14 : 4,
    edgesep: 8,
    ranksep: 30,
    marginx: 12,
    marginy: 12,
    width: 0,
    height: 0,
  };
  graph.setGraph(frame);
  const nodes = states.map((state) => {
    const lines = terse && state.number !== focus ? [String(state.number)] : linesOf(state);
    const shape: Shape = {
      width: Math.max(...lines.map(textWidth)) + 2 * PADDING,
      height: lines.length * LINE + PADDING,
    };
    graph.setNode(String(state.number), shape);
    return { state, lines, shape };
  });
  const arrows = edges.map((edge, index) => {
    const shape = { width: textWidth(edge.symbol.name), height: LINE, labelpos: 'c' as const };
    graph.setEdge(String(edge.from), String(edge.to), shape, String(index));
    return { edge, shape };
  });
  layout(graph);
  const head = svg(
    'marker',
    {
      id: 'arrow',
      markerUnits: 'userSpaceOnUse',
      markerWidth: 8,
      markerHeight: 8,
      refX: 8,
      refY: 4,
      orient: 'auto',
    },
    svg('path', { d: 'M0 1L8 4L0 7z' }),
  );
  return drawing(
    'The states and their transitions',
    Math.ceil(frame.width),
    Math.ceil(frame.height),
    head,
    arrows.map(({ edge, shape }) => route(edge, shape)),
    nodes.map(({ state, lines, shape }) =>
      activate(box(state, lines, shape, state.number === focus), () => {
        open(state);
      }),
    ),
    arrows.map(({ edge, shape }) => caption(edge, shape)),
  );
}

function linesOf({ number, items, accepts, conflicts }: State): string[] {
  const kernel = items.filter((item) => item.kernel);
  return [
    `State ${number}${accepts ? ', accepts' : ''}${conflicts > 0 ? `, ${count(conflicts, 'conflict')}` : ''}`,
    ...kernel.slice(0, MOST_ITEMS).map(({ text }) => aroundDot(text)),
    ...(kernel.length > MOST_ITEMS ? ['…'] : []),
  ];
}

/** Shortens a long item at its ends, since what matters stands beside the dot. */
function aroundDot(item: string): string {
  const start = Math.max(0, Math.min(item.indexOf('•') - MOST_CHARACTERS / 2, item.length - MOST_CHARACTERS));
  const end = start + MOST_CHARACTERS;
  return `${start > 0 ? '…' : ''}${item.slice(start, end)}${end < item.length ? '…' : ''}`;
}

function box(state: State, lines: readonly string[], { x = 0, y = 0, width, height }: Shape, focus: boolean) {
  return svg(
    'g',
    { class: 'state', transform: `translate(${x - width / 2} ${y - height / 2})` },
    svg('title', {}, state.items.map(({ text }) => text).join('\n')),
    svg('rect', {
      width,
      height,
      rx: 4,
      class: `${focus ? 'current' : ''} ${state.conflicts > 0 ? 'conflict' : ''}`,
    }),
    lines.map((line, index) =>
      svg(
        'text',
        { x: PADDING, y: PADDING / 2 + (index + 0.5) * LINE, class: index > 0 ? 'item' : undefined },
        line,
      ),
    ),
  );
}

/** A line through the route's points, with its corners rounded. */
function route({ conflict }: Edge, { points = [] }: Shape) {
  const d = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    return index === 0
      ? `M${x} ${y}`
      : next
        ? `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`
        : `L${x} ${y}`;
  });
  return svg('path', { d: d.join(''), 'marker-end': 'url(#arrow)', class: conflict ? 'marked' : undefined });
}

function caption({ symbol }: Edge, { x, y }: Shape) {
  return toSource(svg('text', { x, y, class: 'middle caption' }, symbol.name), symbol.range);
}
