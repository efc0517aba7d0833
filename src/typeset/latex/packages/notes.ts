import type { Division } from '../../../base/tree/nodes.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { braced, control, detokenize, type Token } from '../../../read/tex/tokens.js';
import { ignore, skipArguments } from '../ignore.js';
import { unnumberedHeading } from '../kernel/sections.js';
import type { Typesetter } from '../typesetter.js';

const inMargin = (tokens: readonly Token[]): Token[] => [control('marginpar'), ...braced(tokens)];

export function marginnote({ tex }: Typesetter): void {
  tex.command('marginnote', () => {
    const [, note] = [tex.optional(), tex.argument(), tex.optional()];
    tex.input.push(inMargin(note));
  });
  tex.macros({ marginfont: '' });
}

export function todonotes({ tex }: Typesetter, options: readonly string[]): void {
  tex.command('todo missingfigure', () => {
    tex.optional();
    const note = tex.argument();
    if (!options.includes('disable')) tex.input.push(inMargin(note));
  });
  ignore(tex, { o: 'listoftodos', m: 'setuptodonotes' });
}

/** Its notes print only in a draft. */
export function fixme({ tex }: Typesetter, options: readonly string[]): void {
  let isDraft = options.includes('draft');
  const define = (prefix: string): void =>
    tex.command(['note', 'warning', 'error', 'fatal'].map((level) => prefix + level).join(' '), () => {
      const annotates = tex.star();
      tex.optional();
      const note = tex.argument();
      tex.input.push([...(annotates ? braced(tex.argument()) : []), ...(isDraft ? inMargin(note) : [])]);
    });
  define('fx');
  tex.define('fixme', tex.meaning('fxfatal'));
  tex.command('FXRegisterAuthor', () => {
    define(tex.stringArgument());
    skipArguments(tex, 'mm');
  });
  tex.command('fxsetup', () => {
    isDraft ||= /\bdraft\b/.test(tex.stringArgument());
  });
  ignore(tex, { '': 'listoffixmes', m: 'fxusetheme fxuselayouts' });
}

export function footmisc({ tex }: Typesetter): void {
  tex.macros({
    footref: '\\textsuperscript{\\ref{#1}}',
    footnotelayout: '',
    mpfootnotemark: '\\footnotemark',
  });
  newRegisters(tex, 'dimension', 'footnotemargin');
}

export function nomencl(doc: Typesetter): void {
  const { tex } = doc;
  const entries: { key: string; item: Token[] }[] = [];
  tex.command('nomenclature', () => {
    const [prefix = 'a', symbol, meaning] = [tex.optionalString(), tex.argument(), tex.argument()];
    const item = [...tex.tokens('\\item['), ...braced(symbol), ...tex.tokens(']'), ...meaning];
    entries.push({ key: (prefix + detokenize(symbol)).toLowerCase(), item });
  });
  tex.command('printnomenclature', () => {
    tex.optional();
    unnumberedHeading(doc, 'nomname');
    const list: Division = { type: 'division', role: 'flushleft', children: [] };
    doc.out.block(list);
    doc.atEnd.push(() => {
      const items = entries
        .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
        .flatMap(({ item }) => item);
      doc.fill(list, 'blocks', [
        ...tex.tokens('\\begin{description}'),
        ...items,
        ...tex.tokens('\\end{description}'),
      ]);
    });
  });
  tex.macros({ nomname: 'Nomenclature' });
  newRegisters(tex, 'glue', 'nomlabelwidth nomitemsep');
  ignore(tex, { '': 'makenomenclature' });
}
