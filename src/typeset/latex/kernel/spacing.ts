import { dimensionIn, EM, readDimension, readGlue } from '../../../read/tex/quantities.js';
import { activeName, Cat, isControl } from '../../../read/tex/tokens.js';
import { inEm } from '../lengths.js';
import { type Argument, dropArguments } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { isLength, optionalIf } from './formula-brackets.js';

/** In em. */
const SPACES: Readonly<Record<string, number>> = {
  ', thinspace': 0.17,
  ': > medspace': 0.22,
  '; thickspace': 0.28,
  '! negthinspace': -0.17,
  negmedspace: -0.22,
  negthickspace: -0.28,
  'enspace enskip': 0.5,
  quad: 1,
  qquad: 2,
};

/** In em: enough to set groups of lines apart, where paper may leave half a page. */
const LARGEST_GAP = 1;

export function addSpace(doc: Typesetter, width: number): void {
  if (doc.inMath) doc.out.math(`\\kern{${Number(width.toFixed(2))}em}`, width > 0.2 ? ' ' : '');
  else if (width >= 0.4) doc.out.embed({ type: 'space', width: Math.min(width, 20) });
  else if (width > 0 && !doc.out.isVertical) doc.out.text('\u202f');
}

export function lineBreak(doc: Typesetter, gap = 0): void {
  if (doc.out.inCodeBlock) doc.out.text('\n');
  else if (!doc.out.isVertical) doc.out.embed({ type: 'lineBreak', ...(gap ? { gap } : {}) });
}

/** Space within a line, line breaks, and space between lines. */
export function spacing(doc: Typesetter): void {
  const { tex, out } = doc;
  const blank = (character: string) => (): void => (doc.inMath ? out.math('\\ ', ' ') : out.text(character));
  tex.defineOne(' ', { kind: 'command', run: blank(' '), literal: ' ' });
  tex.defineOne(activeName('~'), { kind: 'command', run: blank('\u00a0') });
  tex.command('nobreakspace', blank('\u00a0'));
  for (const [names, width] of Object.entries(SPACES)) tex.command(names, () => addSpace(doc, width));

  const fill = (): void => {
    if (!doc.inMath && !out.isVertical) out.embed({ type: 'space', width: 'fill' });
  };
  tex.command('hfill hfil dotfill hrulefill', fill);
  tex.command('unskip', () => out.unskip());
  tex.command('hss', () => {});
  tex.command('hspace', () => {
    tex.star();
    const width = tex.argument();
    if (width.some((token) => isControl(token, 'fill') || isControl(token, 'stretch'))) fill();
    else addSpace(doc, inEm(dimensionIn(tex, width)));
  });
  tex.command('hskip mskip hglue', () => addSpace(doc, inEm(readGlue(tex))));
  tex.command('kern mkern', () => {
    const width = readDimension(tex);
    if (!out.isVertical) addSpace(doc, inEm(width));
  });
  tex.command('mspace', () => addSpace(doc, dimensionIn(tex, tex.argument()) / EM));

  tex.command('\\ tabularnewline @arraycr @tabularcr @normalcr @centercr', () => {
    // `\\ [a]` at the start of a row is a bracket, not a length.
    if (tex.peek()?.text === '*') tex.star();
    const gap = doc.inMath && tex.peek()?.cat === Cat.Space ? optionalIf(tex, isLength) : tex.optional();
    const isGap = gap && /^\s*[-+.\d\\]/.test(tex.string(gap));
    const height = isGap ? Math.max(0, Math.min(inEm(dimensionIn(tex, gap)), LARGEST_GAP)) : 0;
    if (gap && !isGap) tex.input.push([...tex.tokens('{}['), ...gap, ...tex.tokens(']')]);
    if (doc.grid.value) doc.grid.value.nextRow(height);
    else lineBreak(doc, height);
    const next = out.codeVariant.value === 'verbatim' ? undefined : tex.nextSolid();
    tex.input.back(next);
  });
  tex.command('cr crcr', () => (doc.grid.value ? doc.grid.value.nextRow() : lineBreak(doc)));
  tex.command('obeylines', () => {
    tex.setCatcodes('\n', Cat.Active);
    tex.assign(activeName('\n'), { kind: 'command', run: () => lineBreak(doc) }, false);
  });
  tex.command('obeyspaces @vobeyspaces', () => {
    tex.setCatcodes(' ', Cat.Active);
    tex.assign(activeName(' '), tex.meaning('nobreakspace'), false);
  });
  tex.command('newline break', () => lineBreak(doc));
  tex.command('linebreak', () => {
    tex.optional();
    out.space();
  });
  tex.command('discretionary', () => {
    dropArguments(tex, 'discretionary', ['required', 'required']);
    tex.input.push(tex.argument());
  });

  const betweenLines: Record<string, readonly Argument[]> = {
    'smallskip medskip bigskip smallbreak medbreak bigbreak goodbreak filbreak vfill vfil vss': [],
    'newpage clearpage cleardoublepage eject': [],
    'vskip vglue': ['glue'],
    'addvspace addpenalty': ['required'],
  };
  for (const [names, takes] of Object.entries(betweenLines)) {
    tex.command(names, ({ text: name }) => {
      dropArguments(tex, name, takes);
      if (out.inCodeBlock && out.codeVariant.value) out.freshLine();
      else if (out.mode === 'blocks') out.endParagraph();
    });
  }
  tex.command('vspace', () => dropArguments(tex, 'vspace', ['star', 'required']));
  tex.lock('\\');
}
