import { setImmediate as nextTurn } from 'node:timers/promises';

/** Ctrl-C, a request to stop, and the closing of the terminal. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * While `work` runs, a signal still ends the process, but only after the listeners for `exit` have removed its
 * temporary folders. Since the signal waits for the event loop, it never cuts synchronous work in two.
 */
export async function withCleanUpOnSignal<T>(work: () => Promise<T>): Promise<T> {
  function stopListening(): void {
    for (const signal of STOP_SIGNALS) process.off(signal, end);
  }
  function end(signal: NodeJS.Signals): void {
    // This listener for `exit` is the last to be added, so it is the last to run.
    process.once('exit', () => {
      stopListening();
      process.kill(process.pid, signal);
    });
    process.exit();
  }
  for (const signal of STOP_SIGNALS) process.on(signal, end);
  try {
    return await work();
  } finally {
    // Node delivers a signal that came during the last synchronous step only between two turns of its event loop.
    await nextTurn();
    await nextTurn();
    stopListening();
  }
}
