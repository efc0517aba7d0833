import { changeCase } from './character-codes.js';
import type { Expander } from './expander.js';
import { describe } from './meaning.js';
import { readNumber } from './quantities.js';
import { characters, control, detokenize, isControl, type Token } from './tokens.js';

/** The primitives that steer expansion or turn things into text. */
export function defineExpansion(tex: Expander): void {
  const print = (text: string): void => {
    tex.budget.charge(text.length);
    tex.input.push(characters(text));
  };

  tex.expandable('expandafter', () => {
    const first = tex.input.next();
    const second = tex.input.next();
    if (second && !tex.expandOnce(second)) tex.input.back(second);
    tex.input.back(first);
  });
  // `expandFully` gives these two their effect. Anywhere else the next token may as well act.
  tex.expandable('noexpand protect', () => {});
  tex.final('unexpanded', () => generalText(tex));
  tex.expandable('expanded', () => tex.input.push(tex.expandFully(tex.argument())));

  tex.expandable('csname', (token) => {
    const name = readCsname(tex);
    if (tex.meaning(name).kind === 'undefined') tex.assign(name, tex.meaning('relax'), false);
    tex.input.back({ ...token, text: name });
  });
  tex.command('endcsname', () => {});

  tex.expandable('string', () => print(detokenize([tex.input.next() ?? control('')])));
  tex.expandable('detokenize', () => print(detokenize(generalText(tex))));
  tex.expandable('meaning', () => print(describe(tex.meaningOf(tex.input.next() ?? control('relax')))));
  tex.expandable('number', () => print(String(readNumber(tex))));
  tex.expandable('romannumeral', () => print(roman(readNumber(tex))));
  tex.command('uppercase', () => tex.input.push(changeCase(tex, generalText(tex), 'uccode')));
  tex.command('lowercase', () => tex.input.push(changeCase(tex, generalText(tex), 'lccode')));
}

/** A primitive's argument, whose opening brace may come from expansion. */
function generalText(tex: Expander): Token[] {
  tex.input.back(tex.nextExpandedSolid());
  return tex.argument();
}

export function readCsname(tex: Expander): string {
  const tokens: Token[] = [];
  let token = tex.nextExpanded();
  for (; token && !isControl(token, 'endcsname') && !isControl(token, 'par'); token = tex.nextExpanded())
    tokens.push(token);
  if (!isControl(token, 'endcsname')) {
    tex.diagnostics.warn('runaway-argument', 'This \\csname has no \\endcsname', tex.at(tokens[0]));
    tex.budget.charge(tokens.length);
    tex.input.push([...tokens, ...(token ? [token] : [])]);
    return 'relax';
  }
  return detokenize(tokens);
}

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

export function roman(value: number): string {
  let text = '';
  let rest = Math.min(value, 100_000);
  for (const [numeral, worth] of NUMERALS) for (; rest >= worth; rest -= worth) text += numeral;
  return text;
}
