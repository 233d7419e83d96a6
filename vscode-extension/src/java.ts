// Chooses the Java that runs the server. It knows nothing of VS Code, so that tests can describe any machine.
import * as path from 'node:path';

export const MINIMUM_JAVA = 17;

export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly homeFolder: string;
  isFile(file: string): Promise<boolean>;
  /** What `java -version` prints, or undefined when it fails. */
  versionText(executable: string): Promise<string | undefined>;
}

export interface Java {
  readonly executable: string;
  readonly version: number;
  /** All that it says about its version, which tells one build from another. */
  readonly build: string;
}

/** Why there is no Java to use, and what to do about it, in words for the user. */
export interface JavaProblem {
  readonly problem: string;
}

/** The major version in the output of `java -version`. Up to Java 8 it stands after "1.". */
export function parseVersion(text: string): number | undefined {
  const major = /^\S+ version "(?:1\.)?(\d+)/m.exec(text)?.[1];
  return major === undefined ? undefined : Number(major);
}

/**
 * Takes the setting when there is one, and else the first good Java in the bundled runtime, in JAVA_HOME or on the
 * PATH. Relative folders are never searched: they would lead into the workspace, whose files must not be run.
 */
export async function findJava(
  setting: string,
  bundled: string,
  machine: Machine,
): Promise<Java | JavaProblem> {
  return setting.trim() === '' ? fromEnvironment(bundled, machine) : fromSetting(setting.trim(), machine);
}

async function fromSetting(setting: string, machine: Machine): Promise<Java | JavaProblem> {
  const paths = pathsOf(machine);
  const home = unquote(setting).replace(/^~(?=$|[/\\])/, () => machine.homeFolder);
  const refuse = (reason: string) => ({
    problem: `${reason} Set viable.java.home to the folder of Java ${MINIMUM_JAVA} or newer, or clear it.`,
  });
  if (!paths.isAbsolute(home)) {
    return refuse(`The Java folder "${setting}" is not an absolute path.`);
  }
  const executable = launcher(paths.join(home, 'bin'), machine);
  if (!(await machine.isFile(executable))) {
    return refuse(`There is no Java at ${executable}.`);
  }
  const java = await examine(executable, machine);
  return 'problem' in java ? refuse(java.problem) : java;
}

async function fromEnvironment(bundled: string, machine: Machine): Promise<Java | JavaProblem> {
  const paths = pathsOf(machine);
  const { JAVA_HOME, PATH = '' } = machine.env;
  const folders = [
    paths.join(bundled, 'bin'),
    ...(JAVA_HOME ? [paths.join(unquote(JAVA_HOME), 'bin')] : []),
    ...PATH.split(paths.delimiter).map(unquote),
  ].filter((folder) => paths.isAbsolute(folder));

  let firstProblem: string | undefined;
  for (const executable of new Set(folders.map((folder) => launcher(folder, machine)))) {
    if (await machine.isFile(executable)) {
      const java = await examine(executable, machine);
      if (!('problem' in java)) {
        return java;
      }
      firstProblem ??= java.problem;
    }
  }
  const reason = firstProblem ?? 'There is none in JAVA_HOME or on the PATH.';
  return {
    problem: `Viable needs Java ${MINIMUM_JAVA} or newer. ${reason} Install it and restart the editor, or set viable.java.home to its folder.`,
  };
}

async function examine(executable: string, machine: Machine): Promise<Java | JavaProblem> {
  const build = (await machine.versionText(executable)) ?? '';
  const version = parseVersion(build);
  if (version === undefined) {
    return { problem: `${executable} does not run.` };
  }
  return version < MINIMUM_JAVA
    ? { problem: `${executable} is Java ${version}, which is too old.` }
    : { executable, version, build };
}

function launcher(folder: string, machine: Machine): string {
  return pathsOf(machine).join(folder, machine.platform === 'win32' ? 'java.exe' : 'java');
}

function pathsOf(machine: Machine): path.PlatformPath {
  return machine.platform === 'win32' ? path.win32 : path.posix;
}

/** Windows users often put quotes around a folder with spaces. */
function unquote(folder: string): string {
  return folder.replace(/^"(.*)"$/, '$1');
}
