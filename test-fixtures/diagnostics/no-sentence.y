%%
   top: 'a' top other ;
// ^^^ error unproductive-symbol: The start symbol top derives no sentence
   other: 'b' ;
