// Loads every test file into one process, so that they share one workbench.
import { readdirSync } from 'node:fs';
import { after, describe } from 'node:test';
import { stopSharedWorkbench } from '../harness/scenario';

describe('in VS Code', async () => {
  after(stopSharedWorkbench);
  for (const file of readdirSync(import.meta.dirname).sort()) {
    if (file.endsWith('.test.ts')) {
      await import(`./${file}`);
    }
  }
});
