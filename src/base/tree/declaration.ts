import type { Address, Branch, TokenKind } from './nodes.js';

/** Isabelle keeps a name space for each of these. */
export type NameKind = LogicalKind | ToolKind;
export type LogicalKind = 'fact' | 'const' | 'type' | 'class' | 'locale' | 'bundle';
export type ToolKind = 'command' | 'method' | 'attribute';

export function isToolKind(kind: string): kind is ToolKind {
  return kind === 'command' || kind === 'method' || kind === 'attribute';
}

/** A theory, as the declarations in it name it. */
export interface Origin {
  /** No other theory of the build has it. */
  key: string;
  name: string;
  session: string | undefined;
  /** The address of the page that Isabelle has published for it. */
  published?: string | undefined;
}

/** Something that theory code brings into being, and that a name can lead to. */
export interface Declaration {
  kind: NameKind | 'theory' | 'file';
  /** Isabelle's long name, with symbols as `\<name>`. A tool goes by its base name, and a file by its path. */
  name: string;
  /** A member of the class `c` is `T.c.x`, and has the further name `T.c_class.x`. */
  alias?: string | undefined;
  /** It tells this declaration from all others of the build, even where an example declares a name again. */
  key: string;
  origin: Origin;
  /** The keyword of the command that declares it, and where that command starts in the theory. */
  command: string;
  offset: number;
  /** Whether only Isabelle's own HTML tells of it, and the source does not spell it. No index lists it. */
  isGenerated?: boolean | undefined;
  /** Of a tool: the string that Isabelle's `help` prints, and its parameters as they are written. */
  description?: string | undefined;
  parameters?: string | undefined;
  /** Of a command that ML sets up: the key of its keyword's declaration in a theory's header. */
  sameAs?: string | undefined;
  /** Where another site shows it. */
  address?: Address | undefined;
}

/** A command that declares something, without its proof. */
export interface DeclaringCommand extends Branch {
  type: 'declaringCommand';
}

/** The place where a name is declared. */
export interface DeclaredName extends Branch {
  type: 'declaredName';
  declarations: readonly Declaration[];
  /** The anchors. The first is the permalink. */
  ids?: string[] | undefined;
}

/** A use of a declared name. */
export interface NameUse extends Branch {
  type: 'nameUse';
  declaration: Declaration;
  /** How it is highlighted within a term. */
  look?: TokenKind | undefined;
  /** Whether it is no link, and only shows the declaration in a preview. */
  isPreviewOnly?: boolean | undefined;
  address?: Address | undefined;
}

export type DeclarationNode = DeclaringCommand | DeclaredName | NameUse;
