/* Named references, typed mid-rule actions, and several start symbols. */
%define api.value.type union
%token <int> NUMBER "number"
%nterm <int> sum
%start sum unit
%%
sum [total] /* still a left side */ : sum[ left ] '+' <int>{ $$ = 1; }[sign] "number"[right]
      { $total = $left + $[sign] * $right; }
    | NUMBER
    ;
unit: sum YYEOF | YYerror | YYUNDEF ;
