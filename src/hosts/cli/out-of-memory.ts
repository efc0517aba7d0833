import { getHeapStatistics } from 'node:v8';
import { Failure } from '../../base/failure.js';

/** A thread that ran out of memory becomes a failure that names the manual and the remedy. Other errors stay. */
export function explainThreadError(error: unknown, manual: string): unknown {
  if (!(error instanceof Error && 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY')) return error;
  const gigabytes = Math.ceil(getHeapStatistics().heap_size_limit / 2 ** 30);
  return new Failure(
    `The manual ${manual} ran out of memory. Give Node more, as with NODE_OPTIONS=--max-old-space-size=${2 * gigabytes * 1024}, or part the manual into several sessions`,
  );
}
