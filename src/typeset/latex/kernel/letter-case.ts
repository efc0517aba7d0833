import { changeCase } from '../../../read/tex/character-codes.js';
import { Cat, nesting, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

/** Letters that are commands. Their capitals have their names in capitals. */
const LETTERS = /^(ae|oe|o|aa|l|ss|dh|th|ng|dj)$/i;

/** Commands whose argument is a key, or is to stay as it is. */
const SHIELDS = /^(label|ref|eqref|cite|ensuremath|NoCaseChange)$/;

/** `\MakeUppercase` and `\MakeLowercase`, which unlike TeX's primitives leave formulas and keys alone. */
export function letterCase({ tex }: Typesetter): void {
  function changed(tokens: readonly Token[], isUpper: boolean): Token[] {
    let inMath = false;
    /** How deep in braces a shielded argument is, from its command on. */
    let shielded: number | undefined;
    return tokens.flatMap((token) => {
      const name = token.cat === Cat.Control ? token.text : '';
      if (shielded !== undefined) {
        shielded += nesting(token);
        if (shielded <= 0 && token.cat === Cat.EndGroup) shielded = undefined;
        return token;
      }
      if (SHIELDS.test(name)) shielded = 0;
      if (token.cat === Cat.MathShift || name === '(' || name === ')') inMath = !inMath;
      if (inMath) return token;
      if (LETTERS.test(name) && name !== 'SS')
        return { ...token, text: isUpper ? name.toUpperCase() : name.toLowerCase() };
      return changeCase(tex, [token], isUpper ? 'uccode' : 'lccode');
    });
  }

  tex.command('MakeUppercase MakeTextUppercase', () =>
    tex.input.push(changed(tex.expandFully(tex.argument()), true)),
  );
  tex.command('MakeLowercase MakeTextLowercase', () =>
    tex.input.push(changed(tex.expandFully(tex.argument()), false)),
  );
  tex.command('NoCaseChange', () => tex.input.push(tex.argument()));
}
