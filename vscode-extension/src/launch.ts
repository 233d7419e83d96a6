import * as path from 'node:path';

/** The files that the server is started from. */
export interface ServerFiles {
  readonly jar: string;
  /** The JVM's argument file. */
  readonly options: string;
  /** The Java runtime, which only the package for one platform has. */
  readonly runtime: string;
}

export function serverFiles(extensionFolder: string): ServerFiles {
  const file = (name: string) => path.join(extensionFolder, 'server', name);
  return { jar: file('viable.jar'), options: file('jvm.options'), runtime: file('runtime') };
}

/** Everything after `java` on the server's command line. */
export function serverArguments(files: ServerFiles, moreOptions: readonly string[]): string[] {
  // Java 17 archives no class from a class path with a space in it, but does so from the boot class path.
  const boot = `-Xbootclasspath/a:${files.jar}`;
  return [`@${files.options}`, boot, ...moreOptions, '-jar', files.jar, 'lsp', '--stdio'];
}
