%token IF THEN ELSE TEST OTHER X
%%
statement
  : IF TEST THEN statement
//  ^^^^^^^^^^^^^^^^^^^^^^ warning shift-reduce: on ELSE: the parser can either finish this rule (reduce)
  | IF TEST THEN statement ELSE statement { act(); }
//  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning shift-reduce: (reduce). Bison's parser keeps reading.
  | first ';' | second ';'
  | OTHER { open(); } X
//        ^^^^^^^^^^^ warning shift-reduce: can either run this action (reduce)
//        ^^^^^^^^^^^ warning never-reduced: This action never runs
  | OTHER X X
//  ^^^^^^^^^ warning shift-reduce: or first run the action on line 9 (reduce)
  ;
first:  X ;
//      ^ warning reduce-reduce: finish “second: X”. Bison's parser takes this one
second: X ;
//      ^ warning reduce-reduce: takes the other, which comes first
//      ^ warning never-reduced: conflict resolution chooses something else
