import { readNext } from '../compose.js';
import { paperOnly } from '../paper-only.js';
import { defineTranslated } from '../translations.js';
import type { Typesetter } from '../typesetter.js';

/** The words before a page's number, and before a range of pages. */
const WORDS = {
  english: ['on page', 'on pages'],
  german: ['auf Seite', 'auf den Seiten'],
  french: ['page', 'pages'],
  spanish: ['en la página', 'en las páginas'],
  italian: ['a pagina', 'alle pagine'],
  'portug|brazil': ['na página', 'nas páginas'],
  dutch: ['op pagina', "op pagina's"],
};

/** A reference is a link, so `\vref` names no page, as in print where its target is on the same page. */
export function varioref({ tex }: Typesetter): void {
  defineTranslated(tex, ['vr@page', 'vr@pages'], WORDS);
  tex.macros({
    'vr@either': '\\ifdefined#1\\expandafter#1\\else\\expandafter\\ref\\fi',
    reftextfaraway: '\\vr@page~\\pageref{#1}',
    reftextpagerange: '\\vr@pages~\\pageref{#1}--\\pageref{#2}',
    reftextlabelrange: '\\ref{#1} to~\\ref{#2}',
    fullref: '\\vr@either\\cref{#1} \\reftextfaraway{#1}',
  });
  tex.command('vref Vref vpageref vrefrange vpagerefrange', ({ text: command }) => {
    tex.star();
    // These are the words for a target on the same page, and before those for another.
    const [, lead] = [tex.optional(), tex.optional()];
    if (command === 'vpageref') readNext(tex, lead, '\\reftextfaraway');
    else if (command === 'vpagerefrange') readNext(tex, '\\reftextpagerange');
    else if (command === 'vrefrange')
      readNext(tex, tex.isDefined('crefrange') ? '\\crefrange' : '\\reftextlabelrange');
    else readNext(tex, command === 'vref' ? '\\vr@either\\cref' : '\\vr@either\\Cref');
  });
  paperOnly(tex, { names: 'vrefwarning vrefshowerrors' });
}
