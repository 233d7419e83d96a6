// Photographs a file in the real editor; scripts/screenshot runs this.
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Workbench } from './harness/workbench';

const USAGE =
  'usage: scripts/screenshot FILE LINE[:COLUMN] OUT.png [--light] [--no-hover | --enlarge] [--size WIDTHxHEIGHT]';

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        light: { type: 'boolean' },
        enlarge: { type: 'boolean' },
        'no-hover': { type: 'boolean' },
        size: { type: 'string' },
      },
    });
  } catch {
    return refuse(USAGE);
  }
}

const { values, positionals } = readArguments();
const [file, where = '', out] = positionals;
const position = /^(\d+)(?::(\d+))?$/.exec(where);
const size = /^(\d+)x(\d+)$/.exec(values.size ?? '1280x900');
if (file === undefined || out === undefined || position === null || size === null) {
  refuse(USAGE);
}
if (!existsSync(file)) {
  refuse(`There is no file ${file}.`);
}

const workbench = await Workbench.start({ width: Number(size[1]), height: Number(size[2]) });
try {
  await workbench.theme(values.light ? 'light' : 'dark');
  const editor = await workbench.openCopy(file);
  await workbench.expectStatus(/state|automaton/);
  const place = { line: Number(position[1]), column: Number(position[2] ?? 1) };
  if (values['no-hover']) {
    await editor.goTo(place);
  } else {
    const hover = await editor.hover(place);
    await hover.getByText('Checking for quick fixes').waitFor({ state: 'hidden' });
    if (values.enlarge) {
      await editor.enlargeHover();
    }
    // The picture may cut a long hover short.
    console.log(await hover.innerText());
  }
  await workbench.screenshot(out);
} finally {
  await workbench.stop();
}
