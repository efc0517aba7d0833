import { braced, characters, control } from '../../../read/tex/tokens.js';
import { ignore } from '../ignore.js';
import { bibliographyStyle } from '../kernel/bibliography.js';
import type { Typesetter } from '../typesetter.js';
import { defineCitations, numberStyle, yearStyle } from './citations.js';

/** Its common commands, with the BibTeX style that is nearest to the one chosen. */
export function biblatex(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const chosen = (pattern: RegExp): boolean =>
    options.some((option) => pattern.test(option.replaceAll(' ', '')));
  const byYear = chosen(/style=(authoryear|apa)/);
  const numbered = chosen(/^sorting=none/) ? 'unsrtnat' : 'plainnat';
  doc.state(bibliographyStyle).name = chosen(/style=alphabetic/) ? 'alpha' : numbered;
  defineCitations(doc, byYear ? yearStyle() : numberStyle(), {
    'cite Cite': { form: 'parenthetical', brackets: !byYear },
    'parencite Parencite autocite Autocite citep': { form: 'parenthetical', brackets: true },
    'textcite Textcite citet': { form: 'textual', brackets: true },
    'citeauthor Citeauthor': { form: 'author', brackets: false },
    citeyear: { form: 'year', brackets: false },
  });

  const databases: string[] = [];
  const print = tex.meaning('bibliography');
  tex.define('print@bibliography', print);
  tex.command('addbibresource bibliography', () => {
    tex.optional();
    databases.push(tex.stringArgument());
  });
  tex.command('printbibliography', () => {
    tex.optional();
    tex.input.push([control('print@bibliography'), ...braced(characters(databases.join(',')))]);
  });
  ignore(tex, { om: 'ExecuteBibliographyOptions', somm: 'DeclareFieldFormat', m: 'AtEveryBibitem' });
}
