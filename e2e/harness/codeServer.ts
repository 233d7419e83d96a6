import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { PATIENCE_MS } from './eventually';
import { ROOT } from './paths';

export interface CodeServer {
  readonly url: string;
  stop(): Promise<void>;
}

/** Installs the package into a new profile in `home`, and serves the workbench on a free loopback port. */
export async function startCodeServer(home: string, vsix: string, withoutJava: boolean): Promise<CodeServer> {
  const config = path.join(home, 'config.yaml');
  await writeFile(config, 'auth: none\nbind-addr: 127.0.0.1:0\n');
  const args = [
    path.join(ROOT, 'e2e/node_modules/code-server/out/node/entry.js'),
    ...['--config', config, '--user-data-dir', home],
    ...['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust', '--disable-proxy'],
  ];
  // A bare environment: variables such as PORT would override the address.
  const env = {
    HOME: home,
    // VSCODE_CLI keeps the editor from taking the PATH of a login shell.
    ...(withoutJava
      ? { PATH: home, VSCODE_CLI: '1' }
      : { PATH: process.env.PATH, JAVA_HOME: process.env.JAVA_HOME }),
    EXTENSIONS_GALLERY: '{}',
  };
  await promisify(execFile)(process.execPath, [...args, '--install-extension', vsix], { env });

  // Its own process group, so that one signal ends the extension host and the language server too.
  const child = spawn(process.execPath, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'exit');
  const kill = () => {
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) {
      process.kill(-child.pid, 'SIGKILL');
    }
  };
  process.once('exit', kill);

  const url = await new Promise<string>((resolve, reject) => {
    let log = '';
    const fail = () => {
      reject(new Error(`code-server did not start:\n${log}`));
    };
    const read = (chunk: Buffer) => {
      log += chunk.toString();
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (address !== undefined) {
        resolve(address);
      }
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.once('exit', fail);
    setTimeout(fail, PATIENCE_MS).unref();
  }).catch((error: unknown) => {
    kill();
    throw error;
  });
  return {
    url,
    async stop() {
      kill();
      await exited;
    },
  };
}
