import { newRegisters } from '../../../read/tex/registers.js';
import { braced, Cat, characters, control, isCharacter, type Token } from '../../../read/tex/tokens.js';
import { readNext } from '../compose.js';
import { rawEnvironment } from '../kernel/verbatim.js';
import { dropArguments, paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { readUrl } from './hyperref.js';

/** A space, unless punctuation or a space follows. */
export function xspace(doc: Typesetter): void {
  const { tex } = doc;
  const exceptions = new Set([
    ...",.'/?;:!~-)",
    '\\ ',
    '\\/',
    '\\space',
    '\\footnote',
    '\\footnotemark',
    '\\egroup',
  ]);
  const spelled = ({ cat, text }: Token): string => (cat === Cat.Control ? `\\${text}` : text);
  tex.command('xspace', () => {
    const next = tex.peek();
    if (!next || next.cat === Cat.Space || next.cat === Cat.BeginGroup || next.cat === Cat.EndGroup) return;
    if (!exceptions.has(spelled(next))) doc.out.space();
  });
  tex.command('xspaceaddexceptions', () => {
    for (const token of tex.argument()) exceptions.add(spelled(token));
  });
}

export function relsize(doc: Typesetter): void {
  const { tex } = doc;
  const resize = (steps: number): void => {
    const { size } = doc.out.font.value;
    const next = Math.sign(steps) + (size === 'large' ? 1 : size === 'small' ? -1 : 0);
    if (!doc.inMath) doc.changeFont({ size: next > 0 ? 'large' : next < 0 ? 'small' : undefined });
  };
  tex.command('relsize', () => resize(Number(tex.stringArgument()) || 0));
  tex.command('relscale', () => resize(Number(tex.stringArgument()) - 1 || 0));
  for (const [name, steps] of Object.entries({ smaller: -1, larger: 1 })) {
    tex.command(name, () => resize(steps * (Number(tex.optionalString()) || 1)));
    tex.command(`text${name}`, () => {
      tex.optional();
      tex.input.push([control('mbox'), ...braced([control(name), ...braced(tex.argument())])]);
    });
  }
  tex.macros({ mathlarger: '{#1}', mathsmaller: '{#1}', textscale: '{\\relscale{#1}#2}' });
}

export function ragged2e({ tex }: Typesetter): void {
  for (const name of ['Centering', 'RaggedLeft', 'RaggedRight', 'Center', 'FlushLeft', 'FlushRight']) {
    tex.macros({ [name]: `\\${name.toLowerCase()}` });
    if (tex.isDefined(`end${name.toLowerCase()}`))
      tex.macros({ [`end${name}`]: `\\end${name.toLowerCase()}` });
  }
  tex.macros({ justifying: '', justify: '\\par', endjustify: '\\par' });
  newRegisters(tex, 'glue', 'RaggedRightParindent RaggedRightRightskip JustifyingParindent');
}

export function hyphenat({ tex }: Typesetter): void {
  tex.macros({
    hyp: '-',
    fshyp: '/',
    bshyp: '\\textbackslash',
    dothyp: '.',
    colonhyp: ':',
    nohyphens: '{#1}',
  });
}

export function extdash(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  tex.macros({ Hyphdash: '-', Endash: '–', Emdash: '—' });
  if (!options.includes('shortcuts')) return;
  for (const mark of '-=') {
    const usual = tex.meaning(mark);
    tex.command(mark, (token) => {
      const takes = (character: string): boolean =>
        isCharacter(tex.peek(), character) && tex.accept(character);
      if (takes('/')) doc.out.text('-');
      else if (takes(mark)) doc.out.text(takes(mark) ? '—' : '–');
      else if (usual.kind === 'command') usual.run(token);
    });
  }
}

export function soul({ tex }: Typesetter): void {
  tex.macros({ ul: '\\uline', st: '\\sout', hl: '\\uline', so: '\\textrm', caps: '\\textsc' });
  paperOnly(
    tex,
    { names: 'sethlcolor setulcolor setstcolor', takes: ['required'] },
    { names: 'setul soulregister', takes: ['required', 'required'] },
  );
}

/** `\doi{name}`, with the TeX that stands before its link, and that within the link before the name. */
export function doiCommand(doc: Typesetter, before: string, prefix: string): void {
  doc.tex.command('doi', () => {
    const name = characters(readUrl(doc));
    readNext(doc.tex, `${before}\\href{https://doi.org/`, name, `}{${prefix}`, name, '}');
  });
}

export function doi(doc: Typesetter): void {
  doiCommand(doc, '\\doitext', '');
  doc.tex.macros({ doitext: 'doi:' });
}

export function orcidlink({ tex }: Typesetter): void {
  tex.macros({ orcidlink: '\\textsuperscript{\\href{https://orcid.org/#1}{ORCID}}' });
}

/** The packages version and versions. */
export function versions(doc: Typesetter): void {
  const { tex } = doc;
  const included = new Set<string>();
  tex.command('includeversion markversion excludeversion', ({ text: command }) => {
    const name = tex.stringArgument();
    if (command === 'excludeversion') included.delete(name);
    else included.add(name);
    doc.environment(name, () => {
      if (!included.has(name)) rawEnvironment(doc);
    });
  });
  tex.command('processifversion', () => {
    const [name, body] = [tex.stringArgument(), tex.argument()];
    if (included.has(name)) tex.input.push(body);
  });
}

/** Text has no fixed measure here, so a tab is a gap. */
export function tabto({ tex }: Typesetter): void {
  tex.command('tabto', () => {
    dropArguments(tex, 'tabto', ['star', 'required']);
    tex.input.back(control('quad'));
  });
  tex.macros({ tab: '\\quad' });
  paperOnly(tex, { names: 'NumTabs TabPositions', takes: ['required'] });
}
