import { readDefinedName } from '../../../read/tex/definitions.js';
import { compileBody, type Primitive, simpleMacro } from '../../../read/tex/meaning.js';
import {
  braced,
  Cat,
  control,
  isControl,
  nodeToken,
  type Token,
  trimTokens,
} from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { rawInline } from './verbatim.js';

type ArgumentReader = () => readonly Token[];

const NO_VALUE = [control('NoValue')];
const truth = (value: boolean): Token[] => [control(value ? 'BooleanTrue' : 'BooleanFalse')];

/** Reads the rest of one entry of an argument specification. */
function argumentReader(doc: Typesetter, type: Token): ArgumentReader {
  const { tex } = doc;
  const character = (): string => tex.argument()[0]?.text ?? '';
  const kind = type.text.toLowerCase();
  const [opener, closer] = kind === 'd' || kind === 'r' ? [character(), character()] : ['[', ']'];
  const fallback = kind === type.text ? NO_VALUE : tex.argument();
  if ('odr'.includes(kind)) return () => tex.optional(opener, closer) ?? fallback;
  if (kind === 'g') return () => (tex.peek()?.cat === Cat.BeginGroup ? tex.argument() : fallback);
  if (kind === 'v') return () => rawInline(doc, true).nodes.map(nodeToken);
  if (kind === 'b') return () => environmentBody(doc);
  if (kind === 's' || kind === 't') {
    const wanted = kind === 's' ? '*' : character();
    return () => truth(tex.accept(wanted));
  }
  if (kind !== 'm')
    doc.diagnostics.unsupported('argument', `Unknown argument type ${type.text}`, tex.at(type));
  return () => tex.argument();
}

/** The tokens up to the `\end` of the environment that has just begun. */
export function environmentBody({ tex }: Typesetter): Token[] {
  let depth = 1;
  const tokens = tex.input.takeUntil((token) => {
    depth += Number(isControl(token, 'begin')) - Number(isControl(token, 'end'));
    return depth === 0 ? 'last' : undefined;
  });
  tex.input.back(tokens?.pop());
  return trimTokens(tokens ?? []);
}

function readSpecification(doc: Typesetter): ArgumentReader[] {
  const { tex } = doc;
  return tex.input.within(tex.argument(), () => {
    const readers: ArgumentReader[] = [];
    for (let type = tex.nextSolid(); type; type = tex.nextSolid()) {
      if (!'+!'.includes(type.text)) readers.push(argumentReader(doc, type));
    }
    return readers;
  });
}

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
  tex.command('BooleanTrue BooleanFalse', () => {});
  tex.command('NoValue', () => doc.out.text('-NoValue-'));
}
