import { execFile } from 'node:child_process';
import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import type { Machine } from './java';

const PROBE_TIMEOUT_MS = 30_000;

/** The machine that the extension runs on. Java is tried in `cwd`, where the server will run. */
export function thisMachine(cwd: string): Machine {
  return {
    platform: process.platform,
    env: process.env,
    homeFolder: homedir(),
    isFile: (file) =>
      stat(file).then(
        (entry) => entry.isFile(),
        () => false,
      ),
    versionText: (executable) =>
      new Promise<string | undefined>((resolve) => {
        const options = { cwd, timeout: PROBE_TIMEOUT_MS, windowsHide: true };
        execFile(executable, ['-version'], options, (error, stdout, stderr) => {
          resolve(error ? undefined : `${stderr}\n${stdout}`);
        });
      }).catch(() => undefined), // A file that is no program makes execFile throw instead of calling back.
  };
}
