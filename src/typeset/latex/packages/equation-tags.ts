import type { Label } from '../../../base/tree/nodes.js';
import { findAll, oneLine, text } from '../../../base/tree/walk.js';
import { simpleMacro } from '../../../read/tex/meaning.js';
import { braced, type Token } from '../../../read/tex/tokens.js';
import type { Labelled } from '../counters.js';
import { type EquationNumber, equationWatchers } from '../kernel/equations.js';
import { labelledThings } from '../kernel/references.js';
import { commaList } from '../key-values.js';
import type { Typesetter } from '../typesetter.js';

export interface TagSettings {
  /** Whether only the equations that `\eqref` names have a tag. */
  showonlyrefs: boolean;
  /** Whether a `\tag` shows all the same. */
  showmanualtags: boolean;
}

/** Numbers that count up one by one. The equations that show take them in order. */
interface Run {
  numbers: string[];
  taken: number;
  last: readonly number[];
}

function continues({ last }: Run, place: readonly number[]): boolean {
  return place.join() === last.with(-1, (last.at(-1) ?? 0) + 1).join();
}

/**
 * Takes the tags off the hidden equations and closes the gaps. Which equations are cited is known only at the
 * end, so all were numbered at first.
 */
function renumber(
  doc: Typesetter,
  all: readonly EquationNumber[],
  hidden: ReadonlySet<EquationNumber>,
): void {
  const labels = new Map<Labelled, Label[]>();
  for (const { label, labelled } of doc.state(labelledThings).values())
    labels.set(labelled, [...(labels.get(labelled) ?? []), label]);
  const firstNumbers = new Map(all.map((equation) => [equation, oneLine(equation.shown.children)]));
  const runs = new Map<EquationNumber | undefined, Run>();

  for (const equation of all) {
    const { cell, group, labelled, shown } = equation;
    if (cell && hidden.has(equation))
      cell.children = findAll(cell.children, 'label').map((label) => Object.assign(label, { number: '' }));
    const { place } = labelled;
    if (!place) continue;
    const earlier = runs.get(group);
    const run = earlier && continues(earlier, place) ? earlier : { numbers: [], taken: 0, last: place };
    if (earlier && run !== earlier && place.at(-1) !== 1 && earlier.taken < earlier.numbers.length) {
      const message = 'With showonlyrefs, what shares or sets the counter of equations may differ from print';
      doc.diagnostics.unsupported('option', message, labels.get(labelled)?.[0]?.at ?? doc.tex.at());
    }
    runs.set(group, Object.assign(run, { last: place }));
    const own = firstNumbers.get(equation) ?? '';
    run.numbers.push(
      group ? own.replace(firstNumbers.get(group) ?? '', () => oneLine(group.shown.children)) : own,
    );
    if (hidden.has(equation)) continue;
    const number = run.numbers[run.taken++] ?? own;
    labelled.place = [
      ...(group?.labelled.place ?? place.slice(0, -1)),
      (place.at(-1) ?? 0) - run.numbers.length + run.taken,
    ];
    if (number === own) continue;
    shown.children = [text(number)];
    for (const label of labels.get(labelled) ?? []) label.number = number;
  }
}

/** What mathtools adds to the tags of equations. It gives the settings that `\mathtoolsset` changes. */
export function equationTags(doc: Typesetter): { value: TagSettings } {
  const { tex } = doc;
  const settings = doc.scoped<TagSettings>({ showonlyrefs: false, showmanualtags: false });
  const cited = new Set<string>();
  const all: EquationNumber[] = [];
  const optional: EquationNumber[] = [];

  doc.state(equationWatchers).push((equation) => {
    const { showonlyrefs, showmanualtags } = settings.value;
    const isManual = !equation.labelled.place;
    all.push(equation);
    if (showonlyrefs && equation.cell && !(isManual && showmanualtags)) optional.push(equation);
  });
  doc.atEnd.push(() => {
    const isCited = ({ cell }: EquationNumber): boolean =>
      cell?.children.some((node) => node.type === 'label' && cited.has(node.name)) ?? false;
    if (optional.length > 0) renumber(doc, all, new Set(optional.filter((equation) => !isCited(equation))));
  });
  tex.command('noeqref', () => {
    for (const name of commaList(tex.stringArgument())) cited.add(name);
  });
  tex.macros({ eqref: '\\noeqref{#1}\\tagform@{\\ref{#1}}', refeq: '\\noeqref{#1}\\ref{#1}' });

  const forms = new Map<string, Token[]>([['default', tex.tokens('(#1)')]]);
  tex.command('newtagform renewtagform', () => {
    const name = tex.stringArgument();
    const [font = [], left, right] = [tex.optional(), tex.argument(), tex.argument()];
    forms.set(name, [...left, ...braced([...font, ...tex.tokens('{#1}')]), ...right]);
  });
  tex.command('usetagform', (token) => {
    const name = tex.stringArgument();
    const form = forms.get(name);
    if (form) tex.assign('tagform@', simpleMacro(form, 1));
    else doc.diagnostics.warn('undefined-tag-form', `There is no tag form ${name}`, tex.at(token));
  });
  return settings;
}
