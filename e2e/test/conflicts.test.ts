import assert from 'node:assert/strict';
import { positionOf } from '../harness/editor';
import { example, scenario } from '../harness/scenario';

scenario('a conflict is underlined and explained, and goes when its cure is typed', async (workbench) => {
  const editor = await workbench.openCopy(example('dangling-else.y'));
  await editor.expectSquiggle('warning');
  await workbench.expectStatus(/^\d+ states, 1 conflict$/);

  const hover = await editor.hover('IF condition THEN statement\n');
  assert.match(await hover.innerText(), /shift\/reduce/i);
  assert.match(await hover.innerText(), /Why ELSE can follow/);

  await editor.goTo('\n%%');
  await editor.type('%precedence THEN\n%precedence ELSE\n');
  await workbench.expectStatus(/^\d+ states, no conflicts$/);
  await editor.expectNoSquiggle('warning');
  await editor.expectNoSquiggle('error');
});

scenario('a link in a hover leads to its line', async (workbench) => {
  const editor = await workbench.openCopy(example('dangling-else.y'));
  await editor.expectSquiggle('warning');
  const { line } = positionOf('IF condition THEN statement ELSE', await editor.text());

  const hover = await editor.hover('IF condition THEN statement\n');
  await hover.locator(`a[data-href$="#L${line}"]`).first().click();
  await editor.expectLine(line);
  assert.equal(await workbench.page.locator('.tab').count(), 1);
});

scenario('a half-typed rule shows its error and keeps the last findings', async (workbench) => {
  const editor = await workbench.open('half-typed.y', "%token N\n%%\ne: e '+' e | N ;\n\n");
  await editor.expectSquiggle('warning');

  await editor.goTo({ line: 4, column: 1 });
  await editor.type(': :');
  await editor.expectSquiggle('error');
  await workbench.status.locator('.codicon-history').waitFor();
  await workbench.expectStatus(/1 conflict$/);
  await editor.expectSquiggle('warning');
});

scenario('names from the file stay text in a hover', async (workbench) => {
  const editor = await workbench.open('marks.y', "%%\ns: item ;\nitem: '*' | \"<b>\" | '`' ;\n");
  await workbench.expectStatus(/no conflicts$/);
  const text = await (await editor.hover('item:')).innerText();
  for (const name of ["'*'", '"<b>"', "'`'"]) {
    assert.ok(text.includes(name), `${name} is missing from: ${text}`);
  }
});
