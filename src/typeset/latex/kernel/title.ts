import type { Division, DivisionRole } from '../../../base/tree/nodes.js';
import { isBlank } from '../../../base/tree/walk.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { characters, control, isControl, splitTokens, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { openDivision } from './displays.js';

/** The standard classes number the notes of a title that has a page of its own. */
export function standardTitle({ tex }: Typesetter, hasOwnPage: boolean): void {
  if (hasOwnPage) tex.macros({ 'thanks@mark': '\\arabic{footnote}' });
}

/** The title page and the abstract. */
export function title(doc: Typesetter): void {
  const { tex, out } = doc;
  const { date } = doc.host;
  const stored = (name: string): Token[] => {
    const meaning = tex.meaning(`@${name}`);
    return meaning.kind === 'macro' ? meaning.body.filter((item) => typeof item !== 'number') : [];
  };

  for (const name of ['title', 'subtitle', 'author', 'institute', 'date']) {
    tex.define(`@${name}`, constantMacro(name === 'date' ? [control('today')] : []));
    tex.command(name, () => {
      tex.optional();
      tex.assign(`@${name}`, constantMacro(tex.argument()), true);
    });
  }

  tex.command('maketitle', () => {
    const page: Division = { type: 'division', role: 'titlePage', children: [] };
    const add = (role: DivisionRole, tokens: readonly Token[]): void => {
      const part = doc.fill<Division>({ type: 'division', role, children: [] }, 'blocks', tokens);
      if (!isBlank(part.children)) page.children.push(part);
    };
    tex.scope.enter();
    tex.assign('thefootnote', tex.meaning('thanks@mark'), false);
    add('title', stored('title'));
    add('subtitle', stored('subtitle'));
    for (const name of ['author', 'institute']) {
      for (const person of splitTokens(stored(name), (token) => isControl(token, 'and')))
        add('author', person);
    }
    add('date', stored('date'));
    tex.scope.leave();
    // The title's notes take no numbers from those of the text.
    doc.counters.set('footnote', 0);
    out.block(page);
  });
  tex.lock('maketitle');

  doc.environment('abstract', () => {
    openDivision(doc, 'abstract');
    tex.input.push(tex.tokens('{\\bfseries\\abstractname}\\par'));
  });
  doc.keptEnvironments.add('abstract#0');

  newRegisters(tex, 'count', 'year', date.getUTCFullYear());
  newRegisters(tex, 'count', 'month', date.getUTCMonth() + 1);
  newRegisters(tex, 'count', 'day', date.getUTCDate());
  newRegisters(tex, 'count', 'time');
  const month = 'January February March April May June July August September October November December'.split(
    ' ',
  )[date.getUTCMonth()];
  tex.define('today', constantMacro(characters(`${month} ${date.getUTCDate()}, ${date.getUTCFullYear()}`)));
  tex.macros({
    and: ', ',
    abstractname: 'Abstract',
    thanks: '\\footnote{#1}',
    'thanks@mark': '\\fnsymbol{footnote}',
  });
}
