import assert from 'node:assert/strict';
import { scenario } from '../harness/scenario';

scenario('a BNF sketch is converted into a new Bison document', async (workbench) => {
  const editor = await workbench.open('sketch.bnf', 'E -> E + E | id\n');
  await workbench.expectStatus(/1 conflict$/);
  await workbench.command('Viable: Convert to Another Dialect');
  await workbench.page.locator('.quick-input-list').getByText('Bison', { exact: true }).click();
  await workbench.page.locator('.view-line', { hasText: '%token' }).waitFor();
  await editor.expectSquiggle('warning');
  assert.match(await editor.text(), /E '\+' E/);
});
