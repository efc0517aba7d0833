import { constantMacro } from '../../../../read/tex/meaning.js';
import { control, type Token } from '../../../../read/tex/tokens.js';
import { bracketed, compose, readNext } from '../../compose.js';
import { reportOption } from '../../declarations.js';
import { extendCommand } from '../../extend-command.js';
import { whenRead } from '../../held-nodes.js';
import { environmentBody } from '../../kernel/argument-types.js';
import { theoremReferences, theoremTitles, theoremWatchers } from '../../kernel/theorems.js';
import { keyValues, shortAndLong } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';
import { declarations, theoremHooks } from './declare.js';
import { listOfTheorems, statedTheorems } from './list.js';
import { defineRestatable, restatable } from './restate.js';

const NOTE_KEYS = ['name', 'note', 'label', 'continues', 'restate', 'listhack'];

/** A theorem's optional argument is a list of keys if it holds one that is known, and else its note. */
function readNoteKeys({ tex }: Typesetter): Map<string, Token[]> {
  const option = tex.optional() ?? [];
  const keys = option.some(({ text }) => text === '=') ? keyValues(tex, option) : new Map<string, Token[]>();
  if (!NOTE_KEYS.some((key) => keys.has(key))) return new Map(option.length > 0 ? [['note', option]] : []);
  for (const key of keys.keys()) if (!NOTE_KEYS.includes(key)) reportOption(tex, 'a theorem', key);
  return keys;
}

/** Gives the theorem the number of the one that it continues. The result puts the counters back as they were. */
function continueTheorem({ tex, counters }: Typesetter, kind: string, label: readonly Token[]): () => void {
  const values = Array.from(counters.names, (name) => [name, counters.value(name)] as const);
  tex.assign(`the${kind}`, constantMacro(compose(tex, '\\ref{', label, '}')), false);
  return () => {
    for (const [name, value] of values) counters.set(name, value);
  };
}

/** Records the theorem that has just begun, for `\listoftheorems`. */
function recordTheorem(doc: Typesetter, kind: string, note: readonly Token[]): void {
  const { tex } = doc;
  const node = doc.out.closest((open) => open.type === 'division' && open.role === 'theorem');
  if (!node) return;
  const number = doc.counters.labelled.value.owner === node ? tex.expandFully([control(`the${kind}`)]) : [];
  doc.state(statedTheorems).push({ kind, number, note, node });
}

/** Lets the macro repeat the theorem that is about to begin. */
function keepForRestating(doc: Typesetter, macro: string, kind: string, name: Token[] | undefined): void {
  const { tex } = doc;
  const body = environmentBody(doc);
  const theorem = compose(tex, `\\begin{${kind}}[note={`, name, '}]', body, `\\end{${kind}}`);
  defineRestatable(doc, macro, theorem).state();
  tex.input.push(body);
}

function acceptNoteKeys(doc: Typesetter, kind: string): void {
  const { tex } = doc;
  extendCommand(tex, kind, (earlier) => {
    const keys = readNoteKeys(doc);
    const [short, name] = keys.has('note')
      ? [undefined, keys.get('note')]
      : shortAndLong(tex, keys.get('name'));
    const label = keys.get('label');
    const [continued, restated] = [keys.get('continues'), keys.get('restate')];
    if (restated) keepForRestating(doc, tex.string(restated), kind, name);
    const restoreCounters = continued && continueTheorem(doc, kind, continued);
    const note = continued ? compose(tex, name, name && ', ', '\\thmcontinues{', continued, '}') : name;
    const afterHead = (): void => {
      recordTheorem(doc, kind, short ?? note ?? []);
      restoreCounters?.();
    };
    const hooks = doc.state(theoremHooks).get(kind);
    readNext(
      tex,
      hooks?.get('preheadhook'),
      [earlier, ...bracketed(tex, note), whenRead(doc, afterHead)],
      label && compose(tex, '\\label{', label, '}'),
      hooks?.get('postheadhook'),
      '\\ignorespaces',
    );
  });
}

/** The packages thmtools and thm-restate, each of which has most of the other's commands. */
function extendTheorems(doc: Typesetter): void {
  declarations(doc);
  restatable(doc);
  listOfTheorems(doc);
  doc.state(theoremReferences).useTitles = true;
  for (const kind of doc.state(theoremTitles).keys()) acceptNoteKeys(doc, kind);
  doc.state(theoremWatchers).push((kind) => acceptNoteKeys(doc, kind));
  doc.tex.macros({ thmcontinues: '\\hyperref[#1]{continuing} from p.\\,\\pageref{#1}' });
}

export function thmtools(doc: Typesetter): void {
  doc.state(extendTheorems);
}

export function aliascnt({ tex, counters }: Typesetter): void {
  tex.command('newaliascnt', () => counters.alias(tex.stringArgument(), tex.stringArgument()));
  // `\newtheorem` leaves an alias its way of printing, so there is nothing to restore.
  tex.command('aliascntresetthe', () => tex.argument());
}
