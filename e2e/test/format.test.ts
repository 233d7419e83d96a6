import assert from 'node:assert/strict';
import { scenario } from '../harness/scenario';

scenario('Format Document lays out the rules', async (workbench) => {
  const editor = await workbench.open(
    'untidy.y',
    "%token N\n%%\nsum :sum   '+' N {$$=$1+$3;}|N {$$=$1;} /* first */\n;\n",
  );
  await workbench.expectStatus(/no conflicts$/);
  await workbench.command('Format Document');
  // Reading the text moves the cursor, and VS Code cancels formatting when it moves.
  await editor.root.locator('.view-line', { hasText: /^sum:$/ }).waitFor();
  assert.equal(
    await editor.text(),
    "%token N\n%%\nsum:\n    sum '+' N {$$=$1+$3;}\n  | N         {$$=$1;} /* first */\n  ;\n",
  );
});
