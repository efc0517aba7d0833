import type { Location } from '../../../../base/source/source-file.js';
import type { Node, Reference } from '../../../../base/tree/nodes.js';
import { bodyOf, constantMacro } from '../../../../read/tex/meaning.js';
import { characters, control, type Token } from '../../../../read/tex/tokens.js';
import type { Labelled } from '../../counters.js';
import { labelWatchers } from '../../kernel/references.js';
import { appendices, LEVELS } from '../../kernel/sections.js';
import { theoremReferences } from '../../kernel/theorems.js';
import type { Typesetter } from '../../typesetter.js';
import { allLabels, placeLater } from '../later.js';
import { conjunctionsOf, ENGLISH, REFERENCE_LANGUAGES } from './languages.js';
import { byPlace, compressed, grouped, type LabelSpan, type NamedLabel } from './order.js';
import { type Declarations, type ReferenceVariant, ReferenceWording } from './wording.js';

/** The counters of other packages, with the types that they stand for. */
const ALIASES = {
  lstlisting: 'listing',
  lstnumber: 'line',
  FancyVerbLine: 'line',
  algocf: 'algorithm',
  AlgoLine: 'line',
  'ALG@line': 'line',
};

/** The commands that declare wording for a type, by the number of arguments after the type. */
const DECLARATIONS = {
  'crefname Crefname': 2,
  'creflabelformat crefrangelabelformat': 1,
  'crefformat Crefformat labelcrefformat crefrangeformat Crefrangeformat labelcrefrangeformat': 1,
  'crefmultiformat Crefmultiformat labelcrefmultiformat': 4,
  'crefrangemultiformat Crefrangemultiformat labelcrefrangemultiformat': 4,
};

interface TypedLabel {
  type: string;
  labelled: Labelled;
  inAppendix: boolean;
}

/** Keeps the type that each label had when it was set, since aliases change. */
function watchLabels(doc: Typesetter): ReadonlyMap<string, TypedLabel> {
  const { tex, counters } = doc;
  const typed = new Map<string, TypedLabel>();
  const aliasOf = (type: string): string =>
    tex.isDefined(`cref@${type}@alias`) ? tex.string([control(`cref@${type}@alias`)]) : type;
  doc.state(labelWatchers).push(({ label, labelled }, given) => {
    const { counter, areDeclared } = doc.state(appendices);
    const top = areDeclared ? counter : undefined;
    const depth = (LEVELS[labelled.counter] ?? Number.NaN) - (LEVELS[top ?? ''] ?? Number.NaN);
    // Only a package for theorems, or a class, lets cleveref tell apart those that share a counter.
    const knowsTheorems = tex.isDefined('newtheoremstyle') || doc.state(theoremReferences).useTitles;
    const own = knowsTheorems ? labelled.counter : (labelled.sharedCounter ?? labelled.counter);
    const type = depth >= 0 && depth <= 3 ? `${'sub'.repeat(depth)}appendix` : own;
    typed.set(label.name, { type: aliasOf(given ?? type), labelled, inAppendix: top !== undefined });
  });
  for (const [counter, type] of Object.entries(ALIASES)) tex.macros({ [`cref@${counter}@alias`]: type });
  tex.command('crefalias', () =>
    tex.assign(`cref@${tex.stringArgument()}@alias`, constantMacro(tex.argument())),
  );
  tex.command('refstepcounter', () => {
    const type = tex.optionalString();
    counters.stepAndLabel(tex.stringArgument());
    if (type) counters.labelled.value = { ...counters.labelled.value, counter: type };
  });
  return typed;
}

