/** The part of the TextMate rule format that these grammars use. Expressions are Oniguruma's. */
export interface Rule {
  readonly include?: string;
  readonly name?: string;
  readonly contentName?: string;
  readonly match?: string;
  readonly begin?: string;
  readonly end?: string;
  readonly captures?: Readonly<Record<number, Rule>>;
  readonly patterns?: readonly Rule[];
}

/** Writes an expression without doubled backslashes. */
export const re = String.raw;

/** The `end` of a region that runs to the end of the file. */
export const NEVER = '(?!)';

export const include = (...names: string[]): Rule[] => names.map((name) => ({ include: `#${name}` }));
