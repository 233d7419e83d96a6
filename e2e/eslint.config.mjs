import { defineConfig } from 'eslint/config';
import extension from '../vscode-extension/eslint.config.mjs';

export default defineConfig(extension, {
  languageOptions: { parserOptions: { tsconfigRootDir: import.meta.dirname } },
});
