import { roman } from '../../../read/tex/expansion.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { numberIn, readNumber } from '../../../read/tex/quantities.js';
import { Cat, characters, control } from '../../../read/tex/tokens.js';
import { compose } from '../compose.js';
import type { Typesetter } from '../typesetter.js';

/** Beyond `z`, where LaTeX gives up, the number stands for itself. */
function letter(value: number): string {
  if (value > 26) return String(value);
  return value >= 1 ? String.fromCharCode(96 + value) : '';
}

const FORMATS: Readonly<Record<string, (value: number) => string>> = {
  arabic: String,
  roman,
  Roman: (value) => roman(value).toUpperCase(),
  alph: letter,
  Alph: (value) => letter(value).toUpperCase(),
  fnsymbol: (value) => ['*', '†', '‡', '§', '¶', '‖', '**', '††', '‡‡'][value - 1] ?? String(value),
};

export function counterCommands(doc: Typesetter): void {
  const { tex, counters } = doc;

  for (const [name, format] of Object.entries(FORMATS)) {
    tex.expandable(name, () => tex.input.push(characters(format(counters.value(tex.stringArgument())))));
    tex.expandable(`@${name}`, () => tex.input.push(characters(format(numberIn(tex, tex.argument())))));
  }
  // Documents change the marks of notes through the internal command.
  tex.macros({ fnsymbol: '\\@fnsymbol{\\value{#1}}' });
  tex.expandable('two@digits', () => tex.input.push(characters(String(readNumber(tex)).padStart(2, '0'))));
  tex.expandable('value', () => {
    const name = tex.stringArgument();
    tex.input.push(counters.has(name) ? [control(`c@${name}`)] : characters('0 '));
  });

  tex.command('newcounter @definecounter', () => counters.create(tex.stringArgument(), tex.optionalString()));
  tex.command('setcounter addtocounter', ({ text: command }) => {
    const [name, value] = [tex.stringArgument(), tex.argument()];
    const [first] = value;
    if (first?.cat === Cat.Control && tex.meaning(first.text).kind === 'undefined')
      doc.diagnostics.unsupported('macro', `Unknown macro \\${first.text}`, tex.at(first), 'It counts as 0');
    counters.set(name, (command === 'addtocounter' ? counters.value(name) : 0) + numberIn(tex, value));
  });
  tex.command('stepcounter', () => counters.step(tex.stringArgument()));
  tex.command('refstepcounter', () => counters.stepAndLabel(tex.stringArgument()));
  tex.command('@addtoreset', () => counters.resetWith(tex.stringArgument(), tex.stringArgument()));
  tex.command('@removefromreset', () =>
    counters.resetWith(tex.stringArgument(), tex.stringArgument(), false),
  );
  tex.command('numberwithin counterwithin counterwithout', ({ text: command }) => {
    const keepsFormat = tex.star();
    const format = tex.optional() ?? '\\arabic';
    const [name, within] = [tex.stringArgument(), tex.stringArgument()];
    counters.resetWith(name, within, command !== 'counterwithout');
    if (keepsFormat) return;
    const outer = command === 'counterwithout' ? [] : [control(`the${within}`), ...characters('.')];
    tex.defineOne(`the${name}`, constantMacro(compose(tex, outer, format, '{', characters(name), '}')));
  });
}
