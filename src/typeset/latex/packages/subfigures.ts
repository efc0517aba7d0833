import type { Caption, Parent } from '../../../base/tree/nodes.js';
import { text } from '../../../base/tree/walk.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { characters, type Token } from '../../../read/tex/tokens.js';
import { openBox } from '../kernel/boxes.js';
import { bareCaptions, currentFloat, type OpenFloat } from '../kernel/floats.js';
import { addToHook } from '../kernel/hooks.js';
import { readReference } from '../kernel/references.js';
import { dropArguments, paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { caption as captionPackage, continuedFloats, subreferenceFormat } from './floats.js';
import { allLabels, placeLater } from './later.js';

/** For each float, how many captions it had when its first part and its latest part came. */
const seenCaptions = (): WeakMap<OpenFloat, { first: number; latest: number }> => new WeakMap();

/** The own mark of each part, such as `b`, by the whole number that its labels have, such as `1b`. */
const partMarks = (): Map<string, string> => new Map();

/** Numbers a part of the present float, whose own caption may stand above it or come later. */
function stepPart(doc: Typesetter, owner: Parent): string {
  const { tex, counters } = doc;
  const float = doc.state(currentFloat).value;
  const kind = float?.node.kind === 'table' ? 'table' : 'figure';
  const seen = float && doc.state(seenCaptions).get(float);
  const captions = float?.captions ?? 0;
  const first = seen?.first ?? captions;
  const goesOn = float && !seen && doc.state(continuedFloats).has(float);
  if (seen?.latest !== captions && !goesOn) counters.set(`sub${kind}`, 0);
  if (float) doc.state(seenCaptions).set(float, { first, latest: captions });

  const value = counters.value(kind);
  counters.set(kind, first > 0 ? value : value + 1);
  tex.assign(`p@sub${kind}`, constantMacro(characters(doc.plain(`the${kind}`))), false);
  counters.stepAndLabel(`sub${kind}`, owner);
  counters.set(kind, value);
  const mark = doc.plain(`thesub${kind}`);
  doc.state(partMarks).set(doc.plain('@currentlabel'), mark);
  const bare = doc.state(bareCaptions).value;
  return (bare[`sub${kind}`] ?? bare.subfloat ?? bare.sub) ? '' : inParentheses(mark);
}

const inParentheses = (mark: string): string => (mark.startsWith('(') ? mark : `(${mark})`);

function addSubcaption(doc: Typesetter, mark: string, tokens: readonly Token[]): void {
  const caption: Caption = { type: 'caption', kind: 'subfigure', label: '', children: [] };
  doc.out.block(caption);
  doc.fill(caption, 'line', tokens).children.unshift(text(mark && `${mark} `));
}

function boxedPart(
  doc: Typesetter,
  caption: readonly Token[] | undefined,
  width?: readonly Token[],
  isNumbered = true,
): void {
  const body = doc.tex.argument();
  doc.typeset([], () => {
    openBox(doc, 'b', width);
    const mark = isNumbered ? stepPart(doc, doc.out.container) : '';
    doc.typeset(body);
    if (caption) addSubcaption(doc, mark, caption);
  });
}

function common(
  doc: Typesetter,
  options: readonly string[],
  format: (counter: string) => string,
  isBare = false,
): void {
  captionPackage(doc, options, 'sub');
  for (const name of ['subfigure', 'subtable']) {
    doc.counters.create(name, undefined, format(name));
    doc.counters.parents.set(name, name.slice('sub'.length));
  }
  doc.tex.command('subref', (token) => {
    const reference = readReference(doc, 'children', token);
    const format = doc.state(subreferenceFormat).value ?? (isBare ? 'simple' : 'parens');
    placeLater(doc, [text(reference.name)], () => {
      const label = doc.state(allLabels).get(reference.name);
      const mark = doc.state(partMarks).get(label?.number ?? '');
      if (mark === undefined) return [{ ...reference, shows: 'number' }];
      return [{ ...reference, children: [text(format === 'parens' ? inParentheses(mark) : mark)] }];
    });
  });
}

function partCommand(doc: Typesetter, names: string): void {
  doc.tex.command(names, () => {
    const listed = doc.tex.optional();
    boxedPart(doc, doc.tex.optional() ?? listed);
  });
}

export function subfigure(doc: Typesetter, options: readonly string[]): void {
  common(doc, options, (counter) => `(\\alph{${counter}})`);
  partCommand(doc, 'subfigure subtable');
  newRegisters(doc.tex, 'glue', 'subfigtopskip subfigcapskip subfigbottomskip subfigcapmargin');
}

export function subfig(doc: Typesetter, options: readonly string[]): void {
  common(doc, options, (counter) => `\\alph{${counter}}`);
  partCommand(doc, 'subfloat');
  paperOnly(doc.tex, { names: 'newsubfloat', takes: ['optional', 'required'] });
}

export function subcaption(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  common(doc, options, (counter) => `\\alph{${counter}}`, true);
  tex.macros({ subfigureautorefname: '\\figureautorefname', subtableautorefname: '\\tableautorefname' });
  const caption = (): void => {
    const mark = tex.star() ? '' : stepPart(doc, doc.out.container);
    tex.optional();
    addSubcaption(doc, mark, tex.argument());
  };
  doc.environment('subfigure subtable', () => {
    const position = tex.optionalString();
    dropArguments(tex, 'subfigure', ['optional', 'optional']);
    openBox(doc, position, tex.argument());
    const float = doc.state(currentFloat).value;
    if (!float) return;
    const outer = float.caption;
    float.caption = caption;
    tex.scope.onLeave(() => {
      float.caption = outer;
    });
  });
  // A float that has captions only for its parts takes a number all the same.
  tex.command('subcaption@end', () => {
    const float = doc.state(currentFloat).value;
    if (float?.captions === 0 && doc.state(seenCaptions).has(float)) doc.counters.step(float.node.kind);
  });
  for (const name of ['figure', 'figure*', 'table', 'table*'])
    addToHook(doc, `env/${name}/end`, tex.tokens('\\subcaption@end'));
  tex.command('subcaption', caption);
  tex.command('phantomcaption phantomsubcaption', ({ text: command }) => {
    const float = doc.state(currentFloat).value;
    if (!float || float.caption || command === 'phantomsubcaption') stepPart(doc, doc.out.container);
    else {
      float.captions++;
      doc.counters.stepAndLabel(float.node.kind, float.node);
    }
  });
  tex.command('subcaptionbox', () => {
    const isNumbered = !tex.star();
    tex.optional();
    const [words, width] = [tex.argument(), tex.optional(), tex.optional()];
    boxedPart(doc, words, width, isNumbered);
  });
  partCommand(doc, 'subfloat');
}
