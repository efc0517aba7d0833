import { newSwitch, provideSwitch } from '../../../read/tex/conditionals.js';
import { readDefinedName } from '../../../read/tex/definitions.js';
import type { Expander } from '../../../read/tex/expander.js';
import { bodyOf, compileBody, constantMacro, type Meaning } from '../../../read/tex/meaning.js';
import { acceptKeyword } from '../../../read/tex/quantities.js';
import { braced, Cat, control, detokenize, sameToken, type Token } from '../../../read/tex/tokens.js';
import { addToCommand } from '../kernel/hooks.js';
import { dropArguments } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { etoolboxLists } from './etoolbox-lists.js';

function booleanOperand(tex: Expander): boolean {
  if (acceptKeyword(tex, 'not')) return !tex.nested(() => booleanOperand(tex));
  if (acceptKeyword(tex, '(')) {
    const value = tex.nested(() => booleanExpression(tex));
    acceptKeyword(tex, ')');
    return value;
  }
  const kind = ['bool', 'togl', 'test'].find((word) => acceptKeyword(tex, word));
  const operand = tex.argument();
  const test =
    kind === 'test' ? operand : [control(kind === 'togl' ? 'iftoggle' : 'ifbool'), ...braced(operand)];
  return tex.string([...test, ...tex.tokens('{1}{0}')]) === '1';
}

/** Operands joined by `and` and `or`, from left to right. */
function booleanExpression(tex: Expander): boolean {
  let value = booleanOperand(tex);
  for (;;) {
    if (acceptKeyword(tex, 'and')) value = booleanOperand(tex) && value;
    else if (acceptKeyword(tex, 'or')) value = booleanOperand(tex) || value;
    else return value;
  }
}

