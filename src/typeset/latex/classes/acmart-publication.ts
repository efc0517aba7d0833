import { constantMacro } from '../../../read/tex/meaning.js';
import type { Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

/** Commands that store a fact about the publication as `\@<name>`. */
const FACTS =
  'acmDOI acmISBN acmYear acmBooktitle acmJournal acmVolume acmNumber acmArticle copyrightyear'.split(' ');

/** How to cite the paper, and who holds its rights. */
export function publication(
  doc: Typesetter,
  names: () => Token[],
): { reference: () => Token[]; rights: () => Token[] } {
  const { tex } = doc;
  for (const name of FACTS) tex.macros({ [name]: `\\gdef\\@${name}{#1}`, [`@${name}`]: '' });
  tex.macros({
    setcopyright: '\\gdef\\acm@rights{#1}',
    'acm@rights': 'acmcopyright',
    'acm@licence': 'BY 4.0',
    footnotetextcopyrightpermission: '#1',
  });
  tex.command('setcctype', () => {
    const version = tex.optionalString() ?? '4.0';
    tex.macros({ 'acm@licence': `${tex.stringArgument().toUpperCase()} ${version}` });
  });
  tex.command('acmConference', () => {
    const [short, name, date, venue] = [tex.optional(), tex.argument(), tex.argument(), tex.argument()];
    const comma = tex.tokens(', ');
    tex.define('acm@venue', constantMacro([...(short ?? name), ...comma, ...date, ...comma, ...venue]));
    if (!doc.plain('@acmBooktitle'))
      tex.define('@acmBooktitle', constantMacro([...tex.tokens('Proceedings of '), ...name]));
  });
  const given = (macro: string, text: string): string =>
    tex.isDefined(macro) && doc.plain(macro) ? text : '';

  const reference = (): Token[] => [
    ...names(),
    ...tex.tokens(
      [
        '. ',
        given('@acmYear', '\\@acmYear. '),
        '\\acm@title',
        given('@acmBooktitle', '. In \\emph{\\@acmBooktitle}'),
        given('@acmJournal', '. \\emph{\\@acmJournal}'),
        given('@acmVolume', ' \\@acmVolume'),
        given('@acmNumber', ', \\@acmNumber'),
        given('@acmArticle', ', Article \\@acmArticle'),
        '.',
        given('@acmDOI', ' \\url{https://doi.org/\\@acmDOI}'),
      ].join(''),
    ),
  ];
  const rights = (): Token[] => {
    // Authors empty this command to be rid of the whole note.
    if (!doc.plain(tex.tokens('\\footnotetextcopyrightpermission{x}'))) return [];
    const mode = doc.plain('acm@rights');
    const message =
      "acmart's notice of permissions is left out; the year, the licence and the ISBN are shown";
    if (mode !== 'none')
      doc.diagnostics.warn(
        'publisher-notice',
        message,
        tex.at(),
        'The class option nonacm sets a paper without it',
      );
    else if (doc.plain('@acmJournal'))
      doc.diagnostics.warn('publisher-notice', "acmart's line with the journal's ISSN is left out", tex.at());
    const lines = [
      given('acm@venue', '\\acm@venue'),
      mode === 'none' ? '' : given('@copyrightyear', '© \\@copyrightyear'),
      mode === 'cc' ? 'CC \\acm@licence' : '',
      given('@acmISBN', 'ACM ISBN \\@acmISBN'),
    ];
    return tex.tokens(lines.filter(Boolean).join('\\\\{}'));
  };
  return { reference, rights };
}
