import type { Typesetter } from '../typesetter.js';

/** A site has no pages to name, so these are plain references, which cleveref gives their names. */
export function varioref({ tex }: Typesetter): void {
  tex.macros({
    'vr@either': '\\ifdefined#1\\expandafter#1\\else\\expandafter\\ref\\fi',
    vref: '\\vr@either\\cref',
    Vref: '\\vr@either\\Cref',
    fullref: '\\vr@either\\cref',
    vpageref: '\\@ifnextchar[\\vpage@ref{\\vpage@ref[]}',
  });
  tex.command('vpage@ref', () => {
    tex.optional();
    tex.optional();
    tex.input.push(tex.tokens('at~\\ref'));
  });
}
