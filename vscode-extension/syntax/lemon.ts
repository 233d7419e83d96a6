// The TextMate grammar of Lemon files. build.ts writes it out as JSON.
import { hostCode } from './hostCode';
import { include, re, type Rule } from './rule';

const LABEL = re`\(\s*\w+\s*\)`;

const repository: Record<string, Rule> = {
  ...hostCode,
  // Lemon reads these lines before anything else, so they count inside code too.
  conditional: {
    patterns: [
      {
        match: re`^(%if(?:n?def)?) (.*)`,
        captures: {
          1: { name: 'keyword.control.conditional.lemon' },
          2: { name: 'entity.name.function.preprocessor.lemon' },
        },
      },
      {
        match: re`^(%else|%endif)\b(.*)`,
        captures: { 1: { name: 'keyword.control.conditional.lemon' }, 2: { name: 'comment.line.lemon' } },
      },
    ],
  },
  code: {
    begin: re`\{`,
    end: re`\}`,
    captures: { 0: { name: 'punctuation.section.code.lemon' } },
    contentName: 'meta.embedded.block.cpp',
    patterns: [
      { name: 'variable.language.reference.lemon', match: re`\$\$|@[A-Za-z]\w*` },
      ...include('conditional', 'code', 'hostToken'),
    ],
  },
};

export const lemon = {
  name: 'Lemon',
  scopeName: 'source.lemon',
  patterns: [
    ...include('conditional', 'comment', 'code'),
    { name: 'keyword.control.directive.lemon', match: re`%\w+` },
    { name: 'entity.name.function.rule.lemon', match: re`\b[a-z]\w*+(?=\s*(?:${LABEL}\s*)?::=)` },
    { name: 'variable.parameter.label.lemon', match: LABEL },
    { name: 'string.quoted.double.lemon', match: '"[^"]*"' },
    { name: 'constant.numeric.lemon', match: re`\b\d\w*` },
    { name: 'constant.language.error.lemon', match: re`\berror\b` },
    { name: 'variable.other.constant.token.lemon', match: re`\b[A-Z]\w*` },
    { name: 'keyword.operator.rule.lemon', match: '::=|[.|/]' },
  ] satisfies Rule[],
  repository,
};
