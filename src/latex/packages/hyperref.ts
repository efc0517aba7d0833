import { definedName } from '../../tex/definitions.js';
import { constantMacro } from '../../tex/meaning.js';
import { braced, Cat, characters } from '../../tex/tokens.js';
import type { Reference } from '../../tree/nodes.js';
import { text } from '../../tree/walk.js';
import { ignore, skipArguments } from '../ignore.js';
import { readReference } from '../kernel/references.js';
import { theoremTitles } from '../kernel/theorems.js';
import { rawInline } from '../kernel/verbatim.js';
import type { Typesetter } from '../typesetter.js';

const AUTOREF_NAMES: Readonly<Record<string, string>> = {
  part: 'Part',
  chapter: 'chapter',
  section: 'section',
  subsection: 'subsection',
  subsubsection: 'subsubsection',
  paragraph: 'paragraph',
  figure: 'Figure',
  table: 'Table',
  equation: 'Equation',
  footnote: 'footnote',
  theorem: 'Theorem',
  subfigure: 'Figure',
  algorithm: 'Algorithm',
  enumi: 'item',
  enumii: 'item',
};

/** An address, in which `%`, `#` and `~` are ordinary characters. */
export function readUrl(doc: Typesetter): string {
  const { tex } = doc;
  if (tex.input.lexer?.lookingAt(/[^\s{\\\uFFFC]/y)) return rawInline(doc).text;
  tex.scope.enter();
  tex.setCatcodes('%#~&$^_', Cat.Other);
  const tokens = tex.argument();
  tex.scope.leave();
  return tex
    .string(
      tokens.map((token) =>
        (token.cat === Cat.Control || token.cat === Cat.Active) && /^[~^]$/.test(token.text)
          ? { cat: Cat.Other, text: token.text }
          : token,
      ),
    )
    .replace(/\s+|\{\}/g, '');
}

export function hyperref(doc: Typesetter): void {
  const { tex, out } = doc;
  const linkTo = (name: string): void => {
    const reference: Reference = { type: 'reference', name, shows: 'children', children: [], at: tex.at() };
    doc.withArgument(() => doc.openInline(reference));
  };

  tex.command('url', () => {
    const url = readUrl(doc);
    out.inline({ type: 'link', url, children: [text(url)] });
  });
  tex.command('nolinkurl path', () =>
    out.inline({ type: 'code', variant: 'verbatim', children: [text(readUrl(doc))] }),
  );
  tex.command('href', () => {
    tex.optional();
    const url = readUrl(doc);
    doc.withArgument(() => doc.openInline({ type: 'link', url, children: [] }));
  });
  tex.command('hyperref', () => {
    const name = tex.optionalString();
    if (name === undefined) skipArguments(tex, 'mmm');
    else linkTo(name);
  });
  tex.command('hyperlink', () => linkTo(`target:${tex.stringArgument()}`));
  tex.command('hypertarget', (token) => {
    out.inline({
      type: 'label',
      name: `target:${tex.stringArgument()}`,
      number: '',
      counter: '',
      at: tex.at(token),
    });
  });

  tex.command('nameref', (token) => out.inline(readReference(doc, 'title', token)));
  for (const [counter, name] of Object.entries(AUTOREF_NAMES))
    tex.macros({ [`${counter}autorefname`]: name });
  tex.command('autoref', (token) => {
    const titles = doc.state(theoremTitles);
    const prefixes = [...Object.keys(AUTOREF_NAMES), ...titles.keys()].map((counter) => {
      const name = `${counter}autorefname`;
      return [counter, doc.plain(tex.isDefined(name) ? name : (titles.get(counter) ?? []))];
    });
    out.inline({ ...readReference(doc, 'number', token), prefixes: Object.fromEntries(prefixes) });
  });

  tex.command('urldef', () => {
    const name = definedName(tex);
    const command = tex.argument();
    const url = braced(characters(readUrl(doc)));
    if (name) tex.assign(name, constantMacro([...command, ...url]));
  });
  tex.macros({
    'texorpdfstring#2': '#1',
    hyperpage: '#1',
    UrlFont: '',
    UrlBreaks: '',
    autopageref: '\\autoref',
    hyperdef: '\\hypertarget{#1.#2}',
  });
  ignore(tex, {
    m: 'hypersetup urlstyle pdfstringdefDisableCommands',
    omm: 'pdfbookmark',
    mm: 'currentpdfbookmark subpdfbookmark belowpdfbookmark',
  });
  tex.lock('url href');
}
