import assert from 'node:assert/strict';
import { eventually } from '../harness/eventually';
import { quickPick } from '../harness/quickInput';
import { scenario } from '../harness/scenario';

const GRAMMAR = `%token NUMBER "number"
%%
sum:
  term
| sum[left] '+' term
    { $$ = $left + $term; }
;
term:
  "number"
;
`;

scenario('an alias, a reference and the outline lead to their symbols', async (workbench) => {
  const editor = await workbench.open('navigate.y', GRAMMAR);
  await workbench.expectStatus(/no conflicts$/);

  await editor.goTo({ line: 9, column: 5 });
  await workbench.page.keyboard.press('F12');
  await editor.expectLine(1);

  await editor.goTo('$left');
  await workbench.page.keyboard.press('F12');
  await editor.expectLine(5);

  await quickPick(workbench.page, '@term', 'term');
  await editor.expectLine(8);

  await workbench.command('Peek Call Hierarchy');
  await workbench.page.locator('.call-hierarchy .monaco-list-row', { hasText: 'sum' }).waitFor();
});

scenario('a rename reaches into actions, and refuses a name that is taken', async (workbench) => {
  const editor = await workbench.open('rename.y', GRAMMAR);
  await workbench.expectStatus(/no conflicts$/);
  const rename = async (name: string) => {
    await editor.goTo({ line: 8, column: 2 });
    await workbench.page.keyboard.press('F2');
    await workbench.page.locator('input.rename-input:focus').fill(name);
    await workbench.page.keyboard.press('Enter');
  };

  await rename('sum');
  await workbench.notification('There is already a symbol sum').waitFor();

  await rename('operand');
  await eventually(async () => {
    assert.equal(await editor.text(), GRAMMAR.replaceAll('term', 'operand'));
  });
});
