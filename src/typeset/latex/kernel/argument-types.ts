import {
  braced,
  Cat,
  control,
  isControl,
  nodeToken,
  splitTokens,
  type Token,
  trimTokens,
} from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';
import { rawInline } from './verbatim.js';

export type ArgumentReader = () => readonly Token[];
type Processor = (value: readonly Token[]) => readonly Token[];

const MOST_PARAMETERS = 9;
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

/** Reads what follows a `>`, such as `{\SplitList{;}}`. */
function readProcessor(doc: Typesetter): Processor {
  const { tex } = doc;
  return tex.input.within(tex.argument(), (): Processor => {
    const name = tex.nextSolid();
    if (isControl(name, 'TrimSpaces')) return trimTokens;
    if (isControl(name, 'ReverseBoolean')) return ([value]) => truth(!isControl(value, 'BooleanTrue'));
    if (isControl(name, 'SplitList')) return splitting(tex.argument());
    if (isControl(name, 'SplitArgument')) {
      const partCount = Math.min(Number(tex.stringArgument()) || 0, MOST_PARAMETERS) + 1;
      return splitting(tex.argument(), partCount);
    }
    doc.diagnostics.unsupported('argument', `Unknown argument processor \\${name?.text ?? ''}`, tex.at(name));
    return (value) => value;
  });
}

/** Puts each part of a value in braces, and makes up with "no value" for those that it lacks of `partCount`. */
function splitting([separator]: readonly Token[], partCount = 0): Processor {
  return (value) => {
    const parts = splitTokens(value, (token) => token.text === separator?.text).map(trimTokens);
    while (parts.length < partCount) parts.push(NO_VALUE);
    return parts.flatMap(braced);
  };
}

function processed(read: ArgumentReader, processors: readonly Processor[]): ArgumentReader {
  return () => {
    const value = read();
    return value === NO_VALUE ? value : processors.reduce((result, process) => process(result), value);
  };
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

/** Reads a specification such as `s o m`, and gives a reader for each of its arguments. */
export function readSpecification(doc: Typesetter): ArgumentReader[] {
  const { tex } = doc;
  return tex.input.within(tex.argument(), () => {
    const readers: ArgumentReader[] = [];
    let processors: Processor[] = [];
    for (let type = tex.nextSolid(); type; type = tex.nextSolid()) {
      // Of several processors, the one nearest to the type comes first.
      if (type.text === '>') processors.unshift(readProcessor(doc));
      else if (!'+!'.includes(type.text)) {
        readers.push(processed(argumentReader(doc, type), processors));
        processors = [];
      }
    }
    return readers;
  });
}
