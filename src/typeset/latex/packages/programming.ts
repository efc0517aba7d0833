import type { Expander } from '../../../read/tex/expander.js';
import { compileBody, constantMacro, simpleMacro } from '../../../read/tex/meaning.js';
import {
  braced,
  control,
  detokenize,
  isCharacter,
  isControl,
  splitTokens,
  type Token,
  trimTokens,
} from '../../../read/tex/tokens.js';
import { keyValues } from '../key-values.js';
import { dropArguments } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

/** The name of the macro that sets a key. */
export const keyMacro = (family: string, key: string): string => `KV@${family}@${key}`;

/** `code` has the value as `#1`, which is `usual` where the key is given alone. */
export function defineKey(
  tex: Expander,
  name: string,
  code: readonly Token[],
  usual?: readonly Token[],
): void {
  tex.assign(name, simpleMacro(code, 1));
  if (usual) tex.assign(`${name}@default`, constantMacro([control(name), ...braced(usual)]));
}

export function keyval(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('define@key', () => {
    tex.optional();
    const name = keyMacro(tex.stringArgument(), tex.stringArgument());
    const usual = tex.optional();
    defineKey(tex, name, tex.argument(), usual);
  });
  tex.command('setkeys', () => {
    dropArguments(tex, 'setkeys', ['star', 'optional']);
    const family = tex.stringArgument();
    const calls = [...keyValues(tex, tex.argument())].flatMap(([key, value]) => {
      const name = keyMacro(family, key);
      if (value.length === 0 && tex.isDefined(`${name}@default`)) return [control(`${name}@default`)];
      return tex.isDefined(name) ? [control(name), ...braced(value)] : [];
    });
    tex.input.push(calls);
  });
}

/** `\NewEnviron`, whose code finds the environment's content in `\BODY`. */
export function environ(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('environ@collect', () => {
    const code = tex.argument();
    const body: Token[] = [];
    let depth = 0;
    let token = tex.input.next();
    for (; token; token = tex.input.next()) {
      depth += Number(isControl(token, 'begin')) - Number(isControl(token, 'end'));
      if (depth < 0) break;
      body.push(token);
    }
    tex.input.back(token);
    tex.assign('BODY', constantMacro(trimTokens(body)), false);
    tex.input.push(code);
  });
  tex.command('NewEnviron RenewEnviron', () => {
    const name = tex.stringArgument();
    const count = Math.min(9, Number(tex.optionalString()) || 0);
    const [fallback, code, final = []] = [tex.optional(), tex.argument(), tex.optional()];
    tex.assign(name, simpleMacro([control('environ@collect'), ...braced(code)], count, fallback));
    tex.assign(`end${name}`, constantMacro(final));
  });
}

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

/** `\multidef[prefix=cal]{\mathcal{#1}}{A-Z, name->text}` defines a macro for each name. */
export function multidef({ tex }: Typesetter): void {
  tex.command('multidef', () => {
    const keys = keyValues(tex, tex.optional());
    const key = (name: string, short: string): string => tex.string(keys.get(name) ?? keys.get(short) ?? []);
    const template = compileBody(tex.argument(), 1);
    const items = splitTokens(tex.argument(), (token) => isCharacter(token, ',')).flatMap((item) => {
      const range = { 'a-z': ALPHABET, 'A-Z': ALPHABET.toUpperCase() }[detokenize(item).trim()];
      return range ? Array.from(range, (letter) => tex.tokens(letter)) : [trimTokens(item)];
    });
    for (const item of items) {
      const arrow = item.findIndex(
        (token, index) => isCharacter(token, '-') && isCharacter(item[index + 1], '>'),
      );
      const [name, text] = arrow < 0 ? [item, item] : [item.slice(0, arrow), item.slice(arrow + 2)];
      const body = template.flatMap((part) => (typeof part === 'number' ? text : [part]));
      const macro = simpleMacro(body, Math.min(9, Number(key('args', 'arg')) || 0));
      tex.assign(key('prefix', 'p') + tex.string(name) + key('suffix', 's'), macro);
    }
  });
}
