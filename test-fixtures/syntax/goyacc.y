/* For goyacc. Bison rejects this file. */
%{
// Package calc adds.
package calc

const usage = `it's a "%}`
%}
%union { n int }
%token <n> ZAHL größe
%type <n> ZAHL sum
%error sum '+' ')' : "an operand is missing"
%%
sum: ZAHL = { $$ = $1 }
   | sum '×' größe { s := `} ' $9
`; $$ = $1 * len(s) }
   ;
%%
var raw = `'`
