import { methodName } from '../../src/workbench/methods';
import type { Action, Answer, Cell, Cursor, Row, RuleRef, Table } from '../../src/workbench/protocol';
import { html, type Child } from '../dom';
import { View, type Links } from '../view';
import { button, centre, code, controls, link, note, pager, stateField, symbol, toSource } from '../widgets';

const ROWS = 25;
const COLUMNS = 60;

export class TablesView extends View<'table'> {
  private readonly goTo = controls(
    stateField((state) => {
      this.jump(state);
    }),
  );
  /** The row that the cursor, a link or a typed number asked for. */
  private row: number | undefined;
  private scrollToRow = false;

  constructor(links: Links) {
    super('table', { count: ROWS, columnCount: COLUMNS }, links);
    this.controls.append(this.goTo);
  }

  override follow({ row }: Cursor): boolean {
    const moved = row !== undefined && row !== this.row;
    if (moved) {
      this.aim(row);
    }
    return moved;
  }

  protected render({ data, method }: Answer<'table'>): Child {
    const { rows, columns, nextConflict, previousConflict } = data;
    const lr = data.kind === 'lr';
    this.goTo.hidden = !lr;
    const toConflict = (text: string, row: number | undefined) =>
      row !== undefined &&
      button(text, () => {
        this.aim(row);
        this.show({ from: row, showConflict: true });
      });
    return [
      controls(
        pager(
          lr ? 'states' : 'rows',
          rows,
          ROWS,
          (from) => {
            this.show({ from, columnsFrom: 0, showConflict: false });
          },
          lr ? 0 : 1,
        ),
        pager('columns', columns, COLUMNS, (columnsFrom) => {
          this.show({ columnsFrom, showConflict: false });
        }),
        rows.total > ROWS && [
          toConflict('Previous conflict', previousConflict),
          toConflict('Next conflict', nextConflict),
        ],
      ),
      this.row !== undefined &&
        this.row >= rows.total &&
        html('p', { class: 'error', role: 'alert' }, `The last row is ${rows.total - 1}.`),
      html(
        'div',
        { class: 'scroll tall', tabindex: 0 },
        html(
          'table',
          { class: 'grid code' },
          head(data),
          html(
            'tbody',
            {},
            rows.items.map((row, index) => this.line(row, rows.from + index, data)),
          ),
        ),
      ),
      note(
        `${methodName(method)}. `,
        lr && 's4 shifts to state 4, r2 reduces by rule 2, and * marks what precedence decided. ',
        'In a ',
        html('span', { class: 'chip conflict' }, 'conflict'),
        ' the first action is taken. Columns that are empty in these rows are left out.',
      ),
    ];
  }

  protected override rendered(): void {
    if (this.scrollToRow) {
      centre(this.content.querySelector('.current .conflict') ?? this.content.querySelector('.current td'));
    }
    this.scrollToRow = false;
  }

  private aim(row: number): void {
    this.row = row;
    this.scrollToRow = true;
    this.params = { ...this.params, from: row - (row % ROWS), columnsFrom: 0, showConflict: false };
  }

  private jump(row: number): void {
    this.aim(row);
    this.refresh();
  }

  private line({ label, range, cells }: Row, index: number, table: Table): Child {
    const filled = new Map(cells.map((cell) => [cell.column, cell]));
    return html(
      'tr',
      { class: index === this.row ? 'current' : undefined },
      html('th', { scope: 'row' }, code(label, range)),
      table.columns.items.map((_, column) => this.cell(filled.get(column), table)),
    );
  }

  private cell(cell: Cell | undefined, { kind, rules }: Table): Child {
    const conflict = cell?.conflict;
    return html(
      'td',
      { class: cell?.mark },
      cell?.actions.map((action, index) => [
        index > 0 && (kind === 'lr' ? ' / ' : html('br')),
        this.action(action, rules),
      ]),
      cell?.mark === 'precedence' &&
        toSource(html('span', { title: 'Decided by precedence' }, '*'), cell.range),
      conflict && [
        ' ',
        link('why?', () => {
          this.links.conflict(conflict);
        }),
      ],
    );
  }

  private action({ text, state, rule: number }: Action, rules: readonly RuleRef[]): Child {
    if (state !== undefined) {
      return link(text, () => {
        this.jump(state);
      });
    }
    const rule = rules.find((each) => each.number === number);
    return toSource(html('span', { title: rule?.text }, text), rule?.range);
  }
}

function head({ kind, columns }: Table): Child {
  const tokens = columns.items.filter(({ token }) => token).length;
  const group = (title: string, colspan: number) =>
    colspan > 0 && html('th', { colspan, scope: 'colgroup', class: 'group' }, html('span', {}, title));
  return html(
    'thead',
    {},
    kind === 'lr' &&
      html('tr', {}, html('td'), group('ACTION', tokens), group('GOTO', columns.items.length - tokens)),
    html(
      'tr',
      {},
      html('th', { scope: 'col' }, kind === 'lr' ? 'State' : 'Nonterminal'),
      columns.items.map((column) => html('th', { scope: 'col' }, symbol(column))),
    ),
  );
}
