import assert from 'node:assert/strict';
import { tmpdir } from 'node:os';
import { describe, it } from 'node:test';
import { findJava, parseVersion, type Machine } from '../src/java';
import { thisMachine } from '../src/machine';

/** A machine with the given launchers, each with its version, or null for one that fails to run. */
function machine(
  launchers: Record<string, string | null>,
  env: Machine['env'] = {},
  platform: NodeJS.Platform = 'linux',
): Machine {
  return {
    platform,
    env,
    homeFolder: '/home/me',
    isFile: (file) => Promise.resolve(file in launchers),
    versionText: (file) =>
      Promise.resolve(launchers[file] ? `openjdk version "${launchers[file]}"` : undefined),
  };
}

/** The chosen launcher, or the message for the user. */
async function outcome(setting: string, on: Machine): Promise<string> {
  const java = await findJava(setting, '/extension/runtime', on);
  return 'problem' in java ? java.problem : java.executable;
}

describe('finding Java', () => {
  const three = { '/set/bin/java': '21', '/home/me/jdk/bin/java': '17.0.2', '/usr/bin/java': '25' };
  const env = { JAVA_HOME: '/home/me/jdk', PATH: '/bin:/usr/bin' };

  it('prefers the setting, then JAVA_HOME, then the PATH', async () => {
    assert.equal(await outcome('/set', machine(three, env)), '/set/bin/java');
    assert.equal(await outcome(' ', machine(three, env)), '/home/me/jdk/bin/java');
    assert.equal(await outcome('', machine(three, { PATH: env.PATH })), '/usr/bin/java');
  });

  it('prefers the bundled runtime to all but the setting, if it runs', async () => {
    const bundled = '/extension/runtime/bin/java';
    assert.equal(await outcome('', machine({ ...three, [bundled]: '17' }, env)), bundled);
    assert.equal(await outcome('/set', machine({ ...three, [bundled]: '17' }, env)), '/set/bin/java');
    assert.equal(await outcome('', machine({ ...three, [bundled]: null }, env)), '/home/me/jdk/bin/java');
  });

  it('expands ~ in the setting', async () => {
    assert.equal(await outcome('~/jdk', machine(three)), '/home/me/jdk/bin/java');
  });

  it('reports a wrong setting instead of using another Java', async () => {
    assert.match(
      await outcome('/typo', machine(three, env)),
      /no Java at \/typo\/bin\/java.*viable\.java\.home/,
    );
    assert.match(
      await outcome('/old', machine({ ...three, '/old/bin/java': '16' }, env)),
      /Java 16.*too old/,
    );
  });

  it('passes over an old or broken Java in the environment', async () => {
    const launchers = { '/home/me/jdk/bin/java': '11.0.1', '/bin/java': null, '/usr/bin/java': '17' };
    assert.equal(await outcome('', machine(launchers, env)), '/usr/bin/java');
  });

  it('says what to do when Java is missing, too old or broken', async () => {
    assert.match(await outcome('', machine({})), /needs Java 17.*none in JAVA_HOME or on the PATH.*Install/);
    assert.match(
      await outcome('', machine({ '/bin/java': '1.8.0_402' }, env)),
      /\/bin\/java is Java 8.*Install/,
    );
    assert.match(await outcome('', machine({ '/bin/java': null }, env)), /\/bin\/java does not run.*Install/);
  });

  it('never takes a Java relative to the working folder', async () => {
    const local = { java: '21', 'bin/java': '21', 'jdk/bin/java': '21', 'java.exe': '21' };
    assert.match(await outcome('', machine(local, { JAVA_HOME: 'jdk', PATH: ':.:bin' })), /There is none/);
    assert.match(await outcome('', machine(local, { PATH: ';.' }, 'win32')), /There is none/);
    assert.match(await outcome('./jdk', machine(local)), /not an absolute path/);
  });

  it('knows Windows names, separators and quotes', async () => {
    const home = 'C:\\Program Files\\Java';
    const exe = `${home}\\bin\\java.exe`;
    const windows = (variables: Machine['env']) => machine({ [exe]: '21' }, variables, 'win32');
    assert.equal(await outcome(home, windows({})), exe);
    assert.equal(await outcome('', windows({ JAVA_HOME: `"${home}\\"` })), exe);
    assert.equal(await outcome('', windows({ PATH: `C:\\Windows;"${home}\\bin"` })), exe);
  });

  it('reads versions as vendors print them', () => {
    assert.equal(parseVersion('java version "1.8.0_402"'), 8);
    assert.equal(parseVersion('openjdk version "24-ea" 2025-03-18'), 24);
    assert.equal(parseVersion('Picked up JAVA_TOOL_OPTIONS: -Dx=version "3"\nopenjdk version "17.0.15"'), 17);
    assert.equal(parseVersion('Unable to locate a Java Runtime.'), undefined);
  });

  it('tells on the real machine that a folder or a text file is no Java', async () => {
    const real = thisMachine(tmpdir());
    assert.equal(await real.isFile(tmpdir()), false);
    assert.equal(await real.isFile(__filename), true);
    assert.equal(await real.versionText(__filename), undefined);
  });
});
