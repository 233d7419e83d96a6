import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { tokenize } from './tokenize';

/** The pieces of the text whose innermost scope starts with the given one. */
async function pieces(text: string, scope: string): Promise<string[]> {
  const tokens = await tokenize(text);
  return tokens.filter((token) => token.scopes.at(-1)?.startsWith(scope)).map((token) => token.text);
}

const heads = (text: string) => pieces(text, 'entity.name.function.rule');

describe('the TextMate grammar', () => {
  it('finds rule heads in every layout', async () => {
    const text =
      '%token A\n%%\na.b: A c-d\n  | A ;\nc-d[x] /* : */ : A e\ne // note\n  : A\n  last\n  ; f : A';
    assert.deepEqual(await heads(text), ['a.b', 'c-d', 'e', 'f']);
  });

  it('tells directives, tokens and literals apart', async () => {
    const text = `%define lr.type ielr\n%token OPEN "/*" Mixed\n%%\ns: '{' OPEN '\\'' %prec X2 | error errors ;`;
    assert.deepEqual(await pieces(text, 'keyword.control.directive'), ['%define', '%token', '%prec']);
    assert.deepEqual(await pieces(text, 'variable.other.constant'), ['OPEN', 'OPEN', 'X2']);
    assert.deepEqual(await pieces(text, 'string'), ['"/*"', "'{'", "'\\''"]);
    assert.deepEqual(await pieces(text, 'constant.language'), ['error']);
  });

  it('keeps a nested type tag whole', async () => {
    const tag = '<std::function<auto (int) -> std::vector<int>>>';
    assert.equal((await pieces(`%nterm ${tag} scale`, 'entity.name.type')).join(''), tag);
  });

  it('marks references in actions, but not in their strings or comments', async () => {
    const text = '%%\ns: A { $$ = f($1, $<n>-1, @$, @[a.b], $name, "$2"); /* $3 */ }';
    assert.deepEqual(await pieces(text, 'variable.language'), [
      '$$',
      '$1',
      '$<n>-1',
      '@$',
      '@[a.b]',
      '$name',
    ]);
  });

  it('colours host code as embedded C++', async () => {
    const tokens = await tokenize('%{ return %}\n%code { return }\n%%\ns: { return } ;\n%%\nreturn');
    const keywords = tokens.filter((token) => token.scopes.includes('keyword.control.cpp'));
    assert.equal(keywords.filter((token) => token.scopes.includes('meta.embedded.block.cpp')).length, 4);
  });

  const actions = {
    'a statement without its semicolon': 'return x',
    'an open argument list': 'f(a, ',
    'a macro': '\n#define X 1 ',
    'a conditional that is never closed': '\n#if 0\n',
    'braces in strings and characters': `puts("} \\" {"); c = '}'; q = '\\'';`,
    'braces in comments': "/* }\n%%\n */ // } it's\n",
    'a continued string': 'puts("a \\\n } b");',
    'a continued comment': '// a \\\n { b\n',
    'a quote that is not closed yet': 'puts("a',
    'nested blocks and digraphs': 'if (a) { while (b) <% c(); } %>',
    'digit separators': "f(1'000, '}');",
    'Go code': 'switch v := $1.(type) { case *T: s = `{"` }',
  };
  for (const [name, code] of Object.entries(actions)) {
    it(`ends an action at its brace after ${name}`, async () => {
      assert.deepEqual(await heads(`%%\na: { ${code} inside: }\nb: ;`), ['a', 'b']);
    });
  }

  it('ends the prologue at %} and nowhere else', async () => {
    const text = '%{\nchar *s = "%}"; /*\n%} */\nextern "C" { f(\n#define X %}\n%token A\n%%\ns: A;';
    assert.deepEqual(await pieces(text, 'keyword.control.directive.bison'), ['%token']);
    assert.deepEqual(await heads(text), ['s']);
  });

  it('ends a block that was left open at the next section', async () => {
    assert.deepEqual(await heads('%union { struct {\n%%\ns: ;'), ['s']);
    assert.deepEqual(await heads('%{\n%%\ns: ;'), ['s']);
  });

  it('sees no rules in the epilogue', async () => {
    assert.deepEqual(await heads('%%\ns: ;\n%%\nlabel: }\n%%\nother:'), ['s']);
  });
});
