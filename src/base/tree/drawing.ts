import type { Location } from '../source/source-file.js';
import type { Branch } from './nodes.js';

// Lengths are in TeX's points, of which ten make one em of the page's text.

export interface Size {
  width: number;
  height: number;
}

/** What `\includegraphics` asks for. */
export interface ImageRequest {
  width?: number | undefined;
  height?: number | undefined;
  /** The width as a share of the line, where it is written as one. */
  share?: number | undefined;
  keepsRatio?: boolean | undefined;
  scale?: number | undefined;
  /** Anticlockwise, in degrees. */
  angle?: number | undefined;
  /** Whether the angle was written first, so that the sizes are those of the turned image. */
  turnsFirst?: boolean | undefined;
  /** Left, bottom, right and top: what to cut off, or the corners of what to keep. */
  trim?: number[] | undefined;
  viewport?: number[] | undefined;
  page?: number | undefined;
}

export interface Image {
  type: 'image';
  /** The file on disk. */
  path: string;
  /** The PDF that LaTeX would take, where `path` is an SVG that stands in for it. */
  original?: string | undefined;
  request: ImageRequest;
  alt?: string | undefined;
  isMissing?: boolean;
  at: Location;
  /** The file in the site, by its path from the root, and its natural size. */
  asset?: (Size & { path: string }) | undefined;
  /** Whether it is drawn with lines and letters alone, so that a dark theme may swap its light and dark. */
  isLineArt?: boolean | undefined;
}

/** An SVG element that is safe to show. */
export interface Shape {
  tag: string;
  attributes: Record<string, string>;
  children: (Shape | string)[];
}

/** A picture for real TeX to draw. */
export interface TexPlan {
  kind: 'tex';
  /** A whole document, in which `\isadoclabel{n}` keeps room for the drawing's child `n`. */
  program: string;
  /** The picture as it was written. */
  source: string;
}

export interface GraphPlan {
  kind: 'graph';
  theories: readonly { name: string; imports: readonly string[] }[];
}

/** Shapes, with y downwards, and `drawingLabel` nodes on top of them. A `text` child says what the shapes spell. */
export interface Sketch extends Branch {
  type: 'drawing';
  view: Size & { x: number; y: number };
  /** How far it reaches below the line of text. */
  depth?: number;
  shapes: Shape[];
  /** Its colours need a light ground in every theme. */
  needsPaper?: boolean;
  /** What is left for `figures/` to draw. It stays where that fails. */
  plan?: TexPlan | GraphPlan | undefined;
  at: Location;
}

export interface DrawingLabel extends Branch {
  type: 'drawingLabel';
  x: number;
  y: number;
  /** The point of the label that lies there, as shares of its width and height from its top left corner. */
  across: number;
  down: number | 'baseline';
  /** The first four numbers of a CSS matrix. */
  matrix?: number[];
  color?: string | undefined;
}

/** How to highlight a program: by a known language, and by what the document declares. */
export interface Syntax {
  language?: string | undefined;
  keywords: readonly string[];
  ignoresCase: boolean;
  /** A closer that is a line break ends the run without being part of it. */
  delimiters: readonly { kind: 'comment' | 'string'; opener: string; closer: string }[];
}

/** The content of a listing, which `figures/` splits into tokens. */
export interface Program extends Branch {
  type: 'program';
  syntax: Syntax;
}

export interface LineNumber {
  type: 'lineNumber';
  value: string;
}

export type Drawing = Image | Sketch | DrawingLabel | Program | LineNumber;

export function shape(
  tag: string,
  values: Readonly<Record<string, string | number>>,
  children: Shape['children'] = [],
): Shape {
  const entries = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'number' ? String(rounded(value)) : value,
  ]);
  return { tag, attributes: Object.fromEntries(entries), children };
}

export function rounded(value: number): number {
  return Number(value.toFixed(3));
}

export function emptySketch(at: Location, plan?: Sketch['plan']): Sketch {
  return { type: 'drawing', view: { x: 0, y: 0, width: 0, height: 0 }, shapes: [], children: [], plan, at };
}
