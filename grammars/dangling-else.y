/* The dangling else: in "if a then if b then x else y", which "if" owns the "else"?
   Rest the mouse on a squiggle to see the choice that the parser faces.
   To give it to the nearest "if", type these two lines below the %token line:
       %precedence THEN
       %precedence ELSE */

%token IF THEN ELSE NAME

%%

statement
  : IF condition THEN statement
  | IF condition THEN statement ELSE statement
  | NAME '=' NAME
  ;

condition
  : NAME '<' NAME
  ;
