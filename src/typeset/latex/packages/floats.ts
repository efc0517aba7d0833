import { bodyOf, constantMacro, substituted } from '../../../read/tex/meaning.js';
import type { Scoped } from '../../../read/tex/save-stack.js';
import { characters, control, type Token } from '../../../read/tex/tokens.js';
import { declaredKeys, type Keys, reportOption } from '../declarations.js';
import { bareCaptions, currentFloat, floatEnvironment, type OpenFloat } from '../kernel/floats.js';
import { keyValues } from '../key-values.js';
import { dropArguments, paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

/** The kinds that the package float has declared. It keeps their names where `\autoref` does not look. */
export const declaredFloats = (): Set<string> => new Set();

/** Declares a kind of float with its own numbers. */
export function newFloat(doc: Typesetter, kind: string, title: string, within?: string): void {
  doc.counters.create(kind);
  doc.state(declaredFloats).add(kind);
  if (within) doc.counters.numberWithin(kind, within);
  if (!doc.tex.isDefined(`${kind}name`)) doc.tex.macros({ [`${kind}name`]: title });
  floatEnvironment(doc, `${kind} ${kind}*`, kind);
}

export function float(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('newfloat', () => {
    const kind = tex.stringArgument();
    dropArguments(tex, 'newfloat', ['required', 'required']);
    newFloat(doc, kind, kind, tex.optionalString());
  });
  tex.command('floatname', () => tex.assign(`${tex.stringArgument()}name`, constantMacro(tex.argument())));
  tex.command('listof', () => {
    doc.out.block({ type: 'listing', of: tex.stringArgument(), title: doc.plain(tex.argument()) });
  });
  paperOnly(
    tex,
    { names: 'floatstyle restylefloat', takes: ['star', 'required'] },
    { names: 'floatplacement', takes: ['required', 'required'] },
  );
}

/** The options of caption and its relatives, and the keys of `\captionsetup`. */
export const CAPTION_KEYS: Keys = {
  honoured: 'name, figurename, tablename, labelformat, subrefformat=simple, subrefformat=parens',
  paper: `*font, *font+, *size, justification, *margin*, *width, *skip, *position, format=plain, format=hang, labelsep, indention,
    hangindent, parindent, singlelinecheck, hypcap*, compatibility, strut, style, caption, config,
    small, normal, large, bf, it, sl, sc, sf, rm, tt, md, up, hang, center*, centering, ragged*, nooneline, tight, loose,
    *topcap, *botcap, *TOPCAP, *BOTCAP, list=true`,
};

/** The floats that go on from the one before, whose parts do not start again. */
export const continuedFloats = (): WeakSet<OpenFloat> => new WeakSet();

/** How `\subref` prints a part's mark, if the document has chosen that. */
export const subreferenceFormat = (doc: Typesetter): Scoped<string | undefined> => doc.scoped(undefined);

/** The packages for parts of floats load it too, and their options are for the captions of parts. */
export function caption(doc: Typesetter, options: readonly string[] = [], optionsFor?: 'sub'): void {
  const { tex, counters } = doc;
  const bare = doc.state(bareCaptions);
  /** What `\DeclareCaptionLabelFormat` has declared, with `#1` for the name and `#2` for the number. */
  const formats = new Map<string, Token[]>();
  const whenContinued = doc.scoped<ReadonlyMap<string, Token[]>>(new Map());

  function setFormat(kind: string, name: string): void {
    const own = formats.get(name);
    bare.value = { ...bare.value, [kind]: name === 'empty' };
    if (own && !kind.startsWith('sub')) {
      const label = substituted(own, [[control(`${kind}name`)], [control(`the${kind}`)]]);
      tex.assign(`fnum@${kind}`, constantMacro(label), false);
    } else if (!/^(empty|default|simple|parens|brace)$/.test(name))
      reportOption(tex, '\\captionsetup', `labelformat=${name}`);
  }

  function setUp(only: string | undefined, keys: ReadonlyMap<string, Token[]>): void {
    const [format, subreference] = [keys.get('labelformat'), keys.get('subrefformat')];
    // A format for the parts of one kind of float does not reach the references in the text.
    if (subreference && (!only || only === 'sub'))
      doc.state(subreferenceFormat).value = tex.string(subreference);
    for (const kind of only ? [only] : ['figure', 'table']) {
      const name = keys.get(`${kind}name`) ?? keys.get('name');
      // It is set again at the start of the document, where babel has its say.
      const naming = tex.tokens(`\\def\\${kind}name{#1}\\AtBeginDocument{\\def\\${kind}name{#1}}`);
      if (name) tex.input.push(substituted(naming, [name]));
      if (format) setFormat(kind, tex.string(format));
    }
  }
  setUp(optionsFor, keyValues(tex, characters(options.join(','))));
  tex.command('captionsetup', () => {
    tex.star();
    const inPart = doc.state(currentFloat).value?.caption && doc.out.closest(({ type }) => type === 'box');
    const only = tex.optionalString() ?? (inPart ? 'sub' : doc.state(currentFloat).value?.node.kind);
    const keys = declaredKeys(tex, tex.argument(), { ...CAPTION_KEYS, owner: '\\captionsetup' });
    if (only === 'ContinuedFloat') whenContinued.value = keys;
    else setUp(only, keys);
  });
  tex.command('DeclareCaptionLabelFormat', () => void formats.set(tex.stringArgument(), tex.argument()));
  tex.macros({ bothIfFirst: '#1#2', bothIfSecond: '#1#2' });

  counters.create('ContinuedFloat', undefined, '');
  let lastContinued = '';
  tex.command('ContinuedFloat', () => {
    // The starred command marks the first float of a series.
    const isFirst = tex.star();
    const float = doc.state(currentFloat).value;
    if (!float) return;
    const { kind } = float.node;
    const number = `${kind} ${doc.plain(`the${kind}`)}`;
    const before = number === lastContinued ? counters.value('ContinuedFloat') : 0;
    counters.set('ContinuedFloat', isFirst ? 1 : before + 1);
    if (isFirst) counters.step(kind);
    else doc.state(continuedFloats).add(float);
    if (!isFirst) setUp(kind, whenContinued.value);
    lastContinued = `${kind} ${doc.plain(`the${kind}`)}`;
    counters.set(kind, counters.value(kind) - 1);
    const format = bodyOf(tex.meaning(`the${kind}`)) ?? [];
    tex.assign(`the${kind}`, constantMacro([...format, control('theContinuedFloat')]), false);
  });
  // A format that is declared is reported where a key chooses it.
  paperOnly(tex, {
    names: 'DeclareCaptionFont DeclareCaptionFormat DeclareCaptionLabelSeparator DeclareCaptionJustification',
    takes: ['star', 'required', 'required'],
    losesNoWords: true,
  });
}

export function wrapfig(doc: Typesetter): void {
  for (const kind of ['figure', 'table'])
    floatEnvironment(doc, `wrap${kind}`, kind, ['optional', 'required', 'optional', 'required']);
}

/** What paper turns on its side to fit stays upright. */
export function rotating(doc: Typesetter): void {
  for (const kind of ['figure', 'table']) floatEnvironment(doc, `sideways${kind} sideways${kind}*`, kind);
  doc.environment('sideways landscape', () => {});
  doc.environment('turn rotate', () => void doc.tex.argument());
}
