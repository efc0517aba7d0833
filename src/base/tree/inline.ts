import type { Location } from '../source/source-file.js';
import type { Address, Branch, Declaration, Node } from './nodes.js';

export interface Text {
  type: 'text';
  value: string;
}

/** What differs from the body font. Fonts are absolute: `styled` nodes do not inherit from one another. */
export interface Font {
  readonly family?: 'sans' | 'mono' | undefined;
  readonly bold?: boolean | undefined;
  readonly shape?: 'italic' | 'smallcaps' | undefined;
  readonly size?: 'small' | 'large' | undefined;
  /** `#rrggbb` */
  readonly color?: string | undefined;
}

export interface Styled extends Branch {
  type: 'styled';
  font: Font;
}

export type SpanRole =
  | 'sub'
  | 'sup'
  | 'bold'
  | 'underline'
  | 'overline'
  | 'strike'
  | 'frame'
  | 'phantom'
  /** `\<inverse>`. Its character is the macron, which only Isabelle's own fonts draw as an exponent. */
  | 'inverse'
  /** Text with no look of its own, such as an `\mbox` in a formula. */
  | 'box'
  /** Prose within code. */
  | 'remark'
  /** A top-level proof within theory code, as far as no text interrupts it. */
  | 'proof'
  | 'hanging'
  | 'margin';

export interface Span extends Branch {
  type: 'span';
  role: SpanRole;
  /** For a proof: what its command declares. */
  proves?: Declaration | undefined;
}

/** Formal text within a line: set like mathematics (`italic`), like code (`mono`), or taken literally. */
export interface Code extends Branch {
  type: 'code';
  variant: 'italic' | 'mono' | 'verbatim';
}

export type TokenKind =
  | 'command'
  | 'keyword'
  | 'string'
  /** A double quote around inner syntax. Some document styles print none. */
  | 'quote'
  | 'variable'
  /** These five are names within terms. */
  | 'constant'
  | 'type'
  | 'free'
  | 'bound'
  | 'binder'
  | 'number'
  | 'comment'
  | 'antiquotation'
  | 'literal';

/** A highlighted piece of code. */
export interface Highlight extends Branch {
  type: 'token';
  kind: TokenKind;
}

/** An Isabelle symbol (`name` is `alpha` or `^vec`) that the document draws with a macro of its own. */
export interface DrawnSymbol extends Branch {
  type: 'drawnSymbol';
  name: string;
  /** What a control symbol applies to, as Isabelle spells it, where the drawing includes that. */
  operand?: string;
}

/** Something that has a name in Isabelle: a command, a method, a syntax category, an ML value. */
export interface Entity extends Branch {
  type: 'entity';
  /** Spelled as its antiquotation is: `command`, `antiquotation_option`, `ML_type`. */
  kind: string;
  /** `HOL` and the like, or empty. */
  logic: string;
  name: string;
  /** Definitions and references are listed in the index; a mention only links. */
  role: 'definition' | 'reference' | 'mention';
  /** For a command, method or attribute: the code that declares it, if the theory's imports have that. */
  declaration?: Declaration | undefined;
  /** Whether it stands in theory text, and not in prose. */
  inCode?: boolean | undefined;
  at: Location;
  id?: string | undefined;
  /** Of a second definition that has become the entry: the id that it has as a use, too. */
  useId?: string | undefined;
  address?: Address | undefined;
}

export interface Link extends Branch {
  type: 'link';
  url: string;
  at: Location;
  /** The page or static file that a relative `url` leads to: its path from the site's root, and the query and fragment. */
  file?: { path: string; suffix: string };
}

export interface Label {
  type: 'label';
  name: string;
  number: string;
  /** The counter that gave the number, such as `section` or `figure`. */
  counter: string;
  title?: string;
  at: Location;
  id?: string | undefined;
}

/** A link to a label. Without children of its own it shows what `shows` asks for. */
export interface Reference extends Branch {
  type: 'reference';
  name: string;
  /** `place` stands for a page number in print: it names the section that the label is in. */
  shows: 'number' | 'title' | 'place' | 'children';
  /** Words to put before the number, by the label's counter, as `\autoref` does. */
  prefixes?: Readonly<Record<string, string>>;
  at: Location;
  address?: Address | undefined;
}

/** A link to one entry of the bibliography. Its children are filled in once the bibliography is known. */
export interface Citation extends Branch {
  type: 'citation';
  key: string;
  /** The title page of the cited work, where that is a manual of the site. */
  citedManual?: Address | undefined;
  at: Location;
  address?: Address | undefined;
}

export interface IndexLevel {
  sortKey: string;
  content: Node[];
}

/** An index that the document declares, as the package imakeidx lets it. */
export interface DeclaredIndex {
  /** Empty for the general index. */
  name: string;
  title?: string;
  /** The text above its entries. */
  prologue: Node[];
}

export interface IndexEntry {
  type: 'indexEntry';
  /** The entry, then its subentries. */
  levels: IndexLevel[];
  main: boolean;
  /** What it points to instead of a place, with the words before that: "see also goal". */
  see?: Node[];
  /** Whether it ends the range that the entry's last place began. */
  endsRange?: boolean;
  index?: DeclaredIndex;
  id?: string | undefined;
}

export interface Footnote extends Branch {
  type: 'footnote';
  mark: string;
  id?: string | undefined;
}

export interface LineBreak {
  type: 'lineBreak';
  /** More space below the line, in em. */
  gap?: number;
}

export interface Space {
  type: 'space';
  /** In em, or all the room that is left. */
  width: number | 'fill';
}

/** A filled rectangle, in em. */
export interface Bar {
  type: 'bar';
  width: number;
  height: number;
}

export type Inline =
  | Text
  | Styled
  | Span
  | Code
  | Highlight
  | DrawnSymbol
  | Entity
  | Link
  | Label
  | Reference
  | Citation
  | IndexEntry
  | Footnote
  | LineBreak
  | Space
  | Bar;
