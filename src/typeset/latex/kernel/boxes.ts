import type { Box, Parent, Span } from '../../../base/tree/nodes.js';
import { isBlank, some, walk } from '../../../base/tree/walk.js';
import { COST } from '../../../read/tex/budget.js';
import { conditional } from '../../../read/tex/conditionals.js';
import { readDefinedName } from '../../../read/tex/definitions.js';
import { acceptKeyword, dimensionIn, readDimension, readNumber } from '../../../read/tex/quantities.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { Cat, control, isControl, type Token } from '../../../read/tex/tokens.js';
import { passToKatex } from '../formulas.js';
import { inEm, shareOfLine } from '../lengths.js';
import { type Argument, dropArguments, paperOnly } from '../paper-only.js';
import { finish } from '../pending.js';
import type { Typesetter } from '../typesetter.js';
import { leaveMath, withSpan } from './fonts.js';
import { estimate } from './measures.js';
import { addSpace } from './spacing.js';

/** The size and the place of a box's text, in a picture or in a line. */
const PLACING: readonly Argument[] = ['parenthesised', 'optional', 'optional'];

/** What each of these boxes takes before its text. */
const BEFORE_TEXT: Readonly<Record<string, readonly Argument[]>> = {
  makebox: PLACING,
  raisebox: ['required', 'optional', 'optional'],
  scalebox: ['required', 'optional'],
  rotatebox: ['optional', 'required'],
  resizebox: ['star', 'required', 'required'],
  reflectbox: [],
};

/** When the present group ends, centres the pictures that it has put into the formula on the formula's axis. */
function centrePictures({ tex, out }: Typesetter): void {
  const { children } = out.container;
  const start = children.length;
  tex.scope.onLeave(() => {
    for (const [offset, node] of children.slice(start).entries()) {
      if (node.type === 'box' || !some([node], ({ type }) => type === 'image' || type === 'drawing'))
        continue;
      children[start + offset] = {
        type: 'box',
        align: 'middle',
        children: [{ type: 'paragraph', children: [node] }],
      };
    }
  });
}

/** Opens a box of paragraphs, which lasts until the present group ends. */
export function openBox(doc: Typesetter, position: string | undefined, width?: readonly Token[]): void {
  const align = position === 't' ? 'top' : position === 'b' ? 'bottom' : 'middle';
  const share = width && shareOfLine(doc, width);
  const box: Box = { type: 'box', align, children: [], ...(share ? { width: share } : {}) };
  const points = width && dimensionIn(doc.tex, width);
  if (points)
    for (const name of ['linewidth', 'textwidth', 'hsize', 'columnwidth'])
      doc.tex.registers.set(name, points);
  doc.grid.value = undefined;
  doc.openInline(box, 'blocks');
}

