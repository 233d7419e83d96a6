import assert from 'node:assert/strict';
import { eventually } from '../harness/eventually';
import { scenario } from '../harness/scenario';

scenario('Format Document lays out the rules', async (workbench) => {
  const editor = await workbench.open(
    'untidy.y',
    "%token N\n%%\nsum :sum   '+' N {$$=$1+$3;}|N {$$=$1;} /* first */\n;\n",
  );
  await workbench.expectStatus(/no conflicts$/);
  await workbench.command('Format Document');
  await eventually(async () => {
    assert.equal(
      await editor.text(),
      "%token N\n%%\nsum:\n    sum '+' N {$$=$1+$3;}\n  | N         {$$=$1;} /* first */\n  ;\n",
    );
  });
});
