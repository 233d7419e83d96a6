import { access, chmod, constants } from 'node:fs/promises';
import * as path from 'node:path';

const PROGRAMS = ['bin/java', 'lib/jspawnhelper'];

/** Restores the executable bits of the bundled runtime, which some ways of unpacking or copying an extension drop. */
export async function makeRunnable(runtime: string): Promise<void> {
  // A file may be absent or read-only. Whether Java then runs is found out by running it.
  await Promise.allSettled(
    PROGRAMS.map((name) => path.join(runtime, name)).map((file) =>
      access(file, constants.X_OK).catch(() => chmod(file, 0o755)),
    ),
  );
}
