/* A conflict without an ambiguity. After the first NAME, one token of lookahead cannot
   tell "width, height: int" from "width, height = size": the parser would have to see
   the ':' or the '=' before it calls that NAME a field or a variable.

   Precedence cannot help here. Put off the choice instead: use one list of names in both
   alternatives of statement, and delete the rules that then fade. */

%token NAME

%%

statement
  : fields ':' NAME
  | variables '=' NAME
  ;

fields
  : NAME
  | fields ',' NAME
  ;

variables
  : NAME
  | variables ',' NAME
  ;
