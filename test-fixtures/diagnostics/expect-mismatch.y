   %expect 2
// ^^^^^^^^^ error expect-mismatch: has 1 shift/reduce conflict, but this directive expects 2
%%
e : '-' e '!'
//  ^^^^^^^^^ warning shift-reduce: on '!'
  | '-' e
//  ^^^^^ warning shift-reduce: on '!'
  | 'n' ;
