import type { Answer } from '../../src/workbench/protocol';
import { html, type Child } from '../dom';
import { View, type Links } from '../view';
import { code, controls, labelled, link, note, onEnter, symbol } from '../widgets';

/** The example sentences under the stepper. */
export class ExamplesView extends View<'samples'> {
  private readonly nonterminal = html('input', { placeholder: 'the start symbol', spellcheck: 'false' });

  constructor(
    links: Links,
    private readonly pick: (sentence: string) => void,
  ) {
    super('samples', {}, links);
    onEnter(this.nonterminal, () => {
      const name = this.nonterminal.value.trim();
      this.show({ nonterminal: name === '' ? undefined : name });
    });
    this.controls.append(html('h2', {}, 'Examples'), controls(labelled('Derive from', this.nonterminal)));
  }

  protected render({ data: { nonterminal, sentences } }: Answer<'samples'>): Child {
    // Only the start symbol's are whole sentences, which the parser would accept.
    const entry = (sentence: string) => {
      const text = sentence === '' ? '(empty)' : sentence;
      return this.params.nonterminal === undefined
        ? link(text, () => {
            this.pick(sentence);
          })
        : code(text);
    };
    return sentences.length === 0
      ? note(symbol(nonterminal), ' derives no sentence.')
      : html(
          'ul',
          { class: 'code examples' },
          sentences.map((sentence) => html('li', {}, entry(sentence))),
        );
  }
}
