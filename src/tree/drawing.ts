import type { Location } from '../source/source-file.js';

export interface Image {
  type: 'image';
  /** The file on disk. */
  path: string;
  /** A share of the line's width. */
  width?: number;
  /** In CSS pixels. */
  height?: number;
  scale?: number;
  at: Location;
  /** Where the site keeps it, from the site's root. */
  asset?: string;
}

export type Drawing = Image;
