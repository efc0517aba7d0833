import type { Typesetter } from '../typesetter.js';

/** A site has no pages to name, so these are plain references. */
export function varioref({ tex }: Typesetter): void {
  tex.macros({
    vref: '\\ref',
    Vref: '\\ref',
    fullref: '\\ref',
    vpageref: '\\@ifnextchar[\\vpage@ref{\\vpage@ref[]}',
  });
  tex.command('vpage@ref', () => {
    tex.optional();
    tex.optional();
    tex.input.push(tex.tokens('at~\\ref'));
  });
}
