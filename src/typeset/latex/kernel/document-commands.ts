import { readDefinedName } from '../../../read/tex/definitions.js';
import { compileBody, type Primitive, simpleMacro } from '../../../read/tex/meaning.js';
import { braced, control, isControl, type Token, trimTokens } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { type ArgumentReader, readSpecification } from './argument-types.js';

/** `\NewDocumentCommand` and its relatives, which began as the package xparse. */
export function documentCommands(doc: Typesetter): void {
  const { tex } = doc;

  function command(readers: readonly ArgumentReader[], tokens: readonly Token[]): Primitive {
    const body = compileBody(tokens, readers.length);
    const run = (token: Token): void => {
      const values = readers.map((read) => read());
      const expansion = body.flatMap((item) => (typeof item === 'number' ? (values[item] ?? []) : item));
      tex.spend(token, expansion.length);
      tex.input.push(expansion);
    };
    return { kind: 'command', run };
  }

  for (const verb of ['New', 'Renew', 'Provide', 'Declare']) {
    const isWanted = (name: string): boolean => verb !== 'Provide' || !tex.isDefined(name);
    tex.command(`${verb}DocumentCommand ${verb}ExpandableDocumentCommand`, () => {
      const name = readDefinedName(tex);
      const meaning = command(readSpecification(doc), tex.argument());
      if (name !== undefined && isWanted(name)) tex.assign(name, meaning);
    });
    tex.command(`${verb}DocumentEnvironment`, () => {
      const name = tex.stringArgument();
      const readers = readSpecification(doc);
      const [begin, end] = [tex.argument(), tex.argument()];
      if (!isWanted(name)) return;
      // The end may use the arguments too, so the beginning defines it.
      const ending = control(`end of ${name}`);
      tex.assign(name, command(readers, [control('def'), ending, ...braced(end), ...begin]));
      tex.assign(`end${name}`, simpleMacro([ending]));
    });
    tex.macros({ [`${verb}CommandCopy`]: '\\let#1#2' });
  }

  const tests: Record<string, (first: Token | undefined) => boolean> = {
    NoValue: (first) => isControl(first, 'NoValue'),
    Value: (first) => !isControl(first, 'NoValue'),
    Boolean: (first) => isControl(first, 'BooleanTrue'),
    Blank: (first) => first === undefined,
  };
  for (const [name, test] of Object.entries(tests)) {
    for (const branches of ['TF', 'T', 'F']) {
      tex.expandable(`If${name}${branches}`, () => {
        const taken = branches.indexOf(test(trimTokens(tex.argument())[0]) ? 'T' : 'F');
        tex.input.push(Array.from(branches, () => tex.argument())[taken] ?? []);
      });
    }
  }
  tex.expandable('ProcessList', () => {
    const [list, handler] = [tex.argument(), tex.argument()];
    const calls: Token[] = [];
    tex.input.within(list, () => {
      while (tex.peek()) calls.push(...handler, ...braced(tex.argument()));
    });
    tex.input.push(calls);
  });
  tex.command('BooleanTrue BooleanFalse', () => {});
  tex.command('NoValue', () => doc.out.text('-NoValue-'));
}
