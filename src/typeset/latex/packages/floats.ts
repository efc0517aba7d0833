import { constantMacro } from '../../../read/tex/meaning.js';
import { characters, type Token } from '../../../read/tex/tokens.js';
import { ignore, skipArguments } from '../ignore.js';
import { bareCaptions, currentFloat, floatEnvironment } from '../kernel/floats.js';
import { keyValues } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';

/** Declares a kind of float with its own numbers. */
export function newFloat(doc: Typesetter, kind: string, title: string, within?: string): void {
  doc.counters.create(kind);
  if (within) doc.counters.numberWithin(kind, within);
  if (!doc.tex.isDefined(`${kind}name`)) doc.tex.macros({ [`${kind}name`]: title });
  floatEnvironment(doc, `${kind} ${kind}*`, kind);
}

export function float(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('newfloat', () => {
    const kind = tex.stringArgument();
    skipArguments(tex, 'mm');
    newFloat(doc, kind, kind, tex.optionalString());
  });
  tex.command('floatname', () => tex.assign(`${tex.stringArgument()}name`, constantMacro(tex.argument())));
  tex.command('listof', () => {
    doc.out.block({ type: 'listing', of: tex.stringArgument(), title: doc.plain(tex.argument()) });
  });
  ignore(tex, { m: 'floatstyle', sm: 'restylefloat', mm: 'floatplacement' });
}

export function caption(doc: Typesetter, options: readonly string[] = []): void {
  const { tex, counters } = doc;
  const bare = doc.state(bareCaptions);
  function setUp(only: string | undefined, tokens: readonly Token[]): void {
    const keys = keyValues(tex, tokens);
    const format = keys.get('labelformat');
    for (const kind of only ? [only] : ['figure', 'table']) {
      const name = keys.get(`${kind}name`) ?? keys.get('name');
      if (name) tex.assign(`${kind}name`, constantMacro(name));
      if (format) bare.value = { ...bare.value, [kind]: tex.string(format) === 'empty' };
    }
  }
  setUp(undefined, characters(options.join(',')));
  tex.command('captionsetup', () => {
    tex.star();
    setUp(tex.optionalString() ?? doc.state(currentFloat).value?.node.kind, tex.argument());
  });
  tex.command('ContinuedFloat', () => {
    const kind = doc.state(currentFloat).value?.node.kind;
    if (kind) counters.set(kind, counters.value(kind) - 1);
  });
  ignore(tex, {
    mm: 'DeclareCaptionFont DeclareCaptionFormat DeclareCaptionLabelFormat DeclareCaptionLabelSeparator',
  });
}

export function wrapfig(doc: Typesetter): void {
  for (const kind of ['figure', 'table']) floatEnvironment(doc, `wrap${kind}`, kind, 'omom');
}

/** What paper turns on its side to fit stays upright. */
export function rotating(doc: Typesetter): void {
  for (const kind of ['figure', 'table']) floatEnvironment(doc, `sideways${kind} sideways${kind}*`, kind);
  doc.environment('sideways landscape', () => {});
  doc.environment('turn rotate', () => void doc.tex.argument());
}
