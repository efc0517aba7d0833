import { newSwitch } from '../../../read/tex/conditionals.js';
import { definedName } from '../../../read/tex/definitions.js';
import { compileBody, constantMacro, type Meaning, simpleMacro } from '../../../read/tex/meaning.js';
import {
  braced,
  Cat,
  control,
  detokenize,
  isCharacter,
  isControl,
  sameToken,
  splitTokens,
  type Token,
  trimTokens,
} from '../../../read/tex/tokens.js';
import { extendCommand } from '../kernel/hooks.js';
import { keyValues } from '../key-values.js';
import { dropArguments } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

export function keyval(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('define@key', () => {
    tex.optional();
    const name = `KV@${tex.stringArgument()}@${tex.stringArgument()}`;
    const fallback = tex.optional();
    tex.assign(name, simpleMacro(tex.argument(), 1));
    if (fallback) tex.assign(`${name}@default`, constantMacro([control(name), ...braced(fallback)]));
  });
  tex.command('setkeys', () => {
    dropArguments(tex, 'setkeys', ['star', 'optional']);
    const family = tex.stringArgument();
    const calls = [...keyValues(tex, tex.argument())].flatMap(([key, value]) => {
      const name = `KV@${family}@${key}`;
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

export function etoolbox(doc: Typesetter): void {
  const { tex } = doc;
  const test = (names: string, holds: () => boolean): void =>
    tex.expandable(names, () => tex.choose(holds()));
  const isTrue = (name: string): boolean => tex.meaning(`if${name}`) === tex.meaning('iftrue');
  const isEmpty = (meaning: Meaning): boolean => meaning.kind === 'macro' && meaning.body.length === 0;
  test('ifdef', () => tex.meaning(definedName(tex) ?? '').kind !== 'undefined');
  test('ifundef', () => !tex.isDefined(definedName(tex) ?? ''));
  test('ifcsdef', () => tex.meaning(tex.stringArgument()).kind !== 'undefined');
  test('ifcsundef', () => !tex.isDefined(tex.stringArgument()));
  test('ifdefempty', () => isEmpty(tex.meaning(definedName(tex) ?? '')));
  test('ifstrempty', () => tex.argument().length === 0);
  test('ifblank', () => tex.argument().every((token) => token.cat === Cat.Space));
  test('notblank', () => tex.argument().some((token) => token.cat !== Cat.Space));
  test('ifstrequal', () => {
    const first = detokenize(tex.argument());
    return first === detokenize(tex.argument());
  });
  test('ifbool', () => isTrue(tex.stringArgument()));
  test('iftoggle', () => isTrue(`toggle@${tex.stringArgument()}`));
  tex.command('newbool providebool', () => newSwitch(tex, tex.stringArgument()));
  tex.command('newtoggle providetoggle', () => newSwitch(tex, `toggle@${tex.stringArgument()}`));

  tex.command('appto gappto preto gpreto', ({ text: command }) => {
    const [name = '', addition] = [definedName(tex), tex.argument()];
    const meaning = tex.meaning(name);
    if (meaning.kind === 'command') {
      extendCommand(doc, name, command.endsWith('appto') ? 'after' : 'before', addition);
      return;
    }
    const before = meaning.kind === 'macro' ? meaning : constantMacro([]);
    const body = command.endsWith('appto') ? [...before.body, ...addition] : [...addition, ...before.body];
    tex.assign(name, { ...before, body }, command.startsWith('g'));
  });
  tex.command('forcsvlist', () => {
    const handler = tex.argument();
    const items = splitTokens(tex.argument(), (token) => isCharacter(token, ',')).map(trimTokens);
    tex.input.push(items.flatMap((item) => (item.length > 0 ? [...handler, ...braced(item)] : [])));
  });
  tex.macros({
    newrobustcmd: '\\DeclareRobustCommand',
    renewrobustcmd: '\\DeclareRobustCommand',
    'robustify#1': '',
    csdef: '\\@namedef',
    csgdef: '\\global\\@namedef',
    csuse: '\\ifcsname#1\\endcsname\\csname#1\\expandafter\\endcsname\\fi',
    cslet: '\\expandafter\\let\\csname#1\\endcsname',
    docsvlist: '\\forcsvlist\\do',
    booltrue: '\\csname#1true\\endcsname',
    boolfalse: '\\csname#1false\\endcsname',
    setbool: '\\csname#1#2\\endcsname',
    toggletrue: '\\booltrue{toggle@#1}',
    togglefalse: '\\boolfalse{toggle@#1}',
    settoggle: '\\setbool{toggle@#1}',
    AtEndPreamble: '\\AtBeginDocument',
    AfterEndPreamble: '\\AtBeginDocument',
  });
  patching(doc);
}

/** `\patchcmd` and its relatives. A native command can be added to, but has no text to replace. */
export function patching(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('patchcmd xpatchcmd apptocmd xapptocmd pretocmd xpretocmd', ({ text: command }) => {
    dropArguments(tex, 'patchcmd', ['star', 'optional']);
    const name = definedName(tex) ?? '';
    const meaning = tex.meaning(name);
    const count = meaning.kind === 'macro' ? meaning.parameters.length : 0;
    const read = (): readonly (Token | number)[] => compileBody(tex.argument(), count);
    const sought = command.includes('patch') ? read() : [];
    const [replacement, success, failure] = [read(), tex.argument(), tex.argument()];
    if (meaning.kind === 'command') {
      const addition = replacement.filter((item) => typeof item !== 'number');
      const canAdd = !command.includes('patch') && addition.every(({ cat }) => cat !== Cat.Parameter);
      if (canAdd) extendCommand(doc, name, command.includes('appto') ? 'after' : 'before', addition);
      else
        doc.diagnostics.unsupported(
          'patch',
          `\\${name} is built in, so this \\${command} has no effect`,
          tex.at(),
        );
      tex.input.push(canAdd ? success : failure);
      return;
    }
    const body = meaning.kind === 'macro' ? meaning.body : [];
    const same = (a: Token | number, b: Token | number | undefined): boolean =>
      typeof a === 'object' && typeof b === 'object' ? sameToken(a, b) : a === b;
    const found = (): number =>
      body.findIndex((_, at) => sought.every((item, index) => same(item, body[at + index])));
    const start = command.includes('appto') ? body.length : command.includes('preto') ? 0 : found();
    const succeeds = meaning.kind === 'macro' && start >= 0;
    if (succeeds)
      tex.assign(name, { ...meaning, body: body.toSpliced(start, sought.length, ...replacement) });
    tex.input.push(succeeds ? success : failure);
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
