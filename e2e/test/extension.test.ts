import assert from 'node:assert/strict';
import { eventually } from '../harness/eventually';
import { example, scenario } from '../harness/scenario';

scenario('the status bar follows the active editor', async (workbench) => {
  await workbench.openCopy(example('operators.y'));
  await workbench.expectStatus(/, 20 conflicts$/);
  await workbench.openCopy(example('calculator.y'));
  await workbench.expectStatus(/, no conflicts$/);
  await workbench.open('notes.txt', 'No grammar.\n');
  await workbench.status.waitFor({ state: 'hidden' });
});

scenario('a severity setting takes effect at once', async (workbench) => {
  const editor = await workbench.openCopy(example('dangling-else.y'));
  await editor.expectSquiggle('warning');
  await workbench.configure({ 'viable.severity': { 'shift-reduce': 'error' } });
  await editor.expectSquiggle('error');
  await workbench.configure({ 'viable.severity': { 'shift-reduce': 'off' } });
  await editor.expectNoSquiggle('error');
  await editor.expectNoSquiggle('warning');
});

scenario('a missing Java is explained, and mending the setting starts the server', async (workbench) => {
  const editor = await workbench.openCopy(example('dangling-else.y'));
  await workbench.configure({ 'viable.java.home': '/no/such/jdk' });
  const message = workbench.notification('There is no Java at /no/such/jdk/bin/java');
  await message.getByRole('button', { name: 'Open Setting' }).waitFor();
  await workbench.expectStatus(/not running/);
  await editor.expectNoSquiggle('warning');

  // The new server must get the other settings when it starts.
  await workbench.configure({ 'viable.java.home': '', 'viable.severity': { 'shift-reduce': 'information' } });
  await editor.expectSquiggle('info');
});

scenario('the restart command starts a new server, as the output tells', async (workbench) => {
  const editor = await workbench.openCopy(example('dangling-else.y'));
  await editor.expectSquiggle('warning');
  await workbench.command('Viable: Show Output');
  const starts = workbench.page.locator('.part.panel .view-line', {
    hasText: /Starting\sthe\slanguage\sserver/,
  });
  await starts.first().waitFor();
  const before = await starts.count();

  await workbench.command('Viable: Restart Language Server');
  await eventually(async () => {
    assert.equal(await starts.count(), before + 1);
  });
  await editor.expectSquiggle('warning');
});
