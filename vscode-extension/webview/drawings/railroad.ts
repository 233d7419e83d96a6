import type { Alternative, SymbolRef } from '../../src/workbench/protocol';
import { activate, drawing, svg, textWidth } from '../dom';
import { toSource } from '../widgets';

const ROW = 34;
const BOX = 22;
const BEND = 9;
const GAP = 12;
const TOP = 22;
/** Where the tracks part, to the right of the rules' numbers. */
const FORK = 84;

/** One track for each alternative. `current` is the number of the rule under the cursor. */
export function drawRailroad(
  name: string,
  alternatives: readonly Alternative[],
  current: number | undefined,
  open: (symbol: SymbolRef) => void,
): HTMLElement {
  const tracks = alternatives.map((alternative, row) => track(alternative, TOP + row * ROW, open));
  const join = Math.max(FORK + 3 * BEND, ...tracks.map(({ end }) => end)) + BEND;
  const width = join + 30;
  const rows = alternatives.map(({ rule, conflict }, row) => {
    const y = TOP + row * ROW;
    const d =
      row === 0
        ? `M${FORK - 20} ${y - 6}v12m0 -6H${width - 10}m0 -6v12`
        : `M${FORK - BEND} ${TOP}q${BEND} 0 ${BEND} ${BEND}V${y - BEND}q0 ${BEND} ${BEND} ${BEND}` +
          `H${join - BEND}q${BEND} 0 ${BEND} ${-BEND}V${TOP + BEND}q0 ${-BEND} ${BEND} ${-BEND}`;
    return [
      rule.number === current &&
        svg('rect', { class: 'band current', x: 2, y: y - BOX / 2, width: FORK - 26, height: BOX }),
      svg('path', { d }),
      conflict && svg('path', { class: 'marked', d: `M${FORK + BEND} ${y}H${join - BEND}` }),
      toSource(svg('text', { x: 6, y }, svg('title', {}, rule.text), `#${rule.number}`), rule.range),
      tracks[row]?.boxes,
    ];
  });
  return drawing(`Railroad diagram of ${name}`, width, 2 * TOP + (alternatives.length - 1) * ROW, rows);
}

function track({ symbols, length }: Alternative, y: number, open: (symbol: SymbolRef) => void) {
  let end = FORK + BEND + GAP;
  const box = (text: string, token: boolean) => {
    const width = textWidth(text) + 16;
    const x = end;
    end += width + GAP;
    return svg(
      'g',
      { class: token ? 'terminal' : undefined },
      svg('rect', { x, y: y - BOX / 2, width, height: BOX, rx: token ? BOX / 2 : 2 }),
      svg('text', { x: x + width / 2, y, class: 'middle' }, text),
    );
  };
  const boxes = symbols.map((symbol) =>
    symbol.token
      ? toSource(box(symbol.name, true), symbol.range)
      : activate(box(symbol.name, false), () => {
          open(symbol);
        }),
  );
  if (length > symbols.length) {
    boxes.push(box(`… ${length - symbols.length} more`, false));
  }
  return { boxes, end };
}
