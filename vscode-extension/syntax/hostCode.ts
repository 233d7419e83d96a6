// Host code inside a grammar, coloured token by token.
//
// A whole C++ grammar cannot be embedded here: it opens regions for statements, macros and argument lists, and on
// a fragment, a half-typed line or Go code these run past the action's closing brace. The only regions below are
// those that the parser generator sees too (comments, strings and braces), so both agree on where the code ends.
import { include, re, type Rule } from './rule';

const words = (list: string) => re`\b(?:${list.trim().split(/\s+/).join('|')})\b`;

// C and C++, and those words of Java, D and Go that are unlikely as names in C.
const CONTROL = words(`break case catch continue default defer delete do else finally for foreach goto if new
  return switch throw try using while`);
const OPERATORS = words(
  `alignof const_cast decltype dynamic_cast instanceof reinterpret_cast sizeof static_cast`,
);
const TYPES =
  words(`auto bool boolean char class double enum float int long namespace short signed struct template
  typedef typename union unsigned void`);
const MODIFIERS = words(`const constexpr extern final inline noexcept private protected public register static
  virtual volatile`);
const CONSTANTS = words('NULL false nil null nullptr this true');

/** `%%` at the start of a line is code in no host language, so it ends a block that was left open. */
export const BEFORE_SECTION = '^(?=%%)';

export const hostCode: Record<string, Rule> = {
  comment: {
    patterns: [
      { name: 'comment.block.bison', begin: re`/\*`, end: re`\*/` },
      { name: 'comment.line.double-slash.bison', match: '//.*' },
    ],
  },
  hostString: {
    patterns: [
      {
        // Only a quote that is closed or continued opens a string.
        name: 'string.quoted.double.cpp',
        begin: re`"(?=(?:[^"\\]|\\.)*+(?:"|\\$))`,
        end: re`"|(?<![\\\n])$|^$`,
        patterns: [{ name: 'constant.character.escape.cpp', match: re`\\.` }],
      },
      { name: 'string.quoted.single.cpp', match: re`'(?:[^'\\]|\\.)*+'` },
      { name: 'string.quoted.raw.cpp', match: '`[^`]*`' },
    ],
  },
  hostToken: {
    patterns: [
      { name: 'comment.line.double-slash.bison', begin: re`//(?=.*\\$)`, end: re`(?<![\\\n])$|^$` },
      ...include('comment', 'hostString'),
      {
        match: re`^\s*(#\s*include)\s*(<[^>]*>)`,
        captures: { 1: { name: 'keyword.control.directive.cpp' }, 2: { name: 'string.quoted.other.cpp' } },
      },
      { name: 'keyword.control.directive.cpp', match: re`^\s*#\s*[a-z]+` },
      { name: 'constant.numeric.cpp', match: re`\b\d(?:[\w.]|'\w)*` },
      { name: 'keyword.control.cpp', match: CONTROL },
      { name: 'keyword.operator.wordlike.cpp', match: OPERATORS },
      { name: 'storage.type.cpp', match: TYPES },
      { name: 'storage.modifier.cpp', match: MODIFIERS },
      { name: 'constant.language.cpp', match: CONSTANTS },
      { name: 'entity.name.function.call.cpp', match: re`\b[A-Za-z_]\w*+(?=\s*\()` },
    ],
  },
  hostBlock: {
    patterns: [
      {
        name: 'variable.language.reference.bison',
        match: re`(?:\$(?:<(?:->|[^>])*+>)?|@)(?:\$|-?\d+|[A-Za-z_]\w*|\[[\w.-]+\])`,
      },
      // The shift operator comes first, so that `<<%` is not read as holding the digraph `<%`.
      { match: '<<' },
      { begin: re`\{|<%`, end: re`\}|%>|${BEFORE_SECTION}`, patterns: include('hostBlock') },
      ...include('hostToken'),
    ],
  },
};
