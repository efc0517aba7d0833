import type { Span } from '../../../base/tree/nodes.js';
import { roman } from '../../../read/tex/expansion.js';
import { bodyOf, constantMacro, simpleMacro } from '../../../read/tex/meaning.js';
import { numberIn } from '../../../read/tex/quantities.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { ScopedMap } from '../../../read/tex/save-stack.js';
import {
  control,
  isCharacter,
  isControl,
  splitTokens,
  type Token,
  trimTokens,
} from '../../../read/tex/tokens.js';
import { declares, type Keys, reportOption } from '../declarations.js';
import { holding } from '../held-nodes.js';
import { inlineListEnvironment, listEnvironment, listStylers, type OpenList } from '../kernel/lists.js';
import { commaList, keyValueList } from '../key-values.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { labelLikeSample, withCounter } from './list-labels.js';

const KINDS = ['itemize', 'enumerate', 'description'] as const;

/** The levels of a new list that get their counters at once, so that the preamble can name them. */
const MOST_LEVELS = 10;

const KEYS: Keys = {
  honoured:
    'label*, ref, start, resume*, series, font, format, before*, after, after*, first*, itemjoin*, afterlabel',
  paper: `topsep, partopsep, parsep, itemsep, leftmargin, rightmargin, listparindent, labelwidth, labelsep*, labelindent*,
    itemindent, left, align, widest*, wide, fullwidth, nosep, noitemsep, nolistsep, style, mode, beginpenalty, midpenalty,
    endpenalty`,
};

/** Keys with their values, in the order in which they were set. The key `sample` is a label such as `(i)`. */
type Settings = readonly (readonly [key: string, value: Token[]])[];

/** Where a list stopped, and the keys that `resume*` takes over from it. */
interface Ended {
  value: number;
  settings: Settings;
}

const lastOf = (settings: Settings, ...keys: string[]): Settings[number] | undefined =>
  settings.findLast(([key]) => keys.includes(key));

/** The code of `before` or the like, to which the starred key adds. */
function codeOf(settings: Settings, name: string): Token[] {
  let code: Token[] = [];
  for (const [key, value] of settings) {
    if (key === name) code = value;
    if (key === `${name}*`) code = [...code, ...value];
  }
  return code;
}

/** Parts the items of a list within a paragraph. Which item is the last is known only at the end. */
function joinItems(doc: Typesetter, list: OpenList, settings: Settings): void {
  const between = lastOf(settings, 'itemjoin')?.[1] ?? [control(' ')];
  const beforeLast = lastOf(settings, 'itemjoin*')?.[1];
  const spanOf = (tokens: readonly Token[]): Span => {
    const span: Span = { type: 'span', role: 'box', children: [] };
    doc.typeset(tokens, () => doc.enter(span, 'line'));
    return span;
  };
  let joint: Span | undefined;
  let isFirst = true;
  list.afterLabel = lastOf(settings, 'afterlabel')?.[1];
  list.beforeItem = () => {
    joint = isFirst ? undefined : spanOf(between);
    isFirst = false;
    return joint ? [control('unskip'), holding(doc, joint)] : [];
  };
  const last = beforeLast && spanOf(beforeLast).children;
  doc.tex.scope.onLeave(() => {
    if (joint && last) joint.children = last;
  });
}

