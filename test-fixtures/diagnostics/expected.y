%expect 4
%token N
%%
e : e '+' e
//  ^^^^^^^ hint shift-reduce: Expected shift/reduce conflict on '+' and '*'
//  ^ hint left-recursion: e → e
  | e '*' e
//  ^^^^^^^ hint shift-reduce: on '+' and '*'
  | N ;
