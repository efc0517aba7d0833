// Lets `npm run build`, `npm start`, `npm test` and `npm pack` work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const root = new URL('..', import.meta.url);

if (!existsSync(new URL('node_modules/typescript', root))) {
  // The flags of the outer command, as in `npm pack --dry-run --json`, would reach this one and its output.
  const command = 'npm ci --include=dev --ignore-scripts --no-dry-run --no-global';
  execSync(command, { cwd: root, stdio: ['ignore', process.stderr, process.stderr] });
}
