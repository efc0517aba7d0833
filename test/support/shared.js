import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const folder = resolve(import.meta.dirname, '../../../shared');

/** Real manuals live beside the checkout. Tests that need them are skipped, visibly, where they are absent. */
export const hasShared = existsSync(resolve(folder, 'corpus'));

export const shared = (...path) => resolve(folder, ...path);
