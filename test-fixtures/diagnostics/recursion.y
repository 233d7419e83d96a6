%token A B
%%
top: outer ;
outer: inner A | A ;
//     ^^^^^ hint left-recursion: indirectly left-recursive: outer → inner → outer
inner: outer B ;
//     ^^^^^ hint left-recursion: inner → outer → inner
