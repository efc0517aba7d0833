import type { Location } from '../source/source-file.js';
import type { Branch } from './nodes.js';

/** A formula: TeX for KaTeX, with any other nodes (links, text, tables, inferences) standing in between. */
export interface Formula extends Branch {
  type: 'formula';
  /** `block` stands between paragraphs; `style` stays in its line or cell, with a display's large fractions. */
  display: 'block' | 'style' | 'none';
  at: Location;
}

export interface MathSource {
  type: 'mathSource';
  /** TeX that KaTeX knows; the document's macros are expanded. */
  value: string;
  /** The nearest plain text, for titles and search. */
  text: string;
}

/** An inference rule. Its children are its parts, each with one role. */
export interface Inference extends Branch {
  type: 'inference';
  /** `dots` is no line, but a column of dots for steps that are left out. */
  line: 'single' | 'double' | 'dotted' | 'dashed' | 'dots' | 'none';
  /** The conclusion stands above the premises. */
  isRootAtTop?: boolean;
}

export interface InferencePart extends Branch {
  type: 'inferencePart';
  role: 'premise' | 'conclusion' | 'left' | 'right' | 'above';
}

export type MathNode = Formula | MathSource | Inference | InferencePart;
