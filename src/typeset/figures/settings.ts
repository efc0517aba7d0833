import type { CacheOption } from '../../base/cache-option.js';
import type { Bytes } from '../../base/source/bytes.js';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceTree } from '../../base/source/source-tree.js';

/** A file of the site that is not a page. */
export interface Asset {
  /** From the site's root. */
  path: string;
  content: string | Bytes;
}

export interface FigureSettings {
  /** Is told of each step that may take long. */
  onStep?: ((step: string) => void) | undefined;
  /** The manual's folder in the site. */
  prefix: string;
  files: SourceTree;
  diagnostics: Diagnostics;
  /** Where to keep what is slow to make. */
  cache: CacheOption;
}
