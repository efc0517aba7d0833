import type { Label, Node, Reference } from '../../../base/tree/nodes.js';
import { text } from '../../../base/tree/walk.js';
import { ignore } from '../ignore.js';
import { theoremTitles } from '../kernel/theorems.js';
import { commaList } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';
import { allLabels, placeLater } from './later.js';

type Names = readonly [one: string, several: string];

const ABBREVIATIONS: Readonly<Record<string, Names>> = {
  equation: ['eq.', 'eqs.'],
  figure: ['fig.', 'figs.'],
};

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const plural = (word: string): string =>
  word === 'appendix' ? 'appendices' : `${word.replace(/y$/, 'ie')}s`;

function typeOf(label: Label | undefined): string {
  const counter = label?.counter.replace(/^(sub)+/, '').replace(/^enum[iv]+$/, 'item') ?? '';
  const isAppendix = /^(chapter|section)$/.test(counter) && /^[A-Z]\b/.test(label?.number ?? '');
  return isAppendix ? 'appendix' : counter === 'lstlisting' ? 'listing' : counter;
}

function listed(items: readonly Node[][], last = ' and '): Node[] {
  return items.flatMap((item, index) =>
    index === 0 ? item : [text(index < items.length - 1 ? ', ' : last), ...item],
  );
}

function follows(earlier: Label | undefined, later: Label | undefined): boolean {
  const next = earlier?.number.replace(/\d+$/, (digits) => String(Number(digits) + 1));
  return next !== earlier?.number && next === later?.number && earlier?.counter === later?.counter;
}

/** Three or more numbers in a row become a range. */
function inRuns(references: readonly Reference[], labels: ReadonlyMap<string, Label>): Reference[][] {
  const runs: Reference[][] = [];
  for (const reference of references) {
    const run = runs.at(-1);
    if (run && follows(labels.get(run.at(-1)?.name ?? ''), labels.get(reference.name))) run.push(reference);
    else runs.push([reference]);
  }
  return runs.flatMap((run) => (run.length > 2 ? [run] : run.map((reference) => [reference])));
}

export function cleveref(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const given = new Map<string, Names>();

  function nameOf(type: string, several: boolean, startsSentence: boolean): string {
    const title = doc.state(theoremTitles).get(type);
    const word = title ? doc.plain(title).toLowerCase() : type;
    const short = startsSentence || options.includes('noabbrev') ? undefined : ABBREVIATIONS[type];
    const own = given.get(`${startsSentence ? 'C' : 'c'}refname ${type}`);
    const names = own ?? given.get(`crefname ${type}`) ?? short ?? [word, plural(word)];
    const name = names[several ? 1 : 0];
    return !own && (startsSentence || options.some((option) => /^capitali[sz]e$/.test(option)))
      ? capitalised(name)
      : name;
  }

  function format(command: string, references: readonly Reference[]): Node[] {
    const labels = doc.state(allLabels);
    const groups = new Map<string, Reference[]>();
    for (const reference of references) {
      const type = typeOf(labels.get(reference.name));
      groups.set(type, [...(groups.get(type) ?? []), reference]);
    }
    const phrases = [...groups].map(([type, members], index) => {
      const shown = (reference: Reference): Node[] =>
        type === 'equation' ? [text('('), reference, text(')')] : [reference];
      const numbers = inRuns(members, labels).map((run) =>
        listed(run.filter((_, place) => place === 0 || place === run.length - 1).map(shown), ' to '),
      );
      const name = type && nameOf(type, members.length > 1, index === 0 && command.includes('Cref'));
      if (command.startsWith('name')) return [text(name)];
      const lead = name && command !== 'labelcref' ? [text(`${name}\u00a0`)] : [];
      return [...lead, ...listed(numbers, command.endsWith('range') ? ' to ' : ' and ')];
    });
    return listed(phrases);
  }

  tex.command('cref Cref crefrange Crefrange labelcref namecref nameCref', (token) => {
    tex.star();
    const names = [
      ...commaList(tex.stringArgument()),
      ...(token.text.endsWith('range') ? [tex.stringArgument()] : []),
    ];
    const at = tex.at(token);
    const references = names.map(
      (name): Reference => ({ type: 'reference', name, shows: 'number', children: [], at }),
    );
    placeLater(doc, references, () => format(token.text, references));
  });
  tex.command('crefname Crefname', ({ text: command }) => {
    given.set(`${command} ${tex.stringArgument()}`, [doc.plain(tex.argument()), doc.plain(tex.argument())]);
  });
  ignore(tex, { mm: 'crefformat Crefformat creflabelformat crefalias' });
}

/** A site has no pages to name, so these are plain references. */
export function varioref({ tex }: Typesetter): void {
  tex.macros({
    vref: '\\ref',
    Vref: '\\ref',
    fullref: '\\ref',
    vpageref: '\\@ifnextchar[\\vpage@ref{\\vpage@ref[]}',
  });
  tex.command('vpage@ref', () => {
    tex.optional();
    tex.optional();
    tex.input.push(tex.tokens('at~\\ref'));
  });
}
