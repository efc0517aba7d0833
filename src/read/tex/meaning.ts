import { Cat, detokenize, sameToken, type Token } from './tokens.js';

export interface Macro {
  kind: 'macro';
  /** What must follow the macro's name. */
  prefix: readonly Token[];
  /** For each parameter, the tokens that end it; none if it is undelimited. */
  parameters: readonly (readonly Token[])[];
  /** Present if the first parameter is optional, as in LaTeX. */
  optionalDefault?: readonly Token[] | undefined;
  /** Tokens, and the indexes of arguments. */
  body: readonly (Token | number)[];
  /** Not expanded by `\edef`. */
  robust?: boolean;
}

/** Replaces itself in the input, as a macro does. */
export interface Expandable {
  kind: 'expandable';
  expand(token: Token): void;
  /** Gives its expansion, where `\edef` is to keep that as it is. */
  final?: () => readonly Token[];
  /** Its part in a conditional, which counts even while text is skipped. */
  role?: 'if' | 'else' | 'or' | 'fi';
}

/** Acts when the typesetter reaches it. */
export interface Primitive {
  kind: 'command';
  run(token: Token): void;
  /** The number that it stands for where one is expected. */
  quantity?: () => number;
  /** Whether that number is a length, which needs no unit. */
  isLength?: boolean;
  /** The text that it stands for in names and addresses. */
  literal?: string;
}

export type RegisterType = 'count' | 'dimension' | 'glue' | 'tokens';

export interface Register {
  kind: 'register';
  type: RegisterType;
  /** Dimensions are kept in scaled points. */
  key: string;
}

/** What `\let` made equal to a character or a node. */
export interface Alias {
  kind: 'alias';
  token: Token;
}

/** It remembers its name through `\let`, since KaTeX may know it. */
export interface Undefined {
  kind: 'undefined';
  name: string;
}

export type Meaning = Macro | Expandable | Primitive | Register | Alias | Undefined;

/** Turns `#1` into an argument's index and `##` into `#`. */
export function compileBody(tokens: readonly Token[], parameterCount: number): (Token | number)[] {
  const body: (Token | number)[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const following = token.cat === Cat.Parameter ? tokens[index + 1] : undefined;
    const argument = Number(following?.text) - 1;
    if (following?.cat === Cat.Parameter) body.push(tokens[++index] as Token);
    else if (argument >= 0 && argument < parameterCount) {
      body.push(argument);
      index++;
    } else body.push(token);
  }
  return body;
}

/** What a macro with this body gives for these arguments. */
export function substituted(body: readonly Token[], values: readonly (readonly Token[])[]): Token[] {
  return compileBody(body, values.length).flatMap((item) =>
    typeof item === 'number' ? (values[item] ?? []) : item,
  );
}

/** The text of a macro without parameters, or nothing if the meaning is no macro. */
export function bodyOf(meaning: Meaning): Token[] | undefined {
  return meaning.kind === 'macro' ? meaning.body.filter((item) => typeof item !== 'number') : undefined;
}

/** A macro with undelimited parameters. */
export function simpleMacro(tokens: readonly Token[], count = 0, optionalDefault?: readonly Token[]): Macro {
  const parameters = Array.from({ length: count }, () => []);
  return { kind: 'macro', prefix: [], parameters, optionalDefault, body: compileBody(tokens, count) };
}

/** A macro that gives exactly these tokens. */
export function constantMacro(tokens: readonly Token[]): Macro {
  return { kind: 'macro', prefix: [], parameters: [], body: tokens };
}

/** The test of `\ifx`. */
export function sameMeaning(a: Meaning, b: Meaning): boolean {
  if (a === b || (a.kind === 'undefined' && b.kind === 'undefined')) return true;
  if (a.kind === 'alias' && b.kind === 'alias') return sameToken(a.token, b.token);
  return a.kind === 'macro' && b.kind === 'macro' && describe(a) === describe(b);
}

/** What `\meaning` prints. */
export function describe(meaning: Meaning): string {
  if (meaning.kind === 'alias') return `the character ${meaning.token.text}`;
  if (meaning.kind !== 'macro') return meaning.kind;
  const parameters = meaning.parameters.map((delimiter, index) => `#${index + 1}${detokenize(delimiter)}`);
  const body = meaning.body.map((item) =>
    typeof item === 'number' ? { cat: Cat.Other, text: `#${item + 1}` } : item,
  );
  return `macro:${detokenize(meaning.prefix)}${parameters.join('')}->${detokenize(body)}`;
}

/** The highest `#n` in a macro's body. */
export function parametersUsed(body: string): number {
  return Math.max(0, ...Array.from(body.matchAll(/(?<![#\\])#(\d)/g), ([, digit]) => Number(digit)));
}