export function cleveref(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const typed = watchLabels(doc);
  const declarations = doc.scoped<Declarations>(new Map());
  const languages = options.filter((option) => REFERENCE_LANGUAGES.has(option));
  const ordering = options.findLast((option) => /^(no)?sort|^compress$/.test(option)) ?? 'sort&compress';
  const [sorts, compresses] = [ordering.startsWith('sort'), ordering.endsWith('compress')];
  /** Where the reference that is being worded was written. */
  let at: Location = tex.at();

  /** The wording as the document has set it up so far. */
  function currentWording(): ReferenceWording {
    const spoken = tex.isDefined('languagename') ? tex.string([control('languagename')]) : '';
    const language = REFERENCE_LANGUAGES.get(languages.includes(spoken) ? spoken : (languages.at(-1) ?? ''));
    const conjunctions = new Map<string, Token[]>();
    for (const kind of Object.keys(conjunctionsOf(ENGLISH))) {
      const own = bodyOf(tex.meaning(`cref${kind}conjunction`));
      if (own) conjunctions.set(kind, own);
    }
    return new ReferenceWording(doc, {
      declarations: declarations.value,
      language: language ?? ENGLISH,
      conjunctions,
      capitalise: options.some((option) => /^capitali[sz]e$/.test(option)),
      abbreviate: !options.includes('noabbrev'),
      nameInLink: options.includes('nameinlink'),
    });
  }

  function lookUp(names: readonly string[]): NamedLabel[] {
    return names.flatMap((name, index) => {
      if (!name) return [];
      const label = doc.state(allLabels).get(name);
      const { type = label?.counter ?? '', labelled, inAppendix } = typed.get(name) ?? {};
      const place = labelled?.place && [Number(inAppendix), ...labelled.place];
      return { name, number: label?.number, type, place, endsRange: names[index + 1] === '' };
    });
  }

  function phrase(command: string, wording: ReferenceWording, labels: NamedLabel[]): Token[] {
    const variant: ReferenceVariant = /^labelc/.test(command)
      ? 'labelcref'
      : /Cref|^Cpage/.test(command)
        ? 'Cref'
        : 'cref';
    const [first, last] = labels;
    if (!first) return [];
    for (const { type } of labels) {
      if (!type || wording.knows(variant, type)) continue;
      const hint = `Give it one with \\crefname{${type}}{…}{…}`;
      doc.diagnostics.once('warning', 'unnamed-reference', `cleveref has no name for ${type}`, at, hint);
    }
    if (command.includes('name')) {
      const name = wording.name(variant, first.type, command.endsWith('s')) ?? characters(first.name);
      return command.startsWith('lc') ? wording.withCase(name, false) : name;
    }
    if (last && command.endsWith('range')) return wording.sentence(variant, [[[first, last]]]);
    const groups = grouped(labels, ({ type }) => wording.keyOf(type), sorts).map((members) => {
      const ordered = sorts ? members.toSorted(byPlace) : members;
      return compresses ? compressed(ordered) : ordered.map((label): LabelSpan => [label]);
    });
    return wording.sentence(variant, groups);
  }

  const commands = `cref Cref crefrange Crefrange labelcref cpageref Cpageref cpagerefrange Cpagerefrange labelcpageref
    namecref nameCref lcnamecref namecrefs nameCrefs lcnamecrefs`;
  tex.command(commands, (token) => {
    const place = doc.startOf(token);
    tex.star();
    const written = token.text.endsWith('range') ? `${tex.stringArgument()},` : '';
    const names = (written + tex.stringArgument()).split(',').map((name) => name.trim());
    const wording = currentWording();
    const draft = names.map((name): Node => ({ ...linkTo(name, place), shows: 'number' }));
    placeLater(doc, draft, () => {
      at = place;
      return doc.line(
        phrase(token.text, wording, token.text.includes('page') ? pagesOf(names) : lookUp(names)),
      );
    });
  });
  doc.environment('cref@link', () => doc.openInline(linkTo(tex.stringArgument(), at)));

  const declare = (key: string, count: number): void => {
    const values = Array.from({ length: count }, () => tex.argument());
    declarations.value = new Map(declarations.value).set(key, values);
  };
  for (const [names, count] of Object.entries(DECLARATIONS))
    tex.command(names, ({ text: command }) => declare(`${command} ${tex.stringArgument()}`, count));
  tex.command('crefdefaultlabelformat', ({ text: command }) => declare(`${command} `, 1));
  tex.expandable('crefstripprefix', () => {
    const [first, second] = [tex.stringArgument(), tex.stringArgument()];
    // The last run of digits or letters stays whole, even where the two start alike.
    const parts = (number: string): string[] => number.match(/\d+|\p{L}+|./gu) ?? [];
    const start = parts(second).findIndex((part, index) => part !== parts(first)[index]);
    tex.input.push(characters(parts(second).slice(start).join('')));
  });
}

/** The labels as `\cpageref` names them. They keep their order, and make no ranges. */
function pagesOf(names: readonly string[]): NamedLabel[] {
  return names
    .filter(Boolean)
    .map((name) => ({ name, number: undefined, type: 'page', place: undefined, endsRange: false }));
}

function linkTo(name: string, at: Location): Reference {
  return { type: 'reference', name, shows: 'children', children: [], at };
}
