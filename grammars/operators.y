/* Operators without precedence: does 1 - 2 * 3 mean (1 - 2) * 3 or 1 - (2 * 3)?
   Each operator conflicts with each other one, and with itself.

   Type these lines below the %token line, one at a time, and watch the count in
   the status bar fall. A later line binds more tightly.
       %left '+' '-'
       %left '*' '/'
       %precedence NEGATE
   Then put %prec NEGATE after '-' expression, so that it no longer ranks as a
   subtraction. calculator.y shows the result. */

%token NUMBER

%%

expression
  : expression '+' expression
  | expression '-' expression
  | expression '*' expression
  | expression '/' expression
  | '-' expression
  | '(' expression ')'
  | NUMBER
  ;
