// Class-data sharing: the JVM starts sooner from an archive of the classes that an earlier run has loaded.
import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import * as path from 'node:path';
import type { Java } from './java';
import { serverArguments, type ServerFiles } from './launch';
import { rehearse } from './rehearsal';

/** Another window may be using or writing a file that is younger. */
const KEEP_OTHERS_MS = 24 * 60 * 60 * 1000;

/** The archive for one jar on one Java. The server runs without it just as well, only later. */
export class ClassArchive {
  private constructor(
    readonly file: string,
    private readonly java: Java,
    private readonly server: ServerFiles,
  ) {}

  /** The name covers all that makes the JVM refuse an archive, so that a stale one is replaced. */
  static async locate(folder: string, java: Java, server: ServerFiles): Promise<ClassArchive> {
    const { size, mtimeMs } = await stat(server.jar);
    const options = await readFile(server.options, 'utf8');
    const key = JSON.stringify([server.jar, size, mtimeMs, options, java.executable, java.build]);
    const name = `${digest(key).slice(0, 16)}.jsa`;
    return new ClassArchive(path.join(folder, name), java, server);
  }

  private get checksumFile(): string {
    return `${this.file}.sha256`;
  }

  /** Whether it is there as it was written. A truncated archive crashes the JVM, even one that is told to verify it. */
  isIntact(): Promise<boolean> {
    return Promise.all([readFile(this.file), readFile(this.checksumFile, 'utf8')]).then(
      ([bytes, checksum]) => digest(bytes) === checksum,
      () => false,
    );
  }

  /** The JVM's options for using it. */
  get options(): string[] {
    return [`-XX:SharedArchiveFile=${this.file}`, '-Xshare:auto'];
  }

  /** Runs a second server to write the archive, which appears whole or not at all. */
  async create(signal: AbortSignal): Promise<void> {
    const folder = path.dirname(this.file);
    await mkdir(folder, { recursive: true });
    await removeOldFiles(folder);
    const draft = path.join(folder, `${randomUUID()}.tmp`);
    try {
      // Only interpreted: with an archive made while the compilers were busy, edits were measured at a third of the speed.
      const args = serverArguments(this.server, ['-Xint', `-XX:ArchiveClassesAtExit=${draft}`]);
      await rehearse(this.java.executable, args, path.dirname(this.server.jar), signal);
      await writeFile(this.checksumFile, digest(await readFile(draft)));
      await rename(draft, this.file);
    } finally {
      await rm(draft, { force: true });
    }
  }
}

function digest(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex');
}

async function removeOldFiles(folder: string): Promise<void> {
  const removeIfOld = async (file: string) => {
    if (Date.now() - (await stat(file)).mtimeMs > KEEP_OTHERS_MS) {
      await rm(file);
    }
  };
  // Windows refuses to remove an archive that is in use.
  await Promise.allSettled((await readdir(folder)).map((name) => removeIfOld(path.join(folder, name))));
}
