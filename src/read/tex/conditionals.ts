import { readDefinedName } from './definitions.js';
import type { Expander } from './expander.js';
import { readCsname } from './expansion.js';
import { constantMacro, type Expandable, type Meaning, sameMeaning } from './meaning.js';
import { readDimension, readNumber } from './quantities.js';
import { Cat, control, type Token } from './tokens.js';

interface Conditional extends Expandable {
  test(): boolean | number;
}

/** A conditional such as `\ifmmode`. A test that gives a number picks that case. */
export function conditional(tex: Expander, test: () => boolean | number): Conditional {
  function expand(token: Token): void {
    const state = { testing: true };
    const height = tex.conditionals.push(state);
    const { value: result, isGuess } = tex.estimates.watch(test);
    state.testing = false;
    if (isGuess) tex.estimates.onTest?.(token);
    let toSkip = result === true ? 0 : result === false ? -1 : result;
    for (; toSkip !== 0; toSkip--) {
      const stop = skipBranch(tex, token, tex.conditionals.splice(height).length);
      if (stop === 'fi') tex.conditionals.pop();
      if (stop !== 'or') break;
    }
  }
  return { kind: 'expandable', role: 'if', expand, test } as Conditional;
}

/** Makes `\ifname`, `\nametrue` and `\namefalse`. */
export function newSwitch(tex: Expander, name: string, initially = false): void {
  tex.defineOne(`if${name}`, tex.meaning(`if${initially}`));
  for (const value of [true, false]) {
    tex.defineOne(`${name}${value}`, constantMacro(['let', `if${name}`, `if${value}`].map(control)));
  }
}

export function defineConditionals(tex: Expander): void {
  const unexpanded = (): Meaning => tex.meaningOf(tex.input.next() ?? control('relax'));
  const character = (): Token => {
    const meaning = tex.meaningOf(tex.nextExpanded() ?? control('relax'));
    return meaning.kind === 'alias' ? meaning.token : control('');
  };
  const agreeIn = (part: 'text' | 'cat') => (): boolean => {
    const first = character();
    return first[part] === character()[part];
  };
  const tests: Record<string, () => boolean | number> = {
    iftrue: () => true,
    iffalse: () => false,
    ifx: () => sameMeaning(unexpanded(), unexpanded()),
    if: agreeIn('text'),
    ifcat: agreeIn('cat'),
    ifnum: () => compare(tex, readNumber),
    ifdim: () => compare(tex, readDimension),
    ifodd: () => readNumber(tex) % 2 !== 0,
    ifcase: () => readNumber(tex),
    ifdefined: () => unexpanded().kind !== 'undefined',
    ifcsname: () => tex.meaning(readCsname(tex)).kind !== 'undefined',
  };
  for (const [name, test] of Object.entries(tests)) tex.define(name, conditional(tex, test));

  tex.expandable('unless', (token) => {
    const negated = unexpanded();
    if ('test' in negated) conditional(tex, () => !(negated as Conditional).test()).expand(token);
  });

  for (const role of ['else', 'or', 'fi'] as const) {
    const expand = (token: Token): void => {
      const open = tex.conditionals.at(-1);
      // In `\ifnum1=2\else`, the number has to end before the branch can.
      if (open?.testing) tex.input.push([control('relax'), token]);
      else if (open) {
        if (role !== 'fi') while (skipBranch(tex, token, 0) !== 'fi');
        tex.conditionals.pop();
      }
    };
    tex.define(role, { kind: 'expandable', role, expand });
  }
  tex.command('newif', () => newSwitch(tex, readDefinedName(tex)?.slice(2) ?? ''));
}

/** Skips to the next `\else`, `\or` or `\fi` of this conditional, and says which it was. */
function skipBranch(tex: Expander, start: Token, alreadyOpen: number): string {
  let depth = alreadyOpen;
  let role: Expandable['role'];
  const skipped = tex.input.takeUntil((token) => {
    const meaning = token.cat === Cat.Control ? tex.meaning(token.text) : undefined;
    role = meaning?.kind === 'expandable' ? meaning.role : undefined;
    if (role === 'if') depth++;
    else if (role && depth === 0) return 'last';
    else if (role === 'fi') depth--;
    return undefined;
  });
  if (skipped && role) return role;
  tex.diagnostics.error('unclosed-conditional', `This \\${start.text} has no \\fi`, tex.at(start));
  return 'fi';
}

/** Reads two quantities with `<`, `=` or `>` between them. */
export function compare(tex: Expander, read: (tex: Expander) => number): boolean {
  const left = tex.estimates.watch(() => read(tex));
  const relation = tex.nextExpandedSolid()?.text;
  const right = tex.estimates.watch(() => read(tex));
  const sides = [left, right];
  // Whether a box is empty is no guess, so a size that is guessed can be held against nought.
  const asksIfEmpty =
    sides.some(({ value, isGuess }) => value === 0 && !isGuess) && sides.some(({ value }) => value > 0);
  if (sides.some(({ isGuess }) => isGuess) && !asksIfEmpty) tex.estimates.read();
  if (relation === '<') return left.value < right.value;
  return relation === '>' ? left.value > right.value : left.value === right.value;
}

/** Makes a switch, unless there is one of that name, which then keeps its value. */
export function provideSwitch(tex: Expander, name: string): void {
  if (!tex.isDefined(`if${name}`)) newSwitch(tex, name);
}
