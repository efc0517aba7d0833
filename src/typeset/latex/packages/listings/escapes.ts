import type { Node } from '../../../../base/tree/nodes.js';
import { Stream } from '../../../../base/tree/stream.js';
import { text, walk } from '../../../../base/tree/walk.js';
import { type Catcodes, withCatcodes } from '../../../../read/tex/catcodes.js';
import { tokenize } from '../../../../read/tex/lexer.js';
import { braced, Cat, characters, type Token } from '../../../../read/tex/tokens.js';
import { appendNode } from '../../builder.js';
import type { Typesetter } from '../../typesetter.js';
import { argumentsIn, isOn, type ListingOptions, lastValue, literally } from './options.js';

/** Text that is not shown as it is: from `opener` to `closer`, if there is one, it gives way to what `shown` makes. */
interface Escape {
  opener: string;
  closer?: string;
  /** The closer is not part of it, and may be left out at the end of the text. */
  keepsCloser?: true;
  shown(inner: string): Node[];
}

/** Makes the line of this index the one that labels name. */
export type EnterLine = (index: number) => void;

const NO_BREAK_SPACE = '\u00a0';

const tokensOf = ({ tex }: Typesetter, source: string, catcodes: Catcodes = tex.catcodes.value): Token[] =>
  tokenize(Stream.of({ text: source, at: tex.at() }), catcodes);

/** Typesets tokens as typewriter text: with every blank kept, and without ligatures. */
function verbatimLine(doc: Typesetter, tokens: readonly Token[]): Node[] {
  const kept = tokens.map((token) =>
    token.text === ' ' && token.cat !== Cat.Control ? { cat: Cat.Other, text: NO_BREAK_SPACE } : token,
  );
  const { children } = doc.fill({ type: 'code', variant: 'verbatim', children: [] as Node[] }, 'line', kept);
  walk(children, (node) => {
    if (node.type === 'text') node.value = node.value.replaceAll(NO_BREAK_SPACE, ' ');
  });
  return children;
}

/**
 * `moredelim=[is][\bfseries]{|}{|}` sets what is between its delimiters in a style, and hides them. A comment of such a
 * type is hidden whole.
 */
function hiddenDelimiters(doc: Typesetter, value: Token[], isComment: boolean): Escape[] {
  const { tex } = doc;
  const [type, style = []] = tex.input.within(value, () => {
    while (tex.star());
    return [literally(tex.optional()), tex.optional()] as const;
  });
  const [opener = '', closer = opener] = argumentsIn(doc, value, true).map(literally);
  if (!type.startsWith('i')) return [];
  if (isComment)
    return [
      type.includes('l')
        ? { opener, closer: '\n', keepsCloser: true, shown: () => [] }
        : { opener, closer, shown: () => [] },
    ];
  const shown = (inner: string): Node[] => verbatimLine(doc, [...style, ...braced(characters(inner))]);
  return [type.includes('l') ? { opener, shown: () => [] } : { opener, closer, shown }];
}

function escapesOf(doc: Typesetter, options: ListingOptions): Escape[] {
  const [before = [], after = []] = ['escapebegin', 'escapeend'].map((key) => lastValue(options, key));
  const latex = (source: string): Node[] => doc.line([...before, ...tokensOf(doc, source), ...after]);
  const character = literally(lastValue(options, 'escapechar'));
  const [opener = '', closer = ''] = argumentsIn(doc, lastValue(options, 'escapeinside') ?? []).map(
    literally,
  );
  const written = lastValue(options, 'literate') ?? [];
  const literate = argumentsIn(doc, written[0]?.text === '*' ? written.slice(1) : written);
  const replacements = literate.flatMap((from, index): Escape[] =>
    index % 3 === 0 ? [{ opener: literally(from), shown: () => doc.line(literate[index + 1] ?? []) }] : [],
  );
  return [
    { opener: character, closer: character, shown: latex },
    { opener, closer, shown: latex },
    {
      opener: isOn(options, 'mathescape') ? '$' : '',
      closer: '$',
      shown: (inner: string) => latex(`$${inner}$`),
    },
    ...options.flatMap(([key, value]) =>
      /^(more)?(delim|comment)$/.test(key) ? hiddenDelimiters(doc, value, key.endsWith('comment')) : [],
    ),
    ...replacements.sort((a, b) => b.opener.length - a.opener.length),
  ].filter((entry) => entry.opener);
}

/** The text with its escapes to LaTeX and its `literate` replacements typeset. It starts in the line `firstLine`. */
function withEscapes(
  source: string,
  escapes: readonly Escape[],
  firstLine: number,
  enterLine: EnterLine,
): Node[] {
  const lastClosers = escapes.map(({ closer = '', keepsCloser }) =>
    keepsCloser ? source.length : source.lastIndexOf(closer),
  );
  const result: Node[] = [];
  let line = firstLine;
  for (let offset = 0; offset < source.length; ) {
    const found = escapes.find(
      ({ opener }, index) =>
        source.startsWith(opener, offset) && (lastClosers[index] ?? 0) >= offset + opener.length,
    );
    if (!found) {
      if (source[offset] === '\n') line++;
      appendNode(result, text(source.charAt(offset++)));
      continue;
    }
    const start = offset + found.opener.length;
    const closing = source.indexOf(found.closer ?? '', start);
    const end = closing < 0 ? source.length : closing;
    enterLine(line);
    result.push({ type: 'span', role: 'box', children: found.shown(source.slice(start, end)) });
    offset = end + (found.keepsCloser ? 0 : (found.closer?.length ?? 0));
  }
  return result;
}

/** With `commandchars`, all is verbatim but three characters, and those that `codes` gives a meaning. */
function commandCatcodes(doc: Typesetter, options: ListingOptions): Catcodes | undefined {
  const { tex } = doc;
  const special = (lastValue(options, 'commandchars') ?? []).map((token) => token.text).join('');
  const codes = lastValue(options, 'codes') ?? [];
  if ((special === '' || special === 'none') && codes.length === 0) return undefined;
  let catcodes = tex.catcodes.value;
  doc.typeset([], () => {
    let table: Catcodes = catcodes.map((cat) => (cat === Cat.Letter ? cat : Cat.Other));
    for (const [index, cat] of [Cat.Escape, Cat.BeginGroup, Cat.EndGroup].entries())
      table = withCatcodes(table, special === 'none' ? '' : special.charAt(index), cat);
    tex.catcodes.value = table;
    tex.input.within(codes, () => doc.run());
    catcodes = tex.catcodes.value;
  });
  return catcodes;
}

/** The nodes of a listing, with all that its options make LaTeX of typeset. */
export function withLatex(
  doc: Typesetter,
  nodes: readonly Node[],
  options: ListingOptions,
  enterLine: EnterLine,
): Node[] {
  const escapes = escapesOf(doc, options);
  const catcodes = commandCatcodes(doc, options);
  let lines = 0;
  return nodes.flatMap((node) => {
    if (node.type !== 'text') return node;
    const firstLine = lines;
    lines += node.value.split('\n').length - 1;
    if (!catcodes) return escapes.length > 0 ? withEscapes(node.value, escapes, firstLine, enterLine) : node;
    return node.value.split('\n').flatMap((line, index) => {
      enterLine(firstLine + index);
      return [text(index > 0 ? '\n' : ''), ...verbatimLine(doc, tokensOf(doc, line, catcodes))];
    });
  });
}
