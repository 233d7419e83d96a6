/* The syntax of Lemon's files, in the form that bison.y describes. Conditional lines such as %ifdef, and the text that
   they switch off, never reach this grammar: the scanner passes over them as it does over comments. */

%token NAME "a nonterminal"
%token TOKEN_NAME "a token"
%token RULE_NAME "a rule (a name and '::=')"   /* only the name; a label may stand before the arrow */
%token MEMBER "'|' and a token"                /* one word, without a space after the bar */
%token NUMBER "a number"
%token STRING "a string"
%token CODE "code in braces"
%token ARROW "'::='"
%token PERIOD "'.'"
%token OPEN_PARENTHESIS "'('"
%token CLOSE_PARENTHESIS "')'"
%token OPEN_BRACKET "'['"
%token CLOSE_BRACKET "']'"

/* Directives that take the same arguments share a token; the enum Keyword lists them. */
%token PERCENT_OPTION "an option"
%token PERCENT_TYPE "%type or %destructor"
%token PERCENT_TOKENS "a list of tokens"
%token PERCENT_TOKEN_CLASS "%token_class"

%%

/* The spine. Code and a precedence mark belong to the latest rule, even across declarations, so they stand alone here. */
file: parts ;
parts: %empty | parts part ;
part: rule | declaration | CODE | mark ;

declaration
  : PERCENT_OPTION value
  | PERCENT_TYPE symbol value
  | PERCENT_TOKENS tokens PERIOD
  | PERCENT_TOKEN_CLASS NAME members PERIOD
  ;
value: symbol | NUMBER | STRING | CODE ;
tokens: %empty | tokens TOKEN_NAME ;
members: %empty | members TOKEN_NAME | members MEMBER ;

rule: RULE_NAME optional_label ARROW uses PERIOD ;
uses: %empty | uses use ;
use: symbol optional_label | more optional_label ;
more: symbol optional_label MEMBER | more optional_label MEMBER ;
optional_label: %empty | label ;
label: OPEN_PARENTHESIS symbol CLOSE_PARENTHESIS ;
mark: OPEN_BRACKET TOKEN_NAME CLOSE_BRACKET ;

symbol: NAME | TOKEN_NAME ;
