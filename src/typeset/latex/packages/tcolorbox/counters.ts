import { constantMacro } from '../../../../read/tex/meaning.js';
import { control, type Token } from '../../../../read/tex/tokens.js';
import { compose, readNext } from '../../compose.js';
import { declaredKeys } from '../../declarations.js';
import type { Typesetter } from '../../typesetter.js';
import { COUNTER_KEYS } from './keys.js';

/** The counter of each kind of box that has one. */
const boxCounters = (): Map<string, string> => new Map();

function ownCounter(doc: Typesetter, box: string, keys: ReadonlyMap<string, Token[]>): string {
  // Documents use this name in \setcounter and \crefname.
  const counter = `tcb@cnt@${box}`;
  const { tex } = doc;
  const within = tex.string(keys.get('number within') ?? []);
  doc.counters.create(counter, within || undefined);
  const prefix = within ? compose(tex, [control(`the${within}`)], '.') : [];
  const number = compose(tex, prefix, keys.get('number format') ?? '\\arabic', `{${counter}}`);
  const freestyle = keys
    .get('number freestyle')
    ?.filter((token) => token.text !== 'noexpand')
    .flatMap((token) => (token.text === 'tcbcounter' ? tex.tokens(counter) : token));
  tex.defineOne(`the${counter}`, constantMacro(freestyle ?? number));
  return counter;
}

/** Acts on the first optional argument of a definition, and gives the counter that numbers the box. */
export function defineBoxCounter(doc: Typesetter, box: string, given: readonly Token[]): string | undefined {
  const { tex } = doc;
  const keys = declaredKeys(tex, given, { ...COUNTER_KEYS, owner: 'the package tcolorbox' });
  const text = (key: string): string => tex.string(keys.get(key) ?? []);
  const counters = doc.state(boxCounters);
  const shared = counters.get(text('use counter from')) ?? text('use counter');
  if (keys.has('use counter from') && !shared)
    doc.diagnostics.warn('undefined-counter', `The box ${text('use counter from')} has no counter`, tex.at());
  if (keys.has('no counter') || !(shared || keys.has('auto counter'))) return undefined;
  const counter = shared || ownCounter(doc, box, keys);
  counters.set(box, counter);
  for (const key of ['crefname', 'Crefname']) {
    const names = keys.get(key);
    if (names) readNext(tex, `\\AtBeginDocument{\\ifdefined\\${key}\\${key}{${counter}}`, names, '\\fi}');
  }
  return counter;
}
