import { compare, newSwitch, provideSwitch } from '../../../read/tex/conditionals.js';
import type { Expander } from '../../../read/tex/expander.js';
import { readDimension, readNumber } from '../../../read/tex/quantities.js';
import { braced, Cat, control, type Token } from '../../../read/tex/tokens.js';
import { reportGuess } from '../kernel/measures.js';
import type { Typesetter } from '../typesetter.js';

function operand(tex: Expander): boolean {
  const token = tex.nextSolid();
  switch (token?.cat === Cat.Control ? token.text : '') {
    case 'not':
    case 'NOT':
      return !tex.nested(() => operand(tex));
    case '(':
      return tex.nested(() => condition(tex));
    case 'equal': {
      const first = tex.stringArgument();
      return first === tex.stringArgument();
    }
    case 'boolean':
      return tex.meaning(`if${tex.stringArgument()}`) === tex.meaning('iftrue');
    case 'isundefined':
      return !tex.isDefined(tex.argument()[0]?.text ?? '');
    case 'isempty':
      return tex.argument().length === 0;
    case 'isodd':
      return tex.input.within(tex.argument(), () => readNumber(tex)) % 2 !== 0;
    case 'lengthtest':
      return tex.input.within(tex.argument(), () => compare(tex, readDimension));
    default:
      tex.input.back(token);
      return compare(tex, readNumber);
  }
}

/** Operands joined by `\and` and `\or`, from left to right, up to `\)` or the end. */
function condition(tex: Expander): boolean {
  let value = operand(tex);
  for (let token = tex.nextSolid(); token && /^(and|or)$/i.test(token.text); token = tex.nextSolid()) {
    const next = operand(tex);
    value = token.text.toLowerCase() === 'and' ? value && next : value || next;
  }
  return value;
}

export function ifthen(doc: Typesetter): void {
  const { tex } = doc;
  const holds = (test: readonly Token[]): boolean => tex.input.within(test, () => condition(tex));
  tex.command('ifthenelse', (token) => {
    const [test, yes, no] = [tex.argument(), tex.argument(), tex.argument()];
    const { value, isGuess } = tex.estimates.watch(() => holds(test));
    if (isGuess) reportGuess(doc, token, [yes, no]);
    tex.input.push(value ? yes : no);
  });
  tex.command('whiledo', (token) => {
    const [test, body] = [tex.argument(), tex.argument()];
    tex.spend(token, body.length);
    if (holds(test)) tex.input.push([...body, token, ...braced(test), ...braced(body)]);
  });
  tex.command('newboolean', () => newSwitch(tex, tex.stringArgument()));
  tex.command('provideboolean', () => provideSwitch(tex, tex.stringArgument()));
  tex.command('setboolean', () =>
    tex.input.back(control(tex.stringArgument() + tex.stringArgument().toLowerCase())),
  );
}
