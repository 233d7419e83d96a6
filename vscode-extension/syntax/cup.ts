// The TextMate grammar of CUP files. build.ts writes it out as JSON.
import { include, re, type Rule } from './rule';

const NAME = re`[\p{L}_$][\w$]*+`;
const GAP = re`(?:\s|/\*.*?\*/)*+`;
// Code ends at the first ':}', even in a string or a comment, so the editor's own Java grammar would run past it.
const INSIDE = '(?!:\\})';
const words = (list: string) => re`(?<![\w$.])(?:${list.trim().split(/\s+/).join('|')})(?![\w$])`;

const repository: Record<string, Rule> = {
  comment: {
    patterns: [
      { name: 'comment.line.double-slash.cup', match: '//.*' },
      { name: 'comment.block.cup', begin: re`/\*`, end: re`\*/` },
    ],
  },
  code: {
    begin: re`\{:`,
    end: re`:\}`,
    captures: { 0: { name: 'punctuation.section.code.cup keyword.control.cup' } },
    contentName: 'meta.embedded.block.java',
    patterns: [
      { name: 'comment.line.double-slash.java', match: `//(?:${INSIDE}.)*` },
      { name: 'comment.block.java', begin: re`/\*`, end: re`\*/|(?=:\})` },
      { name: 'string.quoted.double.java', match: re`"(?:${INSIDE}[^"\\]|\\.)*+"?` },
      { name: 'string.quoted.single.java', match: re`'(?:[^'\\]|\\.\w*)'` },
      { name: 'variable.language.reference.cup', match: words('RESULT') },
      { name: 'constant.language.java', match: words('true false null this super') },
      {
        name: 'keyword.control.java',
        match:
          words(`assert break case catch continue default do else finally for if instanceof new return switch
          throw throws try while`),
      },
      {
        name: 'storage.modifier.java',
        match:
          words(`abstract boolean byte char class double enum extends final float implements int interface long
          private protected public short static var void`),
      },
      { name: 'constant.numeric.java', match: re`\d[\w.]*` },
      { name: 'entity.name.type.java', match: re`[A-Z][\w$]*?[a-z][\w$]*` },
      { name: 'entity.name.function.java', match: re`${NAME}(?=\s*\()` },
      { match: NAME },
    ],
  },
};

export const cup = {
  name: 'CUP',
  scopeName: 'source.cup',
  patterns: [
    ...include('comment', 'code'),
    { name: 'keyword.operator.rule.cup', match: re`::=|\|` },
    { name: 'variable.parameter.label.cup', match: re`:\s*${NAME}` },
    {
      match: re`(${words('package import class')})([\w$.*\s]*)`,
      captures: { 1: { name: 'keyword.control.directive.cup' }, 2: { name: 'entity.name.namespace.cup' } },
    },
    {
      // A type is what stands between the keyword and the first name.
      match: re`(${words('terminal nonterminal')})\s+([\w$.]++(?:\s*<[^;]*>)?(?:\s*\[\])*+)(?=\s+[\p{L}_$])`,
      captures: { 1: { name: 'keyword.control.directive.cup' }, 2: { name: 'entity.name.type.cup' } },
    },
    {
      name: 'keyword.control.directive.cup',
      match: `%prec|${words('action parser code init scan with terminal non nonterminal precedence left right nonassoc start')}`,
    },
    // An expression sees one line, so a name alone at the margin is taken to have its arrow on the next.
    { name: 'entity.name.function.rule.cup', match: re`${NAME}(?=${GAP}::=)|^${NAME}(?=${GAP}$)` },
    { name: 'constant.language.error.cup', match: words('error') },
    { name: 'variable.other.constant.token.cup', match: re`[A-Z][A-Z\d_]*+(?![\w$])` },
    { match: NAME },
  ] satisfies Rule[],
  repository,
};
