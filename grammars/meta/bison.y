/* The syntax of Bison and POSIX Yacc files. Viable parses them with tables that it builds from this grammar.

   A small bootstrap reader (MetaGrammar) reads this file, so keep to block comments, %token lines and plain rules.
   A token's alias is what a syntax error calls it. A nonterminal leaves a node in the tree when the enum Kind has a
   constant of its name. */

%token NAME "a name"
%token RULE_NAME "a rule (a name and ':')"     /* only the name; a label may stand before the colon */
%token CHARACTER "a character literal"
%token STRING "a string"
%token TRANSLATED_STRING "a translatable string"
%token NUMBER "a number"
%token TAG "a <type>"
%token WILDCARD_TAG "<*>, <>"
%token LABEL "a [label]"
%token CODE "code in braces"
%token PREDICATE "a predicate"
%token PROLOGUE "a %{ block %}"
%token COLON "':'"
%token BAR "'|'"
%token SEMICOLON "';'"
%token EQUALS "'='"
%token SEPARATOR "'%%'"
%token EPILOGUE "the closing '%%'"             /* with all the text after it */

/* Directives that take the same arguments share a token; the enum Keyword lists them. */
%token PERCENT_TOKEN "%token"
%token PERCENT_NTERM "%nterm"
%token PERCENT_TYPE "%type"
%token PERCENT_LEFT "a precedence declaration"
%token PERCENT_START "%start"
%token PERCENT_DESTRUCTOR "%destructor or %printer"
%token PERCENT_CODE "%code or %union"
%token PERCENT_DEFAULT_PREC "%default-prec"
%token PERCENT_FLAG "an option"
%token PERCENT_DEFINE "%define"
%token PERCENT_EXPECT "%expect"
%token PERCENT_HEADER "%header"
%token PERCENT_REQUIRE "%require, %language or %skeleton"
%token PERCENT_OUTPUT "an option that names the output"
%token PERCENT_INITIAL_ACTION "%initial-action"
%token PERCENT_PARAM "%param"
%token PERCENT_EMPTY "%empty"
%token PERCENT_PREC "%prec"
%token PERCENT_DPREC "%dprec"
%token PERCENT_MERGE "%merge"

%%

/* The spine. Each step adds one chunk, the unit of incremental parsing.
   A file without rules is accepted here, so that its declarations are kept; lowering reports it. */
file: declarations | rules ending ;
declarations: %empty | declarations declaration | declarations SEMICOLON ;
rules: declarations SEPARATOR | rules rule | rules grammar_declaration SEMICOLON ;

ending: %empty | EPILOGUE ;
declaration: option | grammar_declaration ;

/* What may stand only before the rules. */
option
  : PROLOGUE
  | PERCENT_FLAG
  | PERCENT_DEFINE NAME value
  | PERCENT_EXPECT NUMBER
  | PERCENT_HEADER
  | PERCENT_HEADER STRING
  | PERCENT_REQUIRE STRING
  | PERCENT_OUTPUT STRING
  | PERCENT_OUTPUT EQUALS STRING
  | PERCENT_INITIAL_ACTION CODE
  | PERCENT_PARAM codes
  ;
value: %empty | NAME | STRING | CODE ;
codes: CODE | codes CODE ;

/* What may also stand between rules. */
grammar_declaration
  : PERCENT_TOKEN tokens
  | PERCENT_NTERM nonterminals
  | PERCENT_TYPE typed_symbols
  | PERCENT_LEFT operators
  | PERCENT_START symbols
  | PERCENT_DESTRUCTOR CODE targets
  | PERCENT_CODE CODE
  | PERCENT_CODE NAME CODE
  | PERCENT_DEFAULT_PREC
  ;
tokens: optional_tag token | tokens optional_tag token ;
token: identifier optional_number alias ;
alias: %empty | STRING | TRANSLATED_STRING ;
nonterminals: optional_tag NAME | nonterminals optional_tag NAME ;
typed_symbols: optional_tag symbol | typed_symbols optional_tag symbol ;
operators: optional_tag operator | operators optional_tag operator ;
operator: identifier optional_number | STRING ;
symbols: symbol | symbols symbol ;
targets: target | targets target ;
target: symbol | TAG | WILDCARD_TAG ;

/* Semicolons are optional, may be repeated, and may be followed by more alternatives. */
rule: RULE_NAME optional_label COLON alternatives ;
alternatives: alternative | alternatives BAR alternative | alternatives SEMICOLON ;
alternative: items ;
items: %empty | items item ;
item: use | action | marker ;
use: symbol optional_label ;
action: optional_tag CODE optional_label | PREDICATE ;
marker
  : PERCENT_EMPTY
  | PERCENT_PREC symbol
  | PERCENT_DPREC NUMBER
  | PERCENT_MERGE TAG
  | PERCENT_EXPECT NUMBER
  ;

symbol: identifier | STRING ;
identifier: NAME | CHARACTER ;
optional_tag: %empty | TAG ;
optional_number: %empty | NUMBER ;
optional_label: %empty | LABEL ;