export function etoolbox(doc: Typesetter): void {
  const { tex } = doc;
  const test = (names: string, holds: () => boolean): void =>
    tex.expandable(names, () => tex.choose(holds()));
  const isTrue = (name: string): boolean => tex.meaning(`if${name}`) === tex.meaning('iftrue');
  const isEmpty = (meaning: Meaning): boolean => meaning.kind === 'macro' && meaning.body.length === 0;
  const isVoid = (name: string): boolean => !tex.isDefined(name) || isEmpty(tex.meaning(name));
  const textOf = (name: string): string | undefined => {
    const body = bodyOf(tex.meaning(name));
    return body && detokenize(body);
  };
  test('ifdef', () => tex.meaning(readDefinedName(tex) ?? '').kind !== 'undefined');
  test('ifundef', () => !tex.isDefined(readDefinedName(tex) ?? ''));
  test('ifcsdef', () => tex.meaning(tex.stringArgument()).kind !== 'undefined');
  test('ifcsundef', () => !tex.isDefined(tex.stringArgument()));
  test('ifdefempty', () => isEmpty(tex.meaning(readDefinedName(tex) ?? '')));
  test('ifstrempty', () => tex.argument().length === 0);
  test('ifblank', () => tex.argument().every((token) => token.cat === Cat.Space));
  test('notblank', () => tex.argument().some((token) => token.cat !== Cat.Space));
  test('ifstrequal', () => {
    const first = detokenize(tex.argument());
    return first === detokenize(tex.argument());
  });
  test('ifbool', () => isTrue(tex.stringArgument()));
  test('iftoggle', () => isTrue(`toggle@${tex.stringArgument()}`));
  test('notbool', () => !isTrue(tex.stringArgument()));
  test('nottoggle', () => !isTrue(`toggle@${tex.stringArgument()}`));
  test('ifcsempty', () => isEmpty(tex.meaning(tex.stringArgument())));
  test('ifdefvoid', () => isVoid(readDefinedName(tex) ?? ''));
  test('ifcsvoid', () => isVoid(tex.stringArgument()));
  test('ifdefstring', () => textOf(readDefinedName(tex) ?? '') === detokenize(tex.argument()));
  test('ifcsstring', () => textOf(tex.stringArgument()) === detokenize(tex.argument()));
  test('ifboolexpr', () => tex.input.within(tex.argument(), () => booleanExpression(tex)));
  for (const [kind, expression] of Object.entries({ num: 'numexpr', dim: 'dimexpr' })) {
    tex.macros({
      [`if${kind}comp`]: `\\if${kind}\\${expression}#1\\relax#2\\${expression}#3\\relax\\expandafter\\@firstoftwo\\else\\expandafter\\@secondoftwo\\fi`,
      [`if${kind}equal`]: `\\if${kind}comp{#1}={#2}`,
      [`if${kind}less`]: `\\if${kind}comp{#1}<{#2}`,
      [`if${kind}greater`]: `\\if${kind}comp{#1}>{#2}`,
    });
  }
  tex.command('newbool', () => newSwitch(tex, tex.stringArgument()));
  tex.command('providebool', () => provideSwitch(tex, tex.stringArgument()));
  tex.command('newtoggle', () => newSwitch(tex, `toggle@${tex.stringArgument()}`));
  tex.command('providetoggle', () => provideSwitch(tex, `toggle@${tex.stringArgument()}`));

  tex.command('appto gappto preto gpreto', ({ text: command }) => {
    const [name = '', addition] = [readDefinedName(tex), tex.argument()];
    const meaning = tex.meaning(name);
    if (meaning.kind === 'command') {
      addToCommand(doc, name, command.endsWith('appto') ? 'after' : 'before', addition);
      return;
    }
    const before = meaning.kind === 'macro' ? meaning : constantMacro([]);
    const body = command.endsWith('appto') ? [...before.body, ...addition] : [...addition, ...before.body];
    tex.assign(name, { ...before, body }, command.startsWith('g'));
  });
  tex.macros({
    newrobustcmd: '\\DeclareRobustCommand',
    renewrobustcmd: '\\DeclareRobustCommand',
    'robustify#1': '',
    csdef: '\\@namedef',
    csgdef: '\\global\\@namedef',
    csedef: '\\expandafter\\edef\\csname#1\\endcsname',
    csxdef: '\\expandafter\\xdef\\csname#1\\endcsname',
    csletcs: '\\expandafter\\let\\csname#1\\expandafter\\endcsname\\csname#2\\endcsname',
    letcs: '\\expandafter\\let\\expandafter#1\\csname#2\\endcsname',
    undef: '\\let#1\\@undefined',
    csundef: '\\cslet{#1}\\@undefined',
    expandonce: '\\unexpanded\\expandafter{#1}',
    csuse: '\\ifcsname#1\\endcsname\\csname#1\\expandafter\\endcsname\\fi',
    cslet: '\\expandafter\\let\\csname#1\\endcsname',
    booltrue: '\\csname#1true\\endcsname',
    boolfalse: '\\csname#1false\\endcsname',
    setbool: '\\csname#1#2\\endcsname',
    toggletrue: '\\booltrue{toggle@#1}',
    togglefalse: '\\boolfalse{toggle@#1}',
    settoggle: '\\setbool{toggle@#1}',
    AtEndPreamble: '\\AtBeginDocument',
    AfterEndPreamble: '\\AtBeginDocument',
  });
  etoolboxLists(tex);
  patching(doc);
}

/** `\patchcmd` and its relatives. A native command can be added to, but has no text to replace. */
export function patching(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('patchcmd xpatchcmd apptocmd xapptocmd pretocmd xpretocmd', ({ text: command }) => {
    dropArguments(tex, 'patchcmd', ['star', 'optional']);
    const name = readDefinedName(tex) ?? '';
    const meaning = tex.meaning(name);
    const count = meaning.kind === 'macro' ? meaning.parameters.length : 0;
    const read = (): readonly (Token | number)[] => compileBody(tex.argument(), count);
    const sought = command.includes('patch') ? read() : [];
    const [replacement, success, failure] = [read(), tex.argument(), tex.argument()];
    if (meaning.kind === 'command') {
      const addition = replacement.filter((item) => typeof item !== 'number');
      const canAdd = !command.includes('patch') && addition.every(({ cat }) => cat !== Cat.Parameter);
      if (canAdd) addToCommand(doc, name, command.includes('appto') ? 'after' : 'before', addition);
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
