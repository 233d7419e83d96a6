import type { Answer, Cursor } from '../../src/workbench/protocol';
import { html, type Child } from '../dom';
import { drawRailroad } from '../drawings/railroad';
import { reveal } from '../host';
import { View, type Links } from '../view';
import { centre, controls, note, pager, toSource } from '../widgets';

const ALTERNATIVES = 60;

export class RailroadView extends View<'railroad'> {
  private rule: number | undefined;

  constructor(links: Links) {
    super('railroad', {}, links);
  }

  override follow({ nonterminal, rule }: Cursor): boolean {
    if (!nonterminal) {
      return false;
    }
    const another = nonterminal.name !== this.params.nonterminal;
    const moved = another || rule?.number !== this.rule;
    this.rule = rule?.number;
    if (another) {
      this.params = { nonterminal: nonterminal.name };
    }
    return moved;
  }

  protected override missing(message: string): Child {
    if (this.params.nonterminal === undefined) {
      return super.missing(message);
    }
    // An edit has removed this one.
    this.params = {};
    return undefined;
  }

  protected override rendered(): void {
    centre(this.content.querySelector('rect.current'));
  }

  protected render({ data: { nonterminal, alternatives } }: Answer<'railroad'>): Child {
    return [
      html('h2', {}, toSource(html('span', {}, nonterminal.name), nonterminal.range)),
      controls(
        pager('alternatives', alternatives, ALTERNATIVES, (from) => {
          this.show({ from });
        }),
      ),
      drawRailroad(nonterminal.name, alternatives.items, this.rule, ({ name, range }) => {
        if (range) {
          reveal(range);
        }
        this.show({ nonterminal: name, from: 0 });
      }),
      note(
        'The rule under the cursor. Tokens are round; a nonterminal opens its own diagram.',
        alternatives.items.some(({ conflict }) => conflict) && ' A thick track takes part in a conflict.',
      ),
    ];
  }
}