export function enumitem(doc: Typesetter, packageOptions: readonly string[]): void {
  const { tex, counters } = doc;
  /** What `\setlist` gave, by `name`, `name level` or `level`. */
  const defaults = new ScopedMap<Settings>(tex.scope);
  /** The keys that `\SetEnumitemKey` has declared. */
  const ownKeys = new Map<string, Settings>();
  const ownLists = new Set<string>();
  /** A list can be resumed only within the group around it, and a series anywhere. */
  const ended = new ScopedMap<Ended | undefined>(tex.scope);
  const series = new Map<string, Ended>();
  const depths = doc.scoped<Readonly<Record<string, number>>>({});
  const outerLabel = doc.scoped<readonly Token[]>([]);

  function read(tokens: readonly Token[]): Settings {
    const [first = []] = splitTokens(tokens, (token) => isCharacter(token, ','));
    return keyValueList(tex, tokens).flatMap(([key, value], index): Settings => {
      const own = ownKeys.get(key);
      if (own) return own;
      if (declares(KEYS, key)) return [[key, value]];
      if (series.has(key) && !packageOptions.includes('shortlabels')) return [['resume*', tex.tokens(key)]];
      if (index === 0 && value.length === 0) return [['sample', trimTokens(first)]];
      reportOption(tex, 'a list', key);
      return [];
    });
  }

  function setLabel(list: OpenList, settings: Settings): void {
    const [key, written] = lastOf(settings, 'label', 'label*', 'sample') ?? [];
    if (written && key === 'sample') labelLikeSample(doc, list, written);
    else if (written)
      list.label = withCounter(doc, list, key === 'label*' ? [...outerLabel.value, ...written] : written);
    const { counter, label = [] } = list;
    if (!counter) return;
    const ref = lastOf(settings, 'ref')?.[1];
    const reference = ref ? withCounter(doc, list, ref) : written && label;
    // The counter's own macro is about to mean the whole reference, so the label keeps what it means now.
    const own = bodyOf(tex.meaning(`the${counter}`)) ?? [];
    const spelledOut = (tokens: readonly Token[]): Token[] =>
      tokens.flatMap((token) => (isControl(token, `the${counter}`) ? own : token));
    list.label = spelledOut(label);
    outerLabel.value = list.label;
    if (!reference) return;
    tex.assign(`the${counter}`, constantMacro(spelledOut(reference)), false);
    tex.assign(`p@${counter}`, constantMacro([]), false);
  }

  /** The list that has just ended, until the environment around it has ended too. */
  let leaving: { name: string; state: Ended } | undefined;
  tex.command('enit@remember', () => {
    if (leaving) ended.set(leaving.name, leaving.state);
  });

  doc.state(listStylers).set('options', (list, environment, options = []) => {
    const name = environment.replace(/\*$/, '');
    const depth = (depths.value[name] ?? 0) + 1;
    depths.value = { ...depths.value, [name]: depth };
    if (ownLists.has(name) && list.counter) {
      list.enumerations--;
      list.counter = name + roman(depth);
      if (!counters.has(list.counter)) counters.create(list.counter);
    }
    const preset = ['', `${depth}`, name, `${name} ${depth}`].flatMap((key) => defaults.get(key) ?? []);
    const given = read(options);
    const [resuming, resumed = []] = lastOf([...preset, ...given], 'resume', 'resume*') ?? [];
    const seriesName = tex.string(lastOf(given, 'series')?.[1] ?? resumed);
    const before = resuming && (resumed.length > 0 ? series.get(seriesName) : ended.get(environment));
    const own = [...(before && resuming === 'resume*' ? before.settings : []), ...given];
    const settings = [...preset, ...own];
    setLabel(list, settings);
    const font = lastOf(settings, 'font', 'format')?.[1];
    if (font) tex.assign('makelabel', simpleMacro([...font, ...tex.tokens('{#1}')], 1), false);
    if (list.isInline) joinItems(doc, list, settings);

    const { counter } = list;
    const start = lastOf(before ? given : settings, 'start')?.[1];
    if (counter) counters.set(counter, start?.length ? numberIn(tex, start) - 1 : before ? before.value : 0);
    tex.input.push([...codeOf(settings, 'before'), ...codeOf(settings, 'first')]);
    tex.scope.onLeave(() => {
      const value = counter ? counters.value(counter) : 0;
      const kept = before && resumed.length > 0 ? before.settings : own;
      if (seriesName) series.set(seriesName, { value, settings: kept });
      leaving = { name: environment, state: { value, settings: own } };
      tex.input.push([...codeOf(settings, 'after'), ...tex.tokens('\\aftergroup\\enit@remember')]);
    });
  });

  tex.command('setlist setenumerate setitemize setdescription', ({ text: command }) => {
    const adds = tex.star();
    const targets = commaList(tex.optionalString());
    const levels = targets.filter((target) => /^\d+$/.test(target));
    const names =
      command === 'setlist' ? targets.filter((target) => !levels.includes(target)) : [command.slice(3)];
    const settings = read(tex.argument());
    for (const name of names.length > 0 ? names : ['']) {
      for (const level of levels.length > 0 ? levels : ['']) {
        const key = `${name} ${level}`.trim();
        defaults.set(key, [...((adds && defaults.get(key)) || []), ...settings]);
      }
    }
  });
  tex.command('newlist renewlist', () => {
    const [name, type, levels] = [tex.stringArgument(), tex.stringArgument(), numberIn(tex, tex.argument())];
    const kind = KINDS.find((candidate) => type.startsWith(candidate)) ?? 'itemize';
    (type.endsWith('*') ? inlineListEnvironment : listEnvironment)(doc, name, kind);
    if (kind !== 'enumerate' || name === 'enumerate') return;
    ownLists.add(name);
    for (let level = 1; level <= Math.min(levels, MOST_LEVELS); level++) counters.create(name + roman(level));
  });
  tex.command('restartlist', () => ended.set(tex.stringArgument(), undefined));
  tex.command('SetEnumitemKey', () => void ownKeys.set(tex.stringArgument(), read(tex.argument())));
  if (packageOptions.includes('inline'))
    for (const kind of KINDS) inlineListEnvironment(doc, `${kind}*`, kind);
  newRegisters(tex, 'dimension', 'labelindent');
  paperOnly(
    tex,
    { names: 'setlistdepth', takes: ['required'] },
    { names: 'SetLabelAlign', takes: ['required', 'required'] },
    { names: 'AddEnumerateCounter', takes: ['star', 'required', 'required', 'required'] },
  );
}
