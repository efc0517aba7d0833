import { Diagnostics } from '../../base/source/diagnostics.js';
import { limits } from '../../base/source/limits.js';
import { type Excerpt, slice } from '../../base/source/source-file.js';
import { singleSpaced } from '../../base/tree/walk.js';
import { takeAnnotations } from '../../read/isabelle/annotations.js';
import { Brackets, CLOSE, OPEN } from '../../read/isabelle/brackets.js';
import { type Command, markupArgument } from '../../read/isabelle/commands.js';
import { formalCommentAt } from '../../read/isabelle/formal-comments.js';
import { isMarkup } from '../../read/isabelle/keyword-kinds.js';
import { contentOf, isDelimited, isSignificant, type OuterToken } from '../../read/isabelle/outer-lexer.js';
import { commandsOf } from '../../read/isabelle/parsed-theory.js';
import { type Antiquotation, type TextPart, textParts } from '../../read/isabelle/text-parts.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { TEXT_WRAPPERS } from '../antiquotations/prose.js';
import { needsProver } from '../antiquotations/registry.js';
import { codeKey } from './code-key.js';

/** An antiquotation whose value comes from the prover. */
export interface Use {
  antiquotation: Antiquotation;
  /** How many formal commands Isabelle has run when it works the value out. */
  after: number;
  /** Its target, name, options and arguments, however they are spelled. Equal keys at one place have equal values. */
  key: string;
}

/** A text block, heading or formal comment that is not hidden. */
export interface Passage {
  /** With `\<^emph>` and the like written out as LaTeX. */
  parts: TextPart[];
  /** How much of the outline's `code` comes before it, and how much its values depend on. */
  position: number;
  dependsOn: number;
}

/** A theory, parted into the formal text that decides values and the prose that shows them. */
export interface Outline {
  /** The formal commands, hidden ones too, without white space and comments. */
  commands: Command[];
  /** The formal text that Isabelle's output shows, as a `codeKey`. */
  code: string;
  /** Whether it has formal text that the output does not show. */
  hidesCode: boolean;
  passages: Passage[];
  uses: Map<Antiquotation, Use>;
}

function flatten(source: Excerpt, depth = 0): TextPart[] {
  // Faults in the text are reported when it is presented.
  return textParts(source, new Diagnostics()).flatMap((part): TextPart[] => {
    const [argument] = part.kind === 'antiquotation' ? part.arguments : [];
    if (part.kind !== 'antiquotation' || !argument || depth >= limits.nesting) return [part];
    const latex = (text: string): TextPart => ({ kind: 'latex', text, at: part.at });
    if (part.name === 'latex') return [latex(contentOf(argument).text)];
    const macro = TEXT_WRAPPERS.get(part.name);
    return macro ? [latex(`\\${macro}{`), ...flatten(contentOf(argument), depth + 1), latex('}')] : [part];
  });
}

function keyOf({ name, options, arguments: tokens }: Antiquotation): string {
  const settings = [...options].map(([option, value]) => (value === 'true' ? option : `${option}=${value}`));
  let key = settings.length > 0 ? `${name} [${settings.join(', ')}]` : name;
  let end = -1;
  for (const token of tokens) {
    key += (token.at.offset === end ? '' : ' ') + token.text;
    end = token.at.offset + token.text.length;
  }
  return singleSpaced(key);
}

/** A piece of a command: formal text, or a formal comment of some kind. */
type Piece = { text: string } | { kind: string; body: Excerpt };

/** Terms and ML have formal comments too. */
function innerPieces(token: OuterToken): Piece[] {
  const pieces: Piece[] = [];
  let offset = 0;
  if (isDelimited(token)) {
    const cartouches = Brackets.cartouches(token.text);
    for (const match of token.text.matchAll(/\\<\^?(comment|cancel|latex)>\s*(?=\\<open>)/g)) {
      const open = match.index + match[0].length;
      const end = match.index < offset ? undefined : cartouches.end(open);
      if (end === undefined) continue;
      const body = slice(token, open + OPEN.length, end - CLOSE.length);
      pieces.push({ text: token.text.slice(offset, match.index) });
      pieces.push({ kind: match[1] ?? '', body });
      offset = end;
    }
  }
  return [...pieces, { text: token.text.slice(offset) }];
}

/** Passages that are not wanted are left out, which saves reading them. Only exact values need the `code`. */
export function outlineOf(
  theory: Theory,
  isWanted = (_text: string): boolean => true,
  withCode = true,
): Outline {
  const keyOfCode = withCode ? codeKey : (): string => '';
  const outline: Outline = { commands: [], code: '', hidesCode: false, passages: [], uses: new Map() };
  const commands = commandsOf(theory);
  const hidden = new Set<OuterToken>();
  let hiding = 0;
  for (const token of commands.flatMap(({ tokens }) => tokens)) {
    if (token.text === '(*<*)') hiding++;
    else if (token.text === '(*>*)') hiding = Math.max(0, hiding - 1);
    else if (hiding > 0) hidden.add(token);
  }

  function addPassage(source: Excerpt, after: number, target = ''): void {
    if (!isWanted(source.text)) return;
    const parts = flatten(source);
    outline.passages.push({ parts, position: outline.code.length, dependsOn: outline.code.length });
    for (const part of parts) {
      if (part.kind === 'antiquotation' && needsProver(part.name))
        outline.uses.set(part, { antiquotation: part, after, key: target + keyOf(part) });
    }
  }

  function addFormal(command: Command): void {
    const firstPassage = outline.passages.length;
    const formal: OuterToken[] = [];
    for (let index = 0; index < command.tokens.length; index++) {
      const token = command.tokens[index] as OuterToken;
      if (!isSignificant(token)) continue;
      const comment = formalCommentAt(command.tokens, index);
      const pieces: Piece[] = comment
        ? [{ kind: comment.kind, body: contentOf(comment.body) }]
        : innerPieces(token);
      if (comment) index = comment.next - 1;
      else
        formal.push({ ...token, text: pieces.map((piece) => ('text' in piece ? piece.text : '')).join('') });
      outline.hidesCode ||= hidden.has(token);
      for (const piece of hidden.has(token) ? [] : pieces) {
        if ('text' in piece) outline.code += keyOfCode(piece.text);
        else if (piece.kind === 'comment') addPassage(piece.body, outline.commands.length + 1);
        else if (piece.kind === 'latex') outline.code += keyOfCode(piece.body.text);
      }
    }
    for (const passage of outline.passages.slice(firstPassage)) passage.dependsOn = outline.code.length;
    outline.commands.push({ ...command, tokens: formal });
  }

  for (const command of commands) {
    takeAnnotations(command);
    if (!isMarkup(command.kind)) {
      if (command.tokens.some((token) => isSignificant(token) && token.text !== ';')) addFormal(command);
      continue;
    }
    const argument = markupArgument(command);
    const [, opener, , locale] = command.tokens.filter(isSignificant);
    const target = opener?.text === '(' ? `(in ${locale?.text}) ` : '';
    if (argument && !hidden.has(argument)) addPassage(contentOf(argument), outline.commands.length, target);
  }
  return outline;
}
