%token A B SPARE
//         ^^^^^ hint unused-token: No rule uses the token SPARE
%left A
//    ^ hint useless-precedence: settles no conflict
%%
   top: A | loop lost ;
//          ^^^^^^^^^ warning useless-rule: because loop derives no sentence
   loop: loop A ;
// ^^^^ warning unproductive-symbol: the recursion never ends
   lost: B ;
// ^^^^ warning unreachable-symbol: used only in useless rules of top
   orphan: B { act(); } B ;
// ^^^^^^ warning unreachable-symbol: no other rule uses it
