import { text } from '../../../base/tree/walk.js';
import { definedName } from '../../../read/tex/definitions.js';
import { activeName, Cat, type Token } from '../../../read/tex/tokens.js';
import { caseHint, findFile } from '../host.js';
import { ignore, skipArguments } from '../ignore.js';
import { placeVerbatim, rawEnvironment, rawInline } from '../kernel/verbatim.js';
import { keyValues } from '../key-values.js';
import { placeNode } from '../pending.js';
import type { Typesetter } from '../typesetter.js';

/** Reads `{file}`, and shows these lines of it. */
function inputVerbatim(doc: Typesetter, token: Token, first = 1, last?: number): void {
  const name = doc.tex.stringArgument();
  const at = doc.tex.at(token);
  const names = [name, `${name}.tex`];
  const path = findFile(doc.host, names);
  if (!path) doc.diagnostics.error('missing-file', `There is no file ${name}`, at, caseHint(doc.host, names));
  const file = path && doc.host.files.read(path, at);
  if (file)
    placeVerbatim(doc, [
      text(
        file.text
          .split('\n')
          .slice(first - 1, last)
          .join('\n'),
      ),
    ]);
}

export function verbatim(doc: Typesetter): void {
  doc.tex.command('verbatiminput', (token) => {
    doc.tex.star();
    inputVerbatim(doc, token);
  });
}

export const shortvrb = (doc: Typesetter): void => shortVerbatim(doc, 'MakeShortVerb', 'DeleteShortVerb');

export function fancyvrb(doc: Typesetter): void {
  const { tex } = doc;
  // Only a bracket on the line of `\begin` holds options; looking further would read the text as TeX.
  const options = (): Map<string, Token[]> =>
    keyValues(tex, tex.input.lexer?.lookingAt(/[ \t]*\[/y) ? tex.optional() : []);
  const title = (keys: ReadonlyMap<string, Token[]>): void => {
    const label = keys.get('label');
    if (label) doc.out.block({ type: 'paragraph', children: doc.line(label) });
  };
  const define = (names: string): void =>
    doc.environment(names, () => {
      title(options());
      placeVerbatim(doc, rawEnvironment(doc).nodes);
    });

  define('Verbatim Verbatim* BVerbatim LVerbatim');
  tex.command('DefineVerbatimEnvironment CustomVerbatimEnvironment RecustomVerbatimEnvironment', () => {
    define(tex.stringArgument());
    skipArguments(tex, 'mm');
  });
  tex.command('Verb', () => {
    options();
    placeNode(doc, { type: 'code', variant: 'verbatim', children: rawInline(doc, true).nodes });
  });
  tex.command('VerbatimInput BVerbatimInput', (token) => {
    const keys = keyValues(tex, tex.optional());
    const line = (key: string): number | undefined => Number(tex.string(keys.get(key) ?? [])) || undefined;
    title(keys);
    inputVerbatim(doc, token, line('firstline'), line('lastline'));
  });
  shortVerbatim(doc, 'DefineShortVerb', 'UndefineShortVerb');
  ignore(tex, { m: 'fvset', '': 'VerbatimFootnotes' });
}

/** Defines the commands that make a character delimit verbatim text, and that undo it. */
function shortVerbatim(doc: Typesetter, make: string, undo: string): void {
  const { tex } = doc;
  tex.command(make, () => {
    skipArguments(tex, 'so');
    const character = definedName(tex) ?? '';
    const run = (): void => {
      const rest = tex.input.lexer?.lookingAt(/.*/y) ?? '';
      const end = rest.indexOf(character);
      if (end < 0) return doc.out.text(character);
      tex.input.lexer?.skip(end + 1);
      return placeNode(doc, { type: 'code', variant: 'verbatim', children: [text(rest.slice(0, end))] });
    };
    tex.defineOne(activeName(character), { kind: 'command', run });
    tex.setCatcodes(character, Cat.Active);
  });
  tex.command(undo, () => tex.setCatcodes(definedName(tex) ?? '', Cat.Other));
}
