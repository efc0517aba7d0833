import type { Location } from '../source/source-file.js';
import type { Branch } from './nodes.js';

export interface Root extends Branch {
  type: 'root';
  /** The tag of the document's main language, such as `de`, if the document names one. */
  language?: string | undefined;
  /** The names of the indexes that the document prints. That of the general one is empty. */
  printedIndexes?: string[];
}

export interface Paragraph extends Branch {
  type: 'paragraph';
  /** By `\leftskip`. */
  isIndented?: boolean;
}

export interface Heading extends Branch {
  type: 'heading';
  /** LaTeX's level: -1 for a part, 0 for a chapter, 1 for a section, down to 5. */
  level: number;
  number?: string;
  /** The word before the number, such as "Chapter". */
  caption?: string;
  /** Whether the table of contents lists it. */
  listed: boolean;
  /** The author did not write it: it names a theory that has no heading of its own. */
  isImplied?: boolean;
  at: Location;
  id?: string | undefined;
}

export interface List extends Branch {
  type: 'list';
  kind: 'itemize' | 'enumerate' | 'description';
}

/** Its first child is an `itemLabel` where the item has a label or a number. */
export interface ListItem extends Branch {
  type: 'listItem';
  id?: string | undefined;
}

export interface ItemLabel extends Branch {
  type: 'itemLabel';
}

export type DivisionRole =
  | 'quote'
  | 'center'
  | 'flushleft'
  | 'flushright'
  | 'warning'
  | 'abstract'
  | 'theorem'
  | 'proof'
  | 'framed'
  /** The lines of an algorithm, or of a block within one. */
  | 'algorithm'
  | 'grammar'
  /** The title of a panel. */
  | 'banner'
  /** A part of a panel's content. */
  | 'pane'
  | 'callout'
  /** The text of index.md. */
  | 'landing'
  | 'titlePage'
  | 'title'
  | 'subtitle'
  | 'author'
  | 'date';

export type CalloutKind = 'note' | 'tip' | 'important' | 'warning' | 'caution';

export interface Division extends Branch {
  type: 'division';
  role: DivisionRole;
  callout?: CalloutKind;
}

/** A coloured box. Its children are banners and panes, and its colours are `#rrggbb`. */
export interface Panel extends Branch {
  type: 'panel';
  frame?: string | undefined;
  ground?: string | undefined;
  isSideBySide?: boolean;
}

/** Blocks that stand within a line, as a `minipage` does. */
export interface Box extends Branch {
  type: 'box';
  /** A share of the line's width. */
  width?: number;
  align: 'top' | 'middle' | 'bottom';
}

export interface Figure extends Branch {
  type: 'figure';
  /** The counter of its captions: `figure`, `table`. */
  kind: string;
  /** What it shows, for those who cannot see it, where it has no image to carry that. */
  description?: string;
}

export interface Caption extends Branch {
  type: 'caption';
  /** It is numbered and listed all the same. */
  hidesLabel?: boolean;
  kind: string;
  /** Such as "Figure 2.1"; empty where the caption has no number. */
  label: string;
  id?: string | undefined;
}

export interface CodeBlock extends Branch {
  type: 'codeBlock';
  /** Theory source, displayed formal text, or literal text. */
  variant: 'theory' | 'formal' | 'verbatim';
  language?: string;
}

/** Content that opens on a click. Its first child is a `summary`. */
export interface Fold extends Branch {
  type: 'fold';
}

export interface Summary extends Branch {
  type: 'summary';
}

/** Stands within a line, like a box. */
export interface Table extends Branch {
  type: 'table';
  /** `signatures` declares entities; `equations` has numbered rows; `array` has formulas for cells. */
  role: 'tabular' | 'array' | 'signatures' | 'equations';
  /** The KaTeX environment that draws it, where its delimiters or spacing matter: `cases`, `pmatrix`. */
  environment?: string;
}

export interface TableRow extends Branch {
  type: 'tableRow';
  /** More space below the row, in em. */
  gap?: number;
}

export type Side = 'top' | 'right' | 'bottom' | 'left';

/** The span of a cell that takes all the columns that are left, however many the table turns out to have. */
export const REST_OF_ROW = 99;

export interface TableCell extends Branch {
  type: 'tableCell';
  align: 'left' | 'center' | 'right';
  /** Whether lines wrap in it, as in a `p{…}` column. */
  wraps?: boolean;
  columns?: number;
  rows?: number;
  rules?: Side[];
  /** The sides where `@{…}` replaced the space between columns. */
  tight?: Side[];
  /** Holds an equation's number. */
  tag?: boolean;
}

export interface Rule {
  type: 'rule';
}

export interface Bibliography extends Branch {
  type: 'bibliography';
}

export interface BibliographyItem extends Branch {
  type: 'bibliographyItem';
  key: string;
  /** What a citation shows: a number, or letters such as "NPW02". */
  label: string;
  /** What stands before it in the list, where that is not the label in brackets. It may be empty. */
  marker?: string | undefined;
  at: Location;
  id?: string | undefined;
}

/** A list that is made from the whole manual: its contents, or its captions of one kind. */
export interface Listing {
  type: 'listing';
  of: string;
  title: string;
}

export type Block =
  | Root
  | Paragraph
  | Heading
  | List
  | ListItem
  | ItemLabel
  | Division
  | Panel
  | Box
  | Figure
  | Caption
  | CodeBlock
  | Fold
  | Summary
  | Table
  | TableRow
  | TableCell
  | Rule
  | Bibliography
  | BibliographyItem
  | Listing;
