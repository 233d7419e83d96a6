/* The syntax of CUP 0.11b files; bison.y says how a meta-grammar is written.
   CUP wants the parts of a file in one order. Here they may stand in any, so that a misplaced one is still read, and
   lowering says where it belongs. */

%token NAME "a name"
%token RULE_NAME "a rule (a name and '::=')"   /* only the name */
%token JAVA "code in {: :}"
%token ARROW "'::='"
%token BAR "'|'"
%token SEMICOLON "';'"
%token COMMA "','"
%token COLON "':'"
%token DOT "'.'"
%token STAR "'*'"
%token QUESTION "'?'"
%token LESS "'<'"
%token GREATER "'>'"
%token OPEN_BRACKET "'['"
%token CLOSE_BRACKET "']'"
%token PERCENT_PREC "%prec"

%token PACKAGE "'package'"
%token IMPORT "'import'"
%token CLASS "'class'"
%token BOUND "'extends', 'super'"
%token OWNER "'action', 'parser'"
%token CODE "'code'"
%token HOOK "'init', 'scan'"
%token WITH "'with'"
%token TERMINAL "'terminal'"
%token NON "'non terminal'"
%token NONTERMINAL "'nonterminal'"
%token PRECEDENCE "'precedence'"
%token ASSOCIATIVITY "'left', 'right' or 'nonassoc'"
%token START "'start with'"

%%

/* The spine. Each step adds one chunk, the unit of incremental parsing. */
file: parts ;
parts: %empty | parts declaration | parts rule ;

declaration: header | user_code | terminals | nonterminals | level | start_symbol ;

header
  : PACKAGE java_name SEMICOLON
  | IMPORT java_name SEMICOLON
  | IMPORT java_name DOT STAR SEMICOLON
  | CLASS NAME SEMICOLON
  ;
user_code: OWNER CODE JAVA optional_semicolon | HOOK WITH JAVA optional_semicolon ;
terminals: TERMINAL typed_names SEMICOLON ;
nonterminals: NON TERMINAL typed_names SEMICOLON | NONTERMINAL typed_names SEMICOLON ;
level: PRECEDENCE ASSOCIATIVITY names SEMICOLON ;
start_symbol: START WITH NAME SEMICOLON ;

typed_names: names | type names ;
names: NAME | names COMMA NAME ;
optional_semicolon: %empty | SEMICOLON ;

type: java_name ;
java_name
  : word
  | java_name DOT word
  | java_name LESS type_arguments GREATER
  | java_name OPEN_BRACKET CLOSE_BRACKET
  ;
type_arguments: type_argument | type_arguments COMMA type_argument ;
type_argument: java_name | QUESTION | QUESTION BOUND java_name ;

rule: RULE_NAME ARROW alternatives SEMICOLON ;
alternatives: alternative | alternatives BAR alternative ;
alternative: items | items marker ;
items: %empty | items use | items JAVA ;
use: NAME | NAME COLON word ;
marker: PERCENT_PREC NAME ;

/* Most reserved words can be labels, and parts of Java names. */
word: NAME | OWNER | CODE | HOOK | WITH | TERMINAL | NON | NONTERMINAL | PRECEDENCE | ASSOCIATIVITY | START ;
