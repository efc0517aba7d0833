import type { Division } from '../../../../base/tree/nodes.js';
import type { Meaning } from '../../../../read/tex/meaning.js';
import type { Scoped } from '../../../../read/tex/save-stack.js';
import { control, type Token } from '../../../../read/tex/tokens.js';
import { bracketed, compose, readNext } from '../../compose.js';
import { extendCommand } from '../../extend-command.js';
import { environmentBody } from '../../kernel/argument-types.js';
import type { Typesetter } from '../../typesetter.js';

/** Each counter's value, and the macro that prints it. */
type Numbering = Map<string, { value: number; format: Meaning }>;

function presentNumbering({ tex, counters }: Typesetter): Numbering {
  // A note in a theorem is a new note each time.
  const names = [...counters.names].filter((name) => name !== 'footnote');
  return new Map(
    names.map((name) => [name, { value: counters.value(name), format: tex.meaning(`the${name}`) }]),
  );
}

/** Typesets the theorem into the holder with the numbers that it has in its own place, and without its labels. */
function restate(doc: Typesetter, holder: Division, theorem: readonly Token[], numbering: Numbering): void {
  const { tex, counters } = doc;
  const present = presentNumbering(doc);
  doc.typeset(theorem, () => {
    doc.enter(holder, 'blocks');
    doc.state(isRestating).value = true;
    for (const [name, { value, format }] of numbering) {
      counters.set(name, value);
      tex.assign(`the${name}`, format, false);
    }
  });
  for (const [name, { value }] of present) counters.set(name, value);
}

/** Makes `\name` state the theorem, and `\name*` repeat it, which may come first. */
export function defineRestatable(
  doc: Typesetter,
  name: string,
  theorem: readonly Token[],
): { state(): void } {
  const { tex } = doc;
  const at = tex.at();
  const early: Division[] = [];
  let numbering: Numbering | undefined;

  function state(): void {
    numbering = presentNumbering(doc);
    for (const holder of early.splice(0)) restate(doc, holder, theorem, numbering);
  }

  tex.command(name, () => {
    if (!tex.star()) {
      state();
      tex.input.push(theorem);
      return;
    }
    const holder: Division = { type: 'division', role: 'flushleft', children: [] };
    doc.out.block(holder);
    if (numbering) restate(doc, holder, theorem, numbering);
    else early.push(holder);
  });
  doc.atEnd.unshift(() => {
    if (early.length === 0) return;
    doc.diagnostics.warn(
      'undefined-label',
      `\\${name} is never stated without a star, so it has no number`,
      at,
    );
    const unknown = compose(tex, '\\def\\@arabic#1{??}\\def\\arabic#1{??}', theorem);
    for (const holder of early) restate(doc, holder, unknown, presentNumbering(doc));
  });
  return { state };
}

/** `\begin{restatable}[note]{theorem}{name}`. With a star, the theorem gets its number where `\name` states it. */
export function restatable(doc: Typesetter): void {
  const { tex } = doc;
  const restating = doc.state(isRestating);
  extendCommand(tex, 'label', (earlier) => {
    if (!restating.value) return tex.input.back(earlier);
    tex.optional();
    return void tex.argument();
  });
  tex.command('restatable restatable*', ({ text: command }) => {
    const [note, kind, name] = [tex.optional(), tex.argument(), tex.stringArgument()];
    const body = environmentBody(doc);
    defineRestatable(
      doc,
      name,
      compose(tex, '\\begin{', kind, '}', note ? bracketed(tex, note) : '\\relax', body, '\\end{', kind, '}'),
    );
    readNext(tex, [control(name)], command.endsWith('*') ? '*' : '\\relax');
  });
}

const isRestating = (doc: Typesetter): Scoped<boolean> => doc.scoped(false);
