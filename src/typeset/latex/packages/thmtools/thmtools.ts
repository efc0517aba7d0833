import { constantMacro } from '../../../../read/tex/meaning.js';
import type { Token } from '../../../../read/tex/tokens.js';
import { bracketed, compose, readNext } from '../../compose.js';
import { reportOption } from '../../declarations.js';
import { extendCommand } from '../../extend-command.js';
import { environmentBody } from '../../kernel/document-commands.js';
import { theoremTitles, theoremWatchers } from '../../kernel/theorems.js';
import { keyValues } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';
import { declarations, theoremHooks } from './declare.js';
import { listOfTheorems, statedTheorems } from './list.js';
import { defineRestatable, isRestating, restatable } from './restate.js';

const NOTE_KEYS = ['name', 'label', 'continues', 'restate', 'listhack'];

/** A theorem's optional argument is a list of keys if it holds one that is known, and else its note. */
function readNoteKeys({ tex }: Typesetter): Map<string, Token[]> {
  const option = tex.optional() ?? [];
  const keys = option.some(({ text }) => text === '=') ? keyValues(tex, option) : new Map<string, Token[]>();
  if (!NOTE_KEYS.some((key) => keys.has(key))) return new Map(option.length > 0 ? [['name', option]] : []);
  for (const key of keys.keys()) if (!NOTE_KEYS.includes(key)) reportOption(tex, 'a theorem', key);
  return keys;
}

/** Gives the theorem the number of the one that it continues, and leaves the counters as they are. */
function continueTheorem(doc: Typesetter, kind: string, label: readonly Token[]): void {
  const { tex, counters } = doc;
  const values = Array.from(counters.names, (name) => [name, counters.value(name)] as const);
  tex.assign(`the${kind}`, constantMacro(compose(tex, '\\ref{', label, '}')), false);
  tex.command('thmt@afterhead', () => {
    for (const [name, value] of values) counters.set(name, value);
  });
}

function acceptNoteKeys(doc: Typesetter, kind: string): void {
  const { tex } = doc;
  extendCommand(tex, kind, (earlier) => {
    const keys = readNoteKeys(doc);
    const [name, label, continued, restated] = ['name', 'label', 'continues', 'restate'].map((key) =>
      keys.get(key),
    );
    if (restated) {
      const body = environmentBody(doc);
      const head = name ? compose(tex, '[name={', name, '}]') : '\\relax';
      defineRestatable(
        doc,
        tex.string(restated),
        compose(tex, `\\begin{${kind}}`, head, body, `\\end{${kind}}`),
      ).state();
      tex.input.push(body);
    }
    tex.command('thmt@afterhead', () => {
      const node = doc.out.closest((open) => open.type === 'division' && open.role === 'theorem');
      if (!node || doc.state(isRestating).value) return;
      const number = doc.counters.labelled.value.owner === node ? doc.plain(`the${kind}`) : '';
      doc.state(statedTheorems).push({ kind, number, note: name ?? [], node });
    });
    if (continued) continueTheorem(doc, kind, continued);
    const note = continued ? compose(tex, name, name && ', ', '\\thmcontinues{', continued, '}') : name;
    const hooks = doc.state(theoremHooks).get(kind);
    readNext(
      tex,
      ...[hooks?.get('preheadhook'), [earlier], bracketed(tex, note), '\\thmt@afterhead'],
      ...[label && compose(tex, '\\label{', label, '}'), hooks?.get('postheadhook'), '\\ignorespaces'],
    );
  });
}

/** The packages thmtools and thm-restate, each of which has most of the other's commands. */
function extendTheorems(doc: Typesetter): void {
  declarations(doc);
  restatable(doc);
  listOfTheorems(doc);
  for (const kind of doc.state(theoremTitles).keys()) acceptNoteKeys(doc, kind);
  doc.state(theoremWatchers).push((kind) => acceptNoteKeys(doc, kind));
  doc.tex.macros({ thmcontinues: '\\hyperref[#1]{continuing}' });
}

export function thmtools(doc: Typesetter): void {
  doc.state(extendTheorems);
}

export function aliascnt({ tex, counters }: Typesetter): void {
  tex.command('newaliascnt', () => counters.alias(tex.stringArgument(), tex.stringArgument()));
  // `\newtheorem` leaves an alias its way of printing, so there is nothing to restore.
  tex.command('aliascntresetthe', () => tex.argument());
}
