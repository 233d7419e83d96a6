/* Digraphs, line splices and #line, as generated or very old files have them. */
#line 1 "origin.y"
%token A, B, C
%%
list: A { if (1) <% int shifted = 1 <<% 2; %> }
#line 20
    | list B { /\
* } *\
/ puts("two \
lines }"); // a comment that goes on \
} and on
      }
    | list C // A splice means nothing outside code: \
      A
    ;
