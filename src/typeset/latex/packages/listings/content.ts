import type { Node } from '../../../../base/tree/nodes.js';
import { Stream } from '../../../../base/tree/stream.js';
import { text } from '../../../../base/tree/walk.js';
import { tokenize } from '../../../../read/tex/lexer.js';
import type { Token } from '../../../../read/tex/tokens.js';
import { append } from '../../builder.js';
import { commaList } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';
import { argumentsIn, isOn, lastValue, literally, type Options } from './options.js';

/** Text that is not shown as it is: from `opener` to `closer`, if there is one, it gives way to what `shown` makes. */
interface Escape {
  opener: string;
  closer?: string;
  shown(inner: string): readonly Token[];
}

function escapesOf(doc: Typesetter, options: Options): Escape[] {
  const { tex } = doc;
  const latex = (source: string): Token[] =>
    tokenize(Stream.of({ text: source, at: tex.at() }), tex.catcodes.value);
  const character = literally(lastValue(options, 'escapechar'));
  const [opener = '', closer = ''] = argumentsIn(doc, lastValue(options, 'escapeinside') ?? []).map(
    literally,
  );
  const written = lastValue(options, 'literate') ?? [];
  const literate = argumentsIn(doc, written[0]?.text === '*' ? written.slice(1) : written);
  const replacements = literate.flatMap((from, index): Escape[] =>
    index % 3 === 0 ? [{ opener: literally(from), shown: () => literate[index + 1] ?? [] }] : [],
  );
  return [
    { opener: character, closer: character, shown: latex },
    { opener, closer, shown: latex },
    {
      opener: isOn(options, 'mathescape') ? '$' : '',
      closer: '$',
      shown: (inner: string) => latex(`$${inner}$`),
    },
    ...replacements.sort((a, b) => b.opener.length - a.opener.length),
  ].filter((entry) => entry.opener);
}

/** The nodes with their escapes to LaTeX and their `literate` replacements typeset. */
export function withEscapes(doc: Typesetter, nodes: readonly Node[], options: Options): Node[] {
  const escapes = escapesOf(doc, options);
  return nodes.flatMap((node) => {
    if (node.type !== 'text' || escapes.length === 0) return node;
    const source = node.value;
    const lastClosers = escapes.map(({ closer = '' }) => source.lastIndexOf(closer));
    const result: Node[] = [];
    for (let offset = 0; offset < source.length; ) {
      const found = escapes.find(
        ({ opener }, index) =>
          source.startsWith(opener, offset) && (lastClosers[index] ?? 0) >= offset + opener.length,
      );
      if (!found) {
        append(result, text(source.charAt(offset++)));
        continue;
      }
      const start = offset + found.opener.length;
      const end = source.indexOf(found.closer ?? '', start);
      result.push({ type: 'span', role: 'box', children: doc.line(found.shown(source.slice(start, end))) });
      offset = end + (found.closer?.length ?? 0);
    }
    return result;
  });
}

function splitLines(nodes: readonly Node[]): Node[][] {
  const lines: Node[][] = [[]];
  for (const node of nodes) {
    const [first, ...others] = node.type === 'text' ? node.value.split('\n').map(text) : [node];
    if (first) append(lines.at(-1) ?? [], first);
    for (const other of others) lines.push([other]);
  }
  return lines;
}

/** The lines that the options ask for, with their numbers if those are shown. */
export function chosenLines(nodes: readonly Node[], options: Options): Node[] {
  const value = (key: string): string => literally(lastValue(options, key));
  const ranges = commaList(value('linerange') || `${value('firstline')}-${value('lastline')}`).map(
    (range) => {
      const [first, last = first] = range.split('-');
      return { first: Number(first) || 1, last: Number(last) || Number.POSITIVE_INFINITY };
    },
  );
  const lines = splitLines(nodes)
    .map((content, index) => ({ content, number: index + 1 }))
    .filter(({ number }) => ranges.some(({ first, last }) => first <= number && number <= last));
  while (lines.at(-1)?.content.every((node) => node.type === 'text' && !node.value.trim())) lines.pop();
  const [gobble, firstNumber] = [Number(value('gobble')) || 0, Number(value('firstnumber'))];
  const isNumbered = /left|right/.test(value('numbers'));
  const result: Node[] = [];
  for (const [index, { content, number }] of lines.entries()) {
    if (index > 0) append(result, text('\n'));
    if (isNumbered) result.push({ type: 'lineNumber', value: firstNumber ? firstNumber + index : number });
    for (const [place, node] of content.entries())
      append(result, place === 0 && node.type === 'text' ? text(node.value.slice(gobble)) : node);
  }
  return result;
}
