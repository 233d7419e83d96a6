// Gathers what the .vsix holds: the bundled client, the TextMate grammar and the server's jar.
import { buildSync } from 'esbuild';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { bison } from './syntax/bison';

rmSync('dist', { recursive: true, force: true });
buildSync({
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.js',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});
writeFileSync('dist/bison.tmLanguage.json', JSON.stringify(bison));
cpSync('../server/target/viable.jar', 'server/viable.jar');
