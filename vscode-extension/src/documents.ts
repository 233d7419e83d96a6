import type { TextDocumentFilter } from 'vscode-languageclient';

const LANGUAGES = ['bison', 'bnf', 'ebnf', 'cup', 'lemon'];

/** The documents that the server sees. Other schemes, such as the old side of a Git diff, would double the findings. */
export const GRAMMARS = LANGUAGES.flatMap((language) =>
  ['file', 'untitled'].map((scheme) => ({ language, scheme })),
) satisfies TextDocumentFilter[];
