import assert from 'node:assert/strict';
import { example, scenario } from '../harness/scenario';

scenario('a BNF file gets a squiggle, a hover and the precedence fix', async (workbench) => {
  const editor = await workbench.openCopy(example('ambiguous.bnf'));
  await editor.expectSquiggle('warning');
  await workbench.expectStatus(/5 conflicts$/);

  const hover = await editor.hover('if <expression> then <statement>\n');
  assert.match(await hover.innerText(), /shift\/reduce/i);
  assert.match(await hover.innerText(), /Why else can follow/);

  await editor.applyFix('+ <expression>', /Declare precedence.*clears 4 conflicts/);
  await workbench.expectStatus(/1 conflict$/);
  assert.match(await editor.text(), /%left \+\n%left \*/);
});
