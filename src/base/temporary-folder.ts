import { rmSync } from 'node:fs';

/** Gives the function that removes the folder. If the process ends before that is called, the folder goes then. */
export function removeAtExit(folder: string): () => void {
  function remove(): void {
    process.off('exit', remove);
    // A write that is still under way may add a file while the folder is emptied.
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
  process.on('exit', remove);
  return remove;
}
