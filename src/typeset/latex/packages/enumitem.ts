import { constantMacro } from '../../../read/tex/meaning.js';
import { numberIn } from '../../../read/tex/quantities.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { isCharacter, isControl, splitTokens, type Token, trimTokens } from '../../../read/tex/tokens.js';
import { ignore } from '../ignore.js';
import { inlineListEnvironment, listEnvironment, listStylers, type OpenList } from '../kernel/lists.js';
import { commaList, keyValues } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';
import { labelLikeSample, withCounter } from './list-labels.js';

const KINDS = ['itemize', 'enumerate', 'description'] as const;
const FLAGS = /^(resume\*?|nosep|noitemsep|nolistsep|wide|widest|fullwidth|start|)$/;

export function enumitem(doc: Typesetter, packageOptions: readonly string[]): void {
  const { tex, counters } = doc;
  /** What `\setlist` gave, by `name`, `name level` or `level`. */
  const defaults = new Map<string, Map<string, Token[]>>();
  /** Where each environment or series stopped. */
  const ended = new Map<string, { value: number; keys: Map<string, Token[]> }>();
  const depths = doc.scoped<Readonly<Record<string, number>>>({});
  const outerLabel = doc.scoped<readonly Token[]>([]);

  function setLabel(list: OpenList, keys: ReadonlyMap<string, Token[]>): void {
    const appended = keys.get('label*');
    const label = appended ? [...outerLabel.value, ...appended] : keys.get('label');
    if (label) list.label = withCounter(doc, list, label);
    if (!list.counter) return;
    outerLabel.value = list.label ?? [];
    const reference = keys.get('ref') ?? label;
    if (!reference || reference.some((token) => isControl(token, `the${list.counter}`))) return;
    tex.assign(`the${list.counter}`, constantMacro(withCounter(doc, list, reference)), false);
    tex.assign(`p@${list.counter}`, constantMacro([]), false);
  }

  doc.state(listStylers).set('options', (list, environment, options = []) => {
    const name = environment.replace(/\*$/, '');
    const depth = (depths.value[name] ?? 0) + 1;
    depths.value = { ...depths.value, [name]: depth };
    const own = keyValues(tex, options);
    const series = tex.string(own.get('resume') ?? own.get('resume*') ?? own.get('series') ?? []);
    const memory = series || `${name} ${depth}`;
    const resumed = own.has('resume') || own.has('resume*') ? ended.get(memory) : undefined;
    const keys = new Map([
      ...['', `${depth}`, name, `${name} ${depth}`].flatMap((key) => [...(defaults.get(key) ?? [])]),
      ...(own.has('resume*') ? (resumed?.keys ?? []) : []),
      ...own,
    ]);
    const first = trimTokens(splitTokens(options, (token) => isCharacter(token, ','))[0] ?? []);
    const isSample = !first.some((token) => isCharacter(token, '=')) && !FLAGS.test(tex.string(first));
    if (isSample) labelLikeSample(doc, list, first);
    else setLabel(list, keys);

    const { counter } = list;
    if (!counter) return;
    const start = own.get('start') ?? (resumed ? undefined : keys.get('start'));
    counters.set(counter, start?.length ? numberIn(tex, start) - 1 : (resumed?.value ?? 0));
    tex.scope.onLeave(() => void ended.set(memory, { value: counters.value(counter), keys }));
  });

  tex.command('setlist setenumerate setitemize setdescription', ({ text: command }) => {
    tex.star();
    const targets = commaList(tex.optionalString());
    const levels = targets.filter((target) => /^\d+$/.test(target));
    const names =
      command === 'setlist' ? targets.filter((target) => !levels.includes(target)) : [command.slice(3)];
    const keys = keyValues(tex, tex.argument());
    for (const name of names.length > 0 ? names : [''])
      for (const level of levels.length > 0 ? levels : ['']) defaults.set(`${name} ${level}`.trim(), keys);
  });
  tex.command('newlist renewlist', () => {
    const [name, type] = [tex.stringArgument(), tex.stringArgument(), tex.argument()];
    const kind = KINDS.find((candidate) => type.startsWith(candidate)) ?? 'itemize';
    (type.endsWith('*') ? inlineListEnvironment : listEnvironment)(doc, name, kind);
  });
  if (packageOptions.includes('inline'))
    for (const kind of KINDS) inlineListEnvironment(doc, `${kind}*`, kind);
  newRegisters(tex, 'dimension', 'labelindent');
  ignore(tex, { m: 'setlistdepth restartlist', mm: 'SetLabelAlign SetEnumitemKey' });
}
