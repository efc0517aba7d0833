import type { RootContent } from 'hast';
import { sameFor } from '../../base/source/same-for.js';
import type { Node, Program, Syntax, TokenKind } from '../../base/tree/nodes.js';
import { text } from '../../base/tree/walk.js';

/** For each character of a program, what it is part of. */
type Kinds = (TokenKind | undefined)[];

/** Where the names of listings and Pygments are not refractor's. */
const GRAMMARS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'c++': 'cpp',
    'c#': 'csharp',
    ml: 'sml',
    caml: 'ocaml',
    sh: 'bash',
    ksh: 'bash',
    csh: 'bash',
    make: 'makefile',
    html: 'markup',
    xml: 'markup',
    xslt: 'markup',
    tex: 'latex',
    js: 'javascript',
    py: 'python',
    delphi: 'pascal',
  }),
);

const KINDS = new Map(
  Object.entries<TokenKind>({
    ...sameFor('keyword tag boolean', 'keyword'),
    ...sameFor('string char attr-value', 'string'),
    comment: 'comment',
    number: 'number',
    variable: 'variable',
  }),
);

/** Grammars are regular expressions, which may backtrack: longer programs get only the document's own rules. */
const GRAMMAR_LENGTH = 100_000;

async function markByGrammar(source: string, language: string, kinds: Kinds): Promise<void> {
  const name = GRAMMARS.get(language) ?? language;
  if (!/^[a-z][a-z\d-]*$/.test(name) || source.length > GRAMMAR_LENGTH) return;
  const { refractor } = await import('refractor/core');
  // A language that it lacks is shown plain.
  const grammar = await import(`refractor/${name}`).catch(() => undefined);
  if (typeof grammar?.default !== 'function') return;
  refractor.register(grammar.default);
  if (!refractor.registered(name)) return;
  let offset = 0;
  const mark = (node: RootContent, outer: TokenKind | undefined): void => {
    if (node.type === 'text') {
      kinds.fill(outer, offset, offset + node.value.length);
      offset += node.value.length;
    } else if (node.type === 'element') {
      const classes = String(node.properties.className).split(',');
      const kind = classes.map((entry) => KINDS.get(entry)).find(Boolean) ?? outer;
      for (const child of node.children) mark(child, kind);
    }
  };
  for (const node of refractor.highlight(source, name).children) mark(node, undefined);
}

function runEnd(source: string, from: number, { kind, closer }: Syntax['delimiters'][number]): number {
  let offset = from;
  while (offset < source.length && !source.startsWith(closer, offset))
    offset += kind === 'string' && source[offset] === '\\' ? 2 : 1;
  return closer === '\n' ? offset : offset + closer.length;
}

function markByDeclarations(
  source: string,
  { keywords, delimiters, ignoresCase }: Syntax,
  kinds: Kinds,
): void {
  const spelled = (word: string): string => (ignoresCase ? word.toLowerCase() : word);
  const known = new Set(keywords.map(spelled));
  const word = /[\p{L}\d_@$]+/uy;
  for (let offset = 0; offset < source.length; ) {
    const delimiter = kinds[offset]
      ? undefined
      : delimiters.find(({ opener }) => source.startsWith(opener, offset));
    word.lastIndex = offset;
    const name = word.exec(source)?.[0] ?? source.charAt(offset);
    const end = delimiter
      ? runEnd(source, offset + delimiter.opener.length, delimiter)
      : offset + name.length;
    if (delimiter) kinds.fill(delimiter.kind, offset, end);
    else if (kinds[offset] !== 'comment' && kinds[offset] !== 'string' && known.has(spelled(name)))
      kinds.fill('keyword', offset, end);
    offset = end;
  }
}

/** Splits the program's text into tokens. Other nodes in it, such as escapes to LaTeX, stay where they are. */
export async function highlightProgram(program: Program): Promise<void> {
  const { syntax, children } = program;
  const source = children.map((node) => (node.type === 'text' ? node.value : '')).join('');
  const kinds: Kinds = new Array(source.length).fill(undefined);
  if (syntax.language) await markByGrammar(source, syntax.language, kinds);
  markByDeclarations(source, syntax, kinds);
  let offset = 0;
  program.children = children.flatMap((node) => {
    if (node.type !== 'text') return node;
    const pieces: Node[] = [];
    for (const end = offset + node.value.length; offset < end; ) {
      const [start, kind] = [offset, kinds[offset]];
      while (offset < end && kinds[offset] === kind) offset++;
      const piece = text(source.slice(start, offset));
      pieces.push(kind ? { type: 'token', kind, children: [piece] } : piece);
    }
    return pieces;
  });
}
