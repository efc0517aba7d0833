import type { Location } from '../source/source-file.js';
import type { Branch } from './nodes.js';
import type { Stream } from './stream.js';

// These travel in the TeX stream, since what they print depends on the macros in force where they land.
// None is left in a finished tree.

/** An Isabelle symbol, `alpha` or `^vec`. A control symbol's children are what it applies to. */
export interface PendingSymbol extends Branch {
  type: 'pendingSymbol';
  name: string;
  /** What Unicode has for it. */
  glyph: string | undefined;
  at: Location;
}

/** Document text within code, such as a formal comment. */
export interface PendingText {
  type: 'pendingText';
  stream: Stream;
}

/** Theory source, which continues the code block that is open. */
export interface CodeChunk extends Branch {
  type: 'codeChunk';
  /** It began a line in the theory, though its own text starts with no line break. */
  startsLine: boolean;
}

/** One end of a run of commands with the same tag. */
export interface TagEdge {
  type: 'tagEdge';
  tag: string;
  edge: 'begin' | 'end';
}

export type Pending = PendingSymbol | PendingText | CodeChunk | TagEdge;
