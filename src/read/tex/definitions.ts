import type { Expander } from './expander.js';
import { compileBody, type Macro } from './meaning.js';
import { Cat, isCharacter, nameOf, type Token } from './tokens.js';

/** `\def`, `\let` and their relatives. */
export function defineDefinitions(tex: Expander): void {
  let robust = false;

  function def(expands: boolean, alwaysGlobal: boolean): void {
    const global = tex.takeGlobal() || alwaysGlobal;
    const name = readDefinedName(tex);
    if (name === undefined) return;
    const { opener, ...parameterText } = readParameterText(tex);
    const written = opener ? tex.groupContent(opener) : [];
    const body = compileBody(expands ? tex.expandFully(written) : written, parameterText.parameters.length);
    tex.assign(name, { kind: 'macro', ...parameterText, body, robust }, global);
    robust = false;
    tex.endAssignment();
  }

  tex.command('def', () => def(false, false));
  tex.command('gdef', () => def(false, true));
  tex.command('edef protected@edef', () => def(true, false));
  tex.command('xdef protected@xdef', () => def(true, true));
  tex.command('global', () => {
    tex.global = true;
  });
  tex.command('protected', () => {
    robust = true;
  });
  tex.command('long outer', () => {});
  tex.command('relax', () => {});

  tex.command('let', () => {
    const name = readDefinedName(tex);
    let value = tex.nextSolid();
    if (isCharacter(value, '=')) {
      value = tex.input.next();
      if (value?.cat === Cat.Space) value = tex.input.next();
    }
    if (name !== undefined && value) tex.assign(name, tex.meaningOf(value));
    tex.endAssignment();
  });
  tex.command('afterassignment', () => {
    tex.afterAssignment = tex.input.next();
  });

  tex.command('futurelet', () => {
    const name = readDefinedName(tex);
    const first = tex.input.next();
    const second = tex.peek();
    if (name !== undefined && second) tex.assign(name, tex.meaningOf(second));
    tex.input.back(first);
  });
}

/** The control sequence that is about to be defined, with or without braces around it. */
export function readDefinedName(tex: Expander): string | undefined {
  const tokens = tex.argument();
  const name = tokens.map(nameOf).find((candidate) => candidate !== undefined);
  if (name === undefined) {
    tex.diagnostics.warn(
      'bad-definition',
      'Expected the name of a macro here, such as \\name',
      tex.at(tokens[0]),
    );
  }
  return name;
}

function readParameterText(
  tex: Expander,
): Pick<Macro, 'prefix' | 'parameters'> & { opener: Token | undefined } {
  const prefix: Token[] = [];
  const parameters: Token[][] = [];
  let token = tex.input.next();
  for (; token && token.cat !== Cat.BeginGroup; token = tex.input.next()) {
    if (token.cat !== Cat.Parameter) (parameters.at(-1) ?? prefix).push(token);
    else if (tex.peek()?.cat === Cat.BeginGroup) (parameters.at(-1) ?? prefix).push(tex.peek() as Token);
    else if (tex.input.next()) parameters.push([]);
  }
  return { prefix, parameters, opener: token };
}
