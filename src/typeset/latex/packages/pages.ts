import { constantMacro } from '../../../read/tex/meaning.js';
import { braced, characters, control, type Token } from '../../../read/tex/tokens.js';
import type { Package } from '../declarations.js';
import { extendCommand } from '../extend-command.js';
import { addToHook } from '../kernel/hooks.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

export function lastpage({ tex }: Typesetter): void {
  tex.input.push(tex.tokens('\\AtEndDocument{\\label{LastPage}}'));
}

/** What would lie behind the text of pages is shown once, where it is given. */
export function esoPic({ tex }: Typesetter): void {
  /** The pictures of the preamble, which can print nothing itself. */
  let waiting: Token[] | undefined = [];
  extendCommand(tex, 'document', (earlier) => {
    tex.input.push([earlier, ...(waiting ?? [])]);
    waiting = undefined;
  });
  tex.command('AddToShipoutPicture AddToShipoutPictureBG AddToShipoutPictureFG', () => {
    tex.star();
    const picture = [...tex.tokens('\\def\\put(#1){}'), ...tex.argument(), control('par')];
    if (waiting) waiting.push(...braced(picture));
    else tex.input.push(braced(picture));
  });
  for (const place of [
    'PageUpperLeft',
    'PageLowerLeft',
    'PageCenter',
    'TextUpperLeft',
    'TextLowerLeft',
    'TextCenter',
  ])
    tex.macros({ [`At${place}`]: '#1' });
  tex.macros({ ClearShipoutPicture: '', LenToUnit: '#1' });
}

/** The revision, date and author in Subversion's `$Id: file 12 2014-01-31 09:00:00Z name $`. */
export function svnMulti({ tex }: Typesetter): void {
  const store = (values: readonly (string | undefined)[]): void => {
    for (const [index, name] of ['rev', 'date', 'author'].entries())
      tex.define(`svn${name} svnfile${name}`, constantMacro(characters(values[index] ?? '')));
  };
  store([]);
  tex.command('svnid', () => {
    const [, , revision, date, , author] = tex.stringArgument().replaceAll('$', '').split(/\s+/);
    store([revision, date, author]);
  });
}

/** Shows the text of `\draft@mark`, which print has across each page, once at the start. */
function showDraftMark(doc: Typesetter, text: string): void {
  doc.tex.macros({ 'draft@mark': text });
  addToHook(doc, 'begindocument/end', doc.tex.tokens('\\begin{center}\\bfseries\\draft@mark\\end{center}'));
}

export const draftwatermark: Package = {
  options: {
    honoured: 'text, nostamp, final',
    paper: 'firstpage, firstpageonly, stamp, angle, scale, fontsize, color*, *pos, *anchor',
  },
  setup(doc, options) {
    const text = options.find((option) => option.startsWith('text='))?.slice('text='.length);
    if (!options.includes('nostamp') && !options.includes('final')) showDraftMark(doc, text ?? 'DRAFT');
    doc.tex.macros({ SetWatermarkText: '\\def\\draft@mark{#1}' });
    paperOnly(
      doc.tex,
      {
        names: 'SetWatermarkScale SetWatermarkLightness SetWatermarkAngle SetWatermarkFontSize',
        takes: ['required'],
      },
      { names: 'SetWatermarkColor', takes: ['optional', 'required'] },
    );
  },
};

export const draftcopy: Package = {
  options: {
    honoured: 'none',
    paper: 'light, dark, outline, all, first, firsttwo, bottom, bottomafter, dvips',
  },
  setup(doc, options) {
    if (!options.includes('none')) showDraftMark(doc, 'DRAFT');
    doc.tex.macros({ 'draftcopyName#2': '\\def\\draft@mark{#1}' });
  },
};
