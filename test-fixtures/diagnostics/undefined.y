%token NUMBER
%%
top: expresion ';' ;
//   ^^^^^^^^^ error undefined-symbol: expression
expression: NUMBER ;
