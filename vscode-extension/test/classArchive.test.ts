// These run the real jar, which Maven must have built, from a folder with a space in its name.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFile, cp, mkdir, mkdtemp, readdir, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { ClassArchive } from '../src/classArchive';
import { findJava, type Java } from '../src/java';
import { serverArguments, serverFiles, type ServerFiles } from '../src/launch';
import { thisMachine } from '../src/machine';

const { signal } = new AbortController();

function frame(message: object): string {
  const json = JSON.stringify({ jsonrpc: '2.0', ...message });
  return `Content-Length: ${json.length}\r\n\r\n${json}`;
}

describe('the class archive', () => {
  let home: string;
  let java: Java;
  let files: ServerFiles;
  let archive: ClassArchive;
  const locate = (folder: string, on = java) => ClassArchive.locate(path.join(home, folder), on, files);

  /** Checks that a server starts and prints nothing but the protocol, and returns where its main class came from. */
  function start(from: ClassArchive): string {
    const args = serverArguments(files, [...from.options, '-Xlog:class+load:stderr']);
    const input = frame({ id: 1, method: 'initialize', params: { capabilities: {} } });
    const { stdout, stderr } = spawnSync(java.executable, args, { input, cwd: home, encoding: 'utf8' });
    assert.match(stdout, /^Content-Length: \d+\r\n\r\n\{.*"capabilities".*\}$/);
    return /dev\.viable\.Main source: (.*)/.exec(stderr)?.[1] ?? '';
  }

  before(async () => {
    home = await mkdtemp(path.join(tmpdir(), 'viable archive-'));
    files = serverFiles(home);
    await cp(path.join(__dirname, '../../server/target/viable.jar'), files.jar);
    await cp(path.join(__dirname, '../../server/jvm.options'), files.options);
    const found = await findJava('', files.runtime, thisMachine(home));
    assert.ok('executable' in found);
    java = found;
    archive = await locate('storage');
  });
  after(() => rm(home, { recursive: true, force: true }));

  it('holds the classes of the server, and replaces old archives', async () => {
    const storage = path.dirname(archive.file);
    await mkdir(storage);
    await writeFile(path.join(storage, 'recent.jsa'), '');
    await writeFile(path.join(storage, 'old.jsa'), '');
    await utimes(path.join(storage, 'old.jsa'), 0, 0);
    assert.equal(await archive.isIntact(), false);
    await archive.create(signal);
    assert.equal(await archive.isIntact(), true);
    const name = path.basename(archive.file);
    assert.deepEqual((await readdir(storage)).sort(), [name, `${name}.sha256`, 'recent.jsa']);
    assert.match(start(archive), /shared objects file/);
  });

  it('is not used when it is damaged', async () => {
    const whole = await readFile(archive.file);
    const half = whole.length >> 1;
    const damaged = await locate('.');
    await cp(`${archive.file}.sha256`, `${damaged.file}.sha256`);
    for (const bytes of [whole.subarray(0, half), Buffer.from(whole).fill(7, half), Buffer.alloc(0)]) {
      await writeFile(damaged.file, bytes);
      assert.equal(await damaged.isIntact(), false);
    }
    await writeFile(damaged.file, whole);
    assert.equal(await damaged.isIntact(), true);
  });

  it('does no harm when it is stale, and has a new name for another jar, Java or set of options', async () => {
    const names = [archive.file, (await locate('storage', { ...java, build: 'another' })).file];
    await utimes(files.jar, 1000, 1000);
    assert.match(start(archive), /viable\.jar/);
    names.push((await locate('storage')).file);
    await appendFile(files.options, '-Xmx300m\n');
    names.push((await locate('storage')).file);
    assert.equal(new Set(names).size, 4);
  });

  it('leaves nothing behind when it cannot be made, or is cancelled', async () => {
    await assert.rejects((await locate('server/viable.jar/no folder')).create(signal), /ENOTDIR|ENOENT/);
    const missing = await locate('failed', { ...java, executable: path.join(home, 'no-java') });
    await assert.rejects(missing.create(signal), /ENOENT/);
    await assert.rejects((await locate('failed')).create(AbortSignal.abort()), /abort/i);
    await appendFile(files.options, '-Xshare:off\n');
    await assert.rejects((await locate('failed')).create(signal), /Java ended with|ENOENT/);
    assert.deepEqual(await readdir(path.join(home, 'failed')), []);
  });
});
