import { DATA_VERSION, RECEIVER } from '../render/search/format.js';
import type { Asset } from '../typeset/figures/settings.js';

export interface DataFile {
  path: string;
  value: unknown;
}

/** A value as a script. It is quoted twice: one string is all that the browser runs, and it parses faster so. */
export function dataAsset({ path, value }: DataFile): Asset {
  return { path, content: `${RECEIVER}(${DATA_VERSION},${JSON.stringify(JSON.stringify(value))})\n` };
}
