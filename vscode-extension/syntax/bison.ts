// The TextMate grammar of Bison and Yacc files. build.ts writes it out as JSON.
import { BEFORE_SECTION, hostCode } from './hostCode';
import { include, NEVER, re, type Rule } from './rule';

const NAME = re`[A-Za-z_.][\w.-]*+`;
const LABEL = re`\[\s*${NAME}\s*\]`;
const GAP = re`(?:\s|/\*.*?\*/)*+`;
const EMBEDDED = 'meta.embedded.block.cpp';
const SECTION_MARK = { 0: { name: 'keyword.control.section.bison' } };

const repository: Record<string, Rule> = {
  ...hostCode,
  prologue: {
    begin: re`%\{`,
    end: re`%\}|${BEFORE_SECTION}`,
    captures: { 0: { name: 'punctuation.section.prologue.bison keyword.control.bison' } },
    contentName: EMBEDDED,
    patterns: include('hostToken'),
  },
  rules: {
    name: 'meta.rules.bison',
    begin: '%%',
    end: NEVER,
    captures: SECTION_MARK,
    patterns: include('epilogue', 'ruleHead', 'common'),
  },
  epilogue: {
    // Nothing follows the epilogue, so the editor's whole C++ grammar is safe here.
    begin: '%%',
    end: NEVER,
    captures: SECTION_MARK,
    contentName: `meta.epilogue.bison ${EMBEDDED}`,
    patterns: [{ include: 'source.cpp' }, ...include('hostToken')],
  },
  ruleHead: {
    // An expression sees one line, so a name alone at the margin is taken to have its colon on the next.
    name: 'entity.name.function.rule.bison',
    match: re`${NAME}(?=${GAP}(?:${LABEL}${GAP})?:)|^${NAME}(?=${GAP}(?:${LABEL}${GAP})?(?://|/\*|$))`,
  },
  code: {
    begin: re`(?:%\?\s*)?\{`,
    end: re`\}|${BEFORE_SECTION}`,
    captures: { 0: { name: 'punctuation.section.code.bison' } },
    contentName: EMBEDDED,
    patterns: include('hostBlock'),
  },
  tag: {
    name: 'entity.name.type.tag.bison',
    begin: '<',
    end: '>|$',
    patterns: [{ match: '->' }, ...include('tag')],
  },
  common: {
    patterns: [
      ...include('comment', 'code', 'tag'),
      {
        match: re`(%define)\s+(${NAME})`,
        captures: {
          1: { name: 'keyword.control.directive.bison' },
          2: { name: 'variable.other.property.bison' },
        },
      },
      { name: 'keyword.control.directive.bison', match: re`%[A-Za-z][\w-]*|^#line\b` },
      { name: 'string.quoted.double.bison', match: re`"(?:[^"\\]|\\.)*+"` },
      { name: 'string.quoted.single.bison', match: re`'(?:[^'\\]|\\.)*+'` },
      { name: 'variable.parameter.label.bison', match: LABEL },
      { name: 'constant.numeric.bison', match: re`0[xX]\h+|\d+` },
      { name: 'constant.language.error.bison', match: re`error(?![\w.-])` },
      // Capitals for tokens are only a convention, but nearly every grammar keeps it.
      { name: 'variable.other.constant.token.bison', match: re`[A-Z][A-Z\d_.-]*+(?![a-z])` },
      { name: 'meta.symbol.bison', match: NAME },
      { name: 'keyword.operator.rule.bison', match: '[:|;]' },
    ],
  },
};

export const bison = {
  name: 'Bison',
  scopeName: 'source.bison',
  patterns: include('prologue', 'rules', 'common'),
  repository,
};
