import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const VSIX = path.join(ROOT, 'vscode-extension/viable.vsix');
