import type { Progress } from '../../site/pipeline.js';

export interface ProgressLine {
  show(progress: Progress): void;
  /** Shows a step that concerns no one manual. */
  announce(step: string): void;
  /** Ends the showing. */
  clear(): void;
}

/** In milliseconds: how long work may take unseen, and how often it is shown from then on. */
const PACE = {
  terminal: { quiet: 1000, every: 200 },
  log: { quiet: 2000, every: 10_000 },
};

/**
 * Shows what is being done and for how long, once that is long enough to wonder. A terminal gets one line that is
 * written over, and a log gets a line now and then. `ISADOC_PROGRESS=off` turns both off.
 */
export function progressLine(stream: NodeJS.WriteStream = process.stderr): ProgressLine {
  const { quiet, every } = stream.isTTY ? PACE.terminal : PACE.log;
  const start = Date.now();
  let activity = 'Reading the sources';
  let isOnScreen = false;
  let timer = process.env.ISADOC_PROGRESS === 'off' ? undefined : setTimeout(draw, quiet).unref();

  function draw(): void {
    // A document must not be able to steer the terminal.
    const line = `${Math.floor((Date.now() - start) / 1000)} s: ${activity.replace(/\p{Cc}/gu, ' ')}`;
    stream.write(stream.isTTY ? `\r\x1b[K${line.slice(0, (stream.columns || 80) - 1)}` : `${line}\n`);
    isOnScreen = stream.isTTY;
    timer = setTimeout(draw, every).unref();
  }

  return {
    show({ step, manual, done, total, detail }) {
      activity = `${step} ${manual}${total > 1 ? ` (${done + 1} of ${total})` : ''}`;
      if (detail) activity += `, ${detail}`;
    },
    announce(step) {
      activity = step;
    },
    clear() {
      clearTimeout(timer);
      if (isOnScreen) stream.write('\r\x1b[K');
      isOnScreen = false;
    },
  };
}
