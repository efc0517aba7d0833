import { constantMacro, type Meaning } from '../../../read/tex/meaning.js';
import { Cat, control, isCharacter, nesting, type Token } from '../../../read/tex/tokens.js';
import type { OpenList } from '../kernel/lists.js';
import type { Typesetter } from '../typesetter.js';

const SAMPLES: Readonly<Record<string, string>> = {
  1: 'arabic',
  a: 'alph',
  A: 'Alph',
  i: 'roman',
  I: 'Roman',
};

/** Labels the items after a sample such as `(i)`, in which braces protect letters. */
export function labelLikeSample({ tex }: Typesetter, list: OpenList, sample: readonly Token[]): void {
  let depth = 0;
  list.label = sample.map((token) => {
    depth += nesting(token);
    const format = depth === 0 && token.cat !== Cat.Control ? SAMPLES[token.text] : undefined;
    if (!format || !list.counter) return token;
    tex.assign(`the${list.counter}`, constantMacro(tex.tokens(`\\${format}{${list.counter}}`)), false);
    return control(`the${list.counter}`);
  });
}

const takesArgument = (meaning: Meaning): boolean =>
  meaning.kind === 'macro' && meaning.parameters.length === 1;

/** Puts the list's counter in the place of the star in `\roman*`, or after a format of the author's. */
export function withCounter({ tex }: Typesetter, { counter }: OpenList, label: readonly Token[]): Token[] {
  return label.flatMap((token, index) => {
    const before = label[index - 1];
    const isFormat =
      before?.cat === Cat.Control &&
      (/^(arabic|[aA]lph|[rR]oman|fnsymbol|value)$/.test(before.text) ||
        takesArgument(tex.meaning(before.text)));
    return isFormat && isCharacter(token, '*') ? tex.tokens(`{${counter}}`) : [token];
  });
}
