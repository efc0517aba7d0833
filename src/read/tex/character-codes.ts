import type { Expander } from './expander.js';
import { acceptKeyword, readNumber } from './quantities.js';
import { Cat, type Token } from './tokens.js';

type CodeTable = 'lccode' | 'uccode' | 'mathcode';

const MATH_ACTIVE = 0x8000;

/** What the document has assigned to the character in that table. */
function assigned(tex: Expander, table: CodeTable, character: string): number | undefined {
  return tex.registers.get(`${table} ${character}`);
}

/** Whether the character acts as an active one within formulas. */
export function isMathActive(tex: Expander, character: string): boolean {
  return assigned(tex, 'mathcode', character) === MATH_ACTIVE;
}

/** Styles make characters of any category by assigning to these tables first. */
export function changeCase(tex: Expander, tokens: readonly Token[], table: 'lccode' | 'uccode'): Token[] {
  return tokens.map((token) => {
    if (token.cat === Cat.Control || token.node) return token;
    const code = assigned(tex, table, token.text);
    const usual = table === 'lccode' ? token.text.toLowerCase() : token.text.toUpperCase();
    return { ...token, text: code ? fromCode(code) : usual };
  });
}

/** TeX ends lines with character 13; our texts use 10. */
function fromCode(code: number): string {
  return String.fromCharCode(code).replace('\r', '\n');
}

/** `\catcode` and the other tables that hold a number for each character. */
export function defineCharacterCodes(tex: Expander): void {
  function table(
    name: string,
    get: (character: string) => number,
    set: (character: string, value: number, global: boolean) => void,
  ): void {
    const run = (): void => {
      const global = tex.takeGlobal();
      const character = fromCode(readNumber(tex));
      acceptKeyword(tex, '=');
      set(character, readNumber(tex), global);
    };
    tex.define(name, { kind: 'command', run, quantity: () => get(fromCode(readNumber(tex))) });
  }

  table(
    'catcode',
    (character) => tex.catcodes.value[character.charCodeAt(0)] ?? Cat.Other,
    (character, value) => tex.setCatcodes(character, value & 15),
  );
  for (const name of ['lccode', 'uccode', 'mathcode'] as const) {
    table(
      name,
      (character) => assigned(tex, name, character) ?? character.charCodeAt(0),
      (character, value, global) => tex.registers.set(`${name} ${character}`, value, global),
    );
  }
}
