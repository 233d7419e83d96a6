import { readdirSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const VSIX = path.join(ROOT, 'vscode-extension/viable.vsix');

/** The package with a Java runtime. */
export function platformVsix(): string {
  const name = readdirSync(path.dirname(VSIX)).find((file) => /^viable-.*\.vsix$/.test(file));
  if (name === undefined) {
    throw new Error('Run scripts/build --runtime first.');
  }
  return path.join(path.dirname(VSIX), name);
}
