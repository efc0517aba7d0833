import type { Node } from '../../../base/tree/nodes.js';
import { readDefinedName } from '../../../read/tex/definitions.js';
import type { Scoped } from '../../../read/tex/save-stack.js';
import type { Token } from '../../../read/tex/tokens.js';
import { compose } from '../compose.js';
import { declaredKeyList, type Keys } from '../declarations.js';
import { placeVerbatim } from '../kernel/verbatim.js';
import { shortAndLong } from '../key-values.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { type ListingOptions, lastValue, literally } from './listings/options.js';
import {
  environmentLines,
  fileLines,
  inlineText,
  placeBlock,
  placeInline,
  rawOptional,
  shortVerbatim,
} from './listings/place.js';

/** With those that fvextra adds. */
export const FANCYVRB_KEYS: Keys = {
  honoured: `commandchars, codes, commentchar, gobble, firstline, lastline, numbers, linenos, firstnumber, stepnumber,
    numberfirstline, numberblanklines, label, labelposition, reflabel, frame, mathescape`,
  paper: `font*, formatcom*, frame*, *color, numbersep, show*, tab*, obeytabs, space, baselinestretch, *margin, resetmargins,
    hfuzz, samepage, boxwidth, baseline, vspace, listparameters, break*, highlightlines, curlyquotes, beameroverlays`,
};

/** What `\fvset` has set. */
export const fancySettings = (doc: Typesetter): Scoped<ListingOptions> => doc.scoped<ListingOptions>([]);

/** Shows lines by fancyvrb's options, in which a label is a title that stands in the frame. */
export function placeFancy(doc: Typesetter, nodes: readonly Node[], given: ListingOptions): void {
  const value = (key: string): string => literally(lastValue(given, key));
  const hasTitle =
    /^(single|lines|topline|bottomline)$/.test(value('frame')) &&
    value('label') !== 'none' &&
    value('labelposition') !== 'none';
  const [top, bottom] = shortAndLong(doc.tex, hasTitle ? lastValue(given, 'label') : undefined);
  const position = value('labelposition') || (top ? 'all' : 'topline');
  const options = given.flatMap(([key, tokens]): ListingOptions => {
    if (key === 'label')
      return bottom ? [['title', position === 'bottomline' ? bottom : (top ?? bottom)]] : [];
    if (key === 'linenos')
      return [['numbers', doc.tex.tokens(literally(tokens) === 'false' ? 'none' : 'left')]];
    if (key === 'labelposition') return [['captionpos', tokens.slice(0, 1)]];
    return [[key === 'reflabel' ? 'label' : key, tokens]];
  });
  placeBlock(doc, nodes, { options, counter: 'FancyVerbLine' });
  if (bottom && position === 'all') doc.typeset(compose(doc.tex, '\\begin{center}', bottom, '\\end{center}'));
}

export function verbatim(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('verbatiminput', () => {
    tex.star();
    const nodes = fileLines(doc, tex.stringArgument(), 'warn');
    if (nodes) placeVerbatim(doc, nodes);
  });
}

export const shortvrb = (doc: Typesetter): void =>
  shortVerbatim(doc, 'MakeShortVerb', 'DeleteShortVerb', () => () => []);

export function fancyvrb(doc: Typesetter): void {
  const { tex } = doc;
  const settings = doc.state(fancySettings);
  const read = (tokens: Token[] | undefined): ListingOptions =>
    declaredKeyList(tex, tokens, { ...FANCYVRB_KEYS, owner: 'fancyvrb' });
  const saved = new Map<string, Node[]>();
  const savedText = (): Node[] => {
    const name = tex.stringArgument();
    if (!saved.has(name))
      doc.diagnostics.warn('undefined-verbatim', `No verbatim text was saved as ${name}`, tex.at());
    return saved.get(name) ?? [];
  };

  /** What each command and environment does with its options. Documents derive their own from these. */
  const actions: Record<string, (options: ListingOptions) => void> = {
    Verbatim: (options) => placeFancy(doc, environmentLines(doc), options),
    SaveVerbatim: () => void saved.set(tex.stringArgument(), environmentLines(doc)),
    UseVerbatim: (options) => placeFancy(doc, savedText(), options),
    VerbatimInput(options) {
      const nodes = fileLines(doc, tex.stringArgument());
      if (nodes) placeFancy(doc, nodes, options);
    },
    Verb: (options) => placeInline(doc, inlineText(doc), options),
    SaveVerb: () => void saved.set(tex.stringArgument(), inlineText(doc)),
    UseVerb: (options) => placeInline(doc, savedText(), options),
  };
  function derived(base: string, own: ListingOptions): () => void {
    const act = actions[base.replace(/^[BL]|\*$/g, '')];
    if (!act)
      doc.diagnostics.unsupported('option', `What is derived from ${base} is shown as Verbatim is`, tex.at());
    // A box has no numbers.
    const fixed: ListingOptions = base.startsWith('B') ? [['numbers', tex.tokens('none')]] : [];
    return () =>
      (act ?? actions.Verbatim)?.([...settings.value, ...own, ...read(rawOptional(doc)), ...fixed]);
  }

  for (const name of ['Verbatim', 'BVerbatim', 'LVerbatim', 'SaveVerbatim'])
    doc.environment(`${name} ${name}*`, derived(name, []));
  for (const name of 'Verb SaveVerb UseVerb VerbatimInput BVerbatimInput LVerbatimInput UseVerbatim BUseVerbatim LUseVerbatim'.split(
    ' ',
  ))
    tex.command(name, derived(name, []));
  tex.command('DefineVerbatimEnvironment CustomVerbatimEnvironment RecustomVerbatimEnvironment', () => {
    const name = tex.stringArgument();
    doc.environment(`${name} ${name}*`, derived(tex.stringArgument(), read(tex.argument())));
  });
  tex.command('CustomVerbatimCommand RecustomVerbatimCommand', () => {
    const name = readDefinedName(tex) ?? '';
    tex.assign(name, { kind: 'command', run: derived(tex.stringArgument(), read(tex.argument())) });
  });
  tex.command('fvset', () => {
    settings.value = [...settings.value, ...read(tex.argument())];
  });
  shortVerbatim(doc, 'DefineShortVerb', 'UndefineShortVerb', () => {
    const own = read(tex.optional());
    return () => [...settings.value, ...own];
  });
  doc.counters.create('FancyVerbLine');
  tex.macros({
    VerbatimEnvironment: '\\ifdefined\\FV@EnvironName\\else\\edef\\FV@EnvironName{\\@currenvir}\\fi',
    FancyVerbLineautorefname: 'line',
  });
  paperOnly(tex, { names: 'VerbatimFootnotes' });
}
