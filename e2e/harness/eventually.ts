import { setTimeout as sleep } from 'node:timers/promises';

/** How long any one step may take. It is generous because it only bounds a failure. */
export const PATIENCE_MS = 60_000;

/** Repeats an attempt until it stops throwing: the editor reacts to everything a little later. */
export async function eventually<T>(attempt: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await sleep(100);
    }
  }
}
