import assert from 'node:assert/strict';
import { scenario } from '../harness/scenario';

scenario('the light bulb declares the precedence of all operators', async (workbench) => {
  const editor = await workbench.open('sums.y', "%token N\n%%\ne: e '+' e\n | e '*' e\n | N\n ;\n");
  await workbench.expectStatus(/4 conflicts$/);
  await editor.applyFix("'+'", /Declare precedence.*clears 4 conflicts/);
  await workbench.expectStatus(/no conflicts$/);
  assert.match(await editor.text(), /%left '\+'\n%left '\*'/);
});

scenario('the light bulb factors out a common prefix', async (workbench) => {
  const editor = await workbench.open(
    'calls.y',
    "%token ID\n%%\ncall: ID '(' ')'\n    | ID '(' ID ')'\n    ;\n",
  );
  await workbench.expectStatus(/^8 states, no conflicts$/);
  await editor.applyFix("'('", /factor/i);
  await workbench.expectStatus(/^9 states, no conflicts$/);
  assert.equal((await editor.text()).match(/'\('/g)?.length, 1);
});