export function boxes(doc: Typesetter): void {
  const { tex, out } = doc;
  /** Set by `\setbox`: the next box goes into this register and not onto the page. */
  let destination: number | undefined;
  /** Set by `\lower` in a formula. Pictures have no height yet, so those of the next box are centred instead. */
  let isLowered = false;
  const saved = new Map<number, Parent>();
  const vertical = new Set<number>();
  let boxCount = 0;

  function save(register: number): void {
    const holder: Span = { type: 'span', role: 'box', children: [] };
    tex.scope.onLeave(() => saved.set(register, holder));
    doc.enter(holder, 'line');
  }

  function box(open: () => void): void {
    const register = destination;
    const centres = isLowered;
    destination = undefined;
    isLowered = false;
    doc.withArgument(() => {
      doc.grid.value = undefined;
      if (centres) centrePictures(doc);
      if (register !== undefined) save(register);
      open();
    });
  }

  function use(register: number): void {
    const content = saved.get(register);
    if (!content) return;
    // A box that holds two copies of itself doubles with each use.
    walk([content], () => tex.spend(control('usebox'), COST.node));
    for (const node of finish(doc, [content], false)) out.embed(node);
  }

  const textBox = (): void => box(() => leaveMath(doc));
  /** Reads `to 3cm` or `spread 1em`, and says whether the box takes no room. */
  const hasNoSize = (): boolean => {
    if (acceptKeyword(tex, 'to')) return readDimension(tex) === 0;
    if (acceptKeyword(tex, 'spread')) readDimension(tex);
    return false;
  };
  const register = (): number => tex.input.within(tex.argument(), () => readNumber(tex));

  tex.command('mbox text rlap llap clap', textBox);
  tex.command('hbox', () => {
    // Without width, at the start of a paragraph, it is a mark that hangs beside the text.
    const hangs = hasNoSize() && out.isVertical && destination === undefined && !doc.grid.value;
    if (hangs) withSpan(doc, 'hanging');
    else textBox();
  });
  tex.command('vbox vtop vcenter', ({ text: name }) => {
    const isFlat = hasNoSize() && out.mode === 'line';
    box(() => {
      if (doc.inMath && name === 'vcenter') centrePictures(doc);
      else if (!isFlat && !out.isVertical && !doc.inMath) openBox(doc, undefined);
    });
  });
  tex.command('lower', () => {
    dropArguments(tex, 'lower', ['dimension']);
    const next = tex.nextExpandedSolid();
    isLowered = doc.inMath && isControl(next, 'hbox');
    tex.input.back(next);
  });
  for (const [name, takes] of Object.entries(BEFORE_TEXT)) {
    tex.command(name, () => {
      dropArguments(tex, name, takes);
      textBox();
    });
  }
  tex.command('fbox framebox frame', ({ text: name }) => {
    if (name === 'framebox') dropArguments(tex, name, PLACING);
    withSpan(doc, 'frame');
  });
  tex.command('phantom hphantom', ({ text: name }) => {
    const isPassed = doc.inMath && passToKatex(doc, name);
    if (!isPassed) withSpan(doc, 'phantom');
  });
  // KaTeX would take the bracket of `\cfrac[l]` for the numerator.
  tex.command('cfrac', () => {
    tex.optional();
    tex.input.back(control('dfrac'));
  });
  tex.command('smash', () => void tex.optional());

  tex.command('parbox', () => {
    const position = tex.optionalString();
    dropArguments(tex, 'parbox', ['optional', 'optional']);
    const width = tex.argument();
    box(() => openBox(doc, position, width));
  });
  doc.environment('minipage', () => {
    doc.counters.set('mpfootnote', 0);
    const position = tex.optionalString();
    dropArguments(tex, 'minipage', ['optional', 'optional']);
    openBox(doc, position, tex.argument());
  });
  tex.command('shortstack', () => {
    tex.optional();
    box(() => openBox(doc, 'b'));
  });

  tex.command('rule', () => {
    tex.optional();
    const [width, height] = [inEm(dimensionIn(tex, tex.argument())), inEm(dimensionIn(tex, tex.argument()))];
    if (width > 30 && out.mode === 'blocks') out.block({ type: 'rule' });
    else if (width > 0 && height > 0) out.embed({ type: 'bar', width, height });
    else addSpace(doc, width);
  });
  tex.command('hrule vrule', ({ text: name }) => {
    while (['width', 'height', 'depth'].some((word) => acceptKeyword(tex, word))) readDimension(tex);
    if (name === 'hrule' && out.mode === 'blocks') out.block({ type: 'rule' });
  });

  tex.command('newbox newsavebox', () =>
    newRegisters(tex, 'count', readDefinedName(tex) ?? '', 256 + ++boxCount),
  );
  newRegisters(tex, 'count', '@tempboxa', 256);
  newRegisters(tex, 'count', 'strutbox voidb@x', -1);
  tex.command('setbox', () => {
    tex.takeGlobal();
    destination = readNumber(tex);
    acceptKeyword(tex, '=');
    const next = tex.nextExpandedSolid();
    if (next?.cat !== Cat.Control || !/^[hv](box|top)$/.test(next.text)) destination = undefined;
    else if (next.text === 'hbox') vertical.delete(destination);
    else vertical.add(destination);
    tex.input.back(next);
  });
  tex.command('sbox savebox', ({ text: name }) => {
    destination = register();
    vertical.delete(destination);
    if (name === 'savebox') dropArguments(tex, name, PLACING);
    textBox();
  });
  doc.environment('lrbox', () => save(register()));
  tex.command('usebox', () => use(register()));
  tex.command('box copy unhbox unhcopy unvbox unvcopy', () => use(readNumber(tex)));
  const isVoid = (number: number): boolean => isBlank(saved.get(number)?.children ?? []);
  const tests: Record<string, (number: number) => boolean> = {
    ifvoid: isVoid,
    ifhbox: (number) => !isVoid(number) && !vertical.has(number),
    ifvbox: (number) => !isVoid(number) && vertical.has(number),
  };
  for (const [name, test] of Object.entries(tests))
    tex.define(
      name,
      conditional(tex, () => test(readNumber(tex))),
    );
  for (const [name, extent] of [
    ['wd', 'width'],
    ['ht', 'height'],
    ['dp', 'depth'],
  ] as const) {
    tex.define(name, {
      kind: 'command',
      run: () => dropArguments(tex, name, ['number', 'equals', 'dimension']),
      quantity: () => estimate(doc, saved.get(readNumber(tex))?.children ?? [], extent),
      isLength: true,
    });
  }
  paperOnly(
    tex,
    { names: 'raise moveleft moveright', takes: ['dimension'] },
    { names: 'vphantom', takes: ['required'], losesNoWords: true },
    { names: 'null lastbox' },
  );
}
