#!/usr/bin/env node
import { BuilderPool } from './builder-pool.js';

const args = process.argv.slice(2);
// A build waits for its first thread, so that starts before anything else is loaded.
const pool = new BuilderPool({
  startsAtOnce: ['build', 'serve', 'check'].includes(args[0] ?? ''),
  buildsOnce: args[0] !== 'serve',
});
const { dispatch } = await import('./dispatch.js');
process.exitCode = await dispatch(args, pool).finally(() => pool.close());
