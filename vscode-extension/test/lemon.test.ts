import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { lemon } from '../syntax/lemon';
import { tokenize } from './tokenize';

async function pieces(text: string, scope: string): Promise<string[]> {
  const tokens = await tokenize(text, lemon);
  return tokens.filter((token) => token.scopes.at(-1)?.startsWith(scope)).map((token) => token.text);
}

describe("Lemon's TextMate grammar", () => {
  it('tells heads, labels and tokens apart', async () => {
    const text = 'sum(A) ::= sum(A) PLUS|Minus term. [TIMES]\nterm ::= error.';
    assert.deepEqual(await pieces(text, 'entity.name.function.rule'), ['sum', 'term']);
    assert.deepEqual(await pieces(text, 'variable.parameter'), ['(A)', '(A)']);
    assert.deepEqual(await pieces(text, 'variable.other.constant'), ['PLUS', 'Minus', 'TIMES']);
  });

  it('ends code at its own brace, and sees conditional lines in it', async () => {
    const text = 'a ::= B. { if (X) { f("}"); }\n%ifdef DEBUG\n/* } */\n%endif DEBUG\n}\nc ::= D.';
    assert.deepEqual(await pieces(text, 'variable.other.constant'), ['B', 'D']);
    assert.deepEqual(await pieces(text, 'keyword.control.conditional'), ['%ifdef', '%endif']);
  });
});
