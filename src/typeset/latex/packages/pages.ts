import { constantMacro } from '../../../read/tex/meaning.js';
import { braced, characters, control, isControl, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

export function lastpage({ tex }: Typesetter): void {
  tex.input.push(tex.tokens('\\AtEndDocument{\\label{LastPage}}'));
}

/** What would lie behind the text of pages is shown once, where it is given. */
export function esoPic({ tex }: Typesetter): void {
  /** The pictures of the preamble, which can print nothing itself. */
  let waiting: Token[] | undefined = [];
  const begin = tex.meaning('document');
  tex.command('document', (token) => {
    tex.input.push(waiting ?? []);
    waiting = undefined;
    if (begin.kind === 'command') begin.run(token);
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

/** A file that is read may be a document of its own, of which only the body counts. */
export function standalone({ tex }: Typesetter): void {
  const end = tex.meaning('enddocument');
  tex.command('documentclass', () => {
    for (let token = tex.input.next(); token; token = tex.input.next())
      if (isControl(token, 'begin') && tex.stringArgument() === 'document') break;
    tex.command('enddocument', () => tex.define('enddocument', end));
  });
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
