import { readDefinedName } from './definitions.js';
import type { Expander } from './expander.js';
import { constantMacro, type Register, type RegisterType } from './meaning.js';
import { acceptKeyword, POINT, readDimension, readExpression, readGlue, readNumber } from './quantities.js';
import { characters, isControl, type Token } from './tokens.js';

const READERS = { count: readNumber, dimension: readDimension, glue: readGlue };
const PRIMITIVES: Readonly<Record<string, RegisterType>> = {
  count: 'count',
  dimen: 'dimension',
  skip: 'glue',
  muskip: 'glue',
  toks: 'tokens',
};

/** Makes a register of each of the space-separated names. */
export function newRegisters(tex: Expander, type: RegisterType, names: string, value = 0): void {
  for (const name of names.trim().split(/\s+/)) {
    tex.defineOne(name, { kind: 'register', type, key: name });
    if (value !== 0) tex.registers.set(name, value, true);
  }
}

/** Reads `= value` after a register. */
export function assignRegister(tex: Expander, { type, key }: Register): void {
  const global = tex.takeGlobal();
  acceptKeyword(tex, '=');
  if (type === 'tokens') {
    const tokens = readTokenList(tex);
    if (!tex.refuses(key, constantMacro(tokens))) tex.tokenRegisters.set(key, tokens, global);
  } else tex.setRegister(key, () => READERS[type](tex), global);
  tex.endAssignment();
}

function readTokenList(tex: Expander): readonly Token[] {
  const source = readRegister(tex);
  return source ? (tex.tokenRegisters.get(source.key) ?? []) : tex.argument();
}

export function readRegister(tex: Expander): Register | undefined {
  const token = tex.nextExpandedSolid();
  const meaning = token && tex.meaningOf(token);
  if (meaning?.kind === 'register') return meaning;
  tex.input.back(token);
  return undefined;
}

export function defineRegisters(tex: Expander): void {
  for (const [name, type] of Object.entries(PRIMITIVES)) {
    // `\count0` becomes a control sequence, so that numbered and named registers are one case.
    tex.expandable(name, (token) => {
      const key = `${name}#${readNumber(tex)}`;
      tex.defineOne(key, { kind: 'register', type, key });
      tex.input.back({ ...token, text: key });
    });
    tex.command(`new${name}`, () => newRegisters(tex, type, readDefinedName(tex) ?? ''));
    tex.command(`${name}def`, () => {
      const alias = readDefinedName(tex) ?? '';
      acceptKeyword(tex, '=');
      tex.assign(alias, { kind: 'register', type, key: `${name}#${readNumber(tex)}` });
    });
  }

  const arithmetic: Record<string, (value: number, operand: number) => number> = {
    advance: (value, operand) => value + operand,
    multiply: (value, operand) => value * operand,
    divide: (value, operand) => Math.trunc(value / (operand || 1)),
  };
  for (const [name, operate] of Object.entries(arithmetic)) {
    tex.command(name, () => {
      const global = tex.takeGlobal();
      const register = readRegister(tex);
      if (!register || register.type === 'tokens') return;
      acceptKeyword(tex, 'by');
      const readOperand = name === 'advance' ? READERS[register.type] : readNumber;
      tex.setRegister(register.key, () => operate(tex.registerValue(register.key), readOperand(tex)), global);
    });
  }

  for (const [name, read] of [
    ['numexpr', readNumber],
    ['dimexpr', readDimension],
  ] as const) {
    const quantity = (): number => {
      const value = readExpression(tex, read);
      if (isControl(tex.peek(), 'relax')) tex.input.next();
      return value;
    };
    tex.define(name, { kind: 'command', run: () => void quantity(), quantity, isLength: name === 'dimexpr' });
  }

  tex.final('the', () => {
    const register = readRegister(tex);
    if (register?.type === 'tokens') return tex.tokenRegisters.get(register.key) ?? [];
    const isLength = register ? register.type !== 'count' : isControl(tex.peek(), 'dimexpr');
    const value = register ? tex.registerValue(register.key) : readNumber(tex);
    return characters(isLength ? `${(value / POINT).toFixed(5).replace(/0{1,4}$/, '')}pt` : String(value));
  });
}
