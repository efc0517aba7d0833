import type { Node, Program } from '../../../../base/tree/nodes.js';
import { text } from '../../../../base/tree/walk.js';
import { braced, control } from '../../../../read/tex/tokens.js';
import { findFile } from '../../host.js';
import { addCaption, openFloat } from '../../kernel/floats.js';
import { rawEnvironment, rawInline } from '../../kernel/verbatim.js';
import { placeNode } from '../../pending.js';
import type { Typesetter } from '../../typesetter.js';
import { chosenLines, withEscapes } from './content.js';
import { lastValue, literally, type Options, syntaxOf } from './options.js';

function program(doc: Typesetter, nodes: readonly Node[], options: Options): Program {
  return { type: 'program', syntax: syntaxOf(doc, options), children: withEscapes(doc, nodes, options) };
}

function placeBlock(doc: Typesetter, nodes: readonly Node[], options: Options): void {
  const { tex } = doc;
  const [caption, title, label] = ['caption', 'title', 'label'].map((key) => lastValue(options, key));
  const heading = caption?.length ? caption : title;
  const addHeading = (): void => {
    if (!heading?.length) return;
    const words = tex.input.within(heading, () => {
      tex.optional();
      const rest = [];
      for (let token = tex.input.next(); token; token = tex.input.next()) rest.push(token);
      return rest;
    });
    tex.input.within([...(heading === title ? tex.tokens('*') : []), ...braced(words)], () =>
      addCaption(doc, 'lstlisting'),
    );
  };
  doc.typeset(label?.length ? [control('label'), ...braced(label)] : [], () => {
    const isBelow = literally(lastValue(options, 'captionpos')) === 'b';
    if (heading?.length) openFloat(doc, 'lstlisting');
    if (!isBelow) addHeading();
    const content = program(doc, chosenLines(nodes, options), options);
    const { language } = content.syntax;
    placeNode(doc, {
      type: 'codeBlock',
      variant: 'verbatim',
      children: [content],
      ...(language ? { language } : {}),
    });
    if (isBelow) addHeading();
  });
}

/** The rest of the environment that has just begun. */
export function placeEnvironment(doc: Typesetter, options: Options): void {
  const [first, ...rest] = rawEnvironment(doc).nodes;
  if (first)
    placeBlock(
      doc,
      [first.type === 'text' ? text(first.value.replace(/^[ \t]*(%.*)?\n/, '')) : first, ...rest],
      options,
    );
}

/** The file whose name comes next. */
export function placeFile(doc: Typesetter, options: Options): void {
  const { tex, host } = doc;
  const name = tex.stringArgument();
  const path = findFile(host, [name, `${name}.tex`]) ?? host.candidates(name)[0] ?? name;
  const file = host.files.read(path, tex.at());
  if (file) placeBlock(doc, [text(file.text)], options);
}

/** The delimited text that comes next. */
export function placeInline(doc: Typesetter, options: Options): void {
  const children = [program(doc, rawInline(doc, true).nodes, options)];
  placeNode(doc, { type: 'code', variant: 'verbatim', children });
}

/** Options in brackets, looked for without reading on: what follows them is not TeX. */
export function rawOptional({ tex }: Typesetter) {
  const { lexer } = tex.input;
  return lexer && lexer.lookingAt(/[ \t]*\[/y) === undefined ? undefined : tex.optional();
}
