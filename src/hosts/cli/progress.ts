import type { Progress } from '../../site/coordinate.js';

export interface ProgressLine {
  show(progress: Progress): void;
  clear(): void;
}

/** One line that is written over as the build goes on, on a terminal only, once it has been quiet for a while. */
export function progressLine(
  terminal: NodeJS.WriteStream = process.stderr,
  quietMilliseconds = 1000,
): ProgressLine {
  const start = performance.now();
  let shown = false;
  return {
    show({ step, manual, done, total }) {
      if (!terminal.isTTY || performance.now() - start < quietMilliseconds) return;
      const line = `${step} ${manual.replace(/\p{Cc}/gu, ' ')}${total > 1 ? ` (${done + 1} of ${total})` : ''}`;
      terminal.write(`\r\x1b[K${line.slice(0, (terminal.columns || 80) - 1)}`);
      shown = true;
    },
    clear() {
      if (shown) terminal.write('\r\x1b[K');
    },
  };
}
