import { newSwitch } from '../../../read/tex/conditionals.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { characters, control, type Token } from '../../../read/tex/tokens.js';
import { compose, readNext } from '../compose.js';
import { declaredKeys, reportOption } from '../declarations.js';
import { classOptions } from '../kernel/class-options.js';
import { loadingFiles } from '../kernel/packages.js';
import type { Typesetter } from '../typesetter.js';
import { defineKey, keyMacro, keyval } from './programming.js';

/** Where the options of one style file are kept: as keys of the family, in macros that start with the prefix. */
interface OptionNames {
  family: string;
  prefix: string;
}

/** Options of the form `key=value` for an author's own package or class. */
export function kvoptions(doc: Typesetter): void {
  const { tex } = doc;
  const namesByFile = new Map<string, OptionNames>();
  const fallbackByFile = new Map<string, Token[]>();
  const fileName = (): string => doc.state(loadingFiles).at(-1)?.name ?? '';
  const names = (): OptionNames =>
    namesByFile.get(fileName()) ?? { family: fileName(), prefix: `${fileName()}@` };

  const defineOption = (key: string, code: readonly Token[], usual?: readonly Token[]): void =>
    defineKey(tex, keyMacro(names().family, key), code, usual);

  keyval(doc);
  tex.macros({ kvsetkeys: '\\setkeys' });
  tex.command('SetupKeyvalOptions', () => {
    const keys = declaredKeys(tex, tex.argument(), {
      honoured: 'family, prefix, setkeys',
      owner: '\\SetupKeyvalOptions',
    });
    const chosen = (key: keyof OptionNames): string => tex.string(keys.get(key) ?? []) || names()[key];
    namesByFile.set(fileName(), { family: chosen('family'), prefix: chosen('prefix') });
  });
  tex.command('DeclareStringOption', () => {
    const [initial = [], key, usual] = [tex.optional(), tex.stringArgument(), tex.optional()];
    const macro = names().prefix + key;
    tex.defineOne(macro, constantMacro(initial));
    defineOption(key, compose(tex, '\\def', [control(macro)], '{#1}'), usual);
  });
  tex.command('DeclareBoolOption', () => {
    const [initial, key] = [tex.optionalString(), tex.stringArgument()];
    newSwitch(tex, names().prefix + key, initial === 'true');
    defineOption(key, tex.tokens(`\\csname ${names().prefix}${key}#1\\endcsname`), characters('true'));
  });
  tex.command('DeclareComplementaryOption', () => {
    const [key, opposite] = [tex.stringArgument(), tex.stringArgument()];
    const negation = '\\csname if#1\\endcsname false\\else true\\fi';
    defineOption(
      key,
      tex.tokens(`\\csname ${names().prefix}${opposite}${negation}\\endcsname`),
      characters('true'),
    );
  });
  tex.command('DeclareVoidOption', () => defineOption(tex.stringArgument(), tex.argument(), []));
  tex.command('DeclareDefaultOption', () => void fallbackByFile.set(fileName(), tex.argument()));

  tex.command('ProcessKeyvalOptions ProcessLocalKeyvalOptions', ({ text: command }) => {
    // Looking for the star may end the file.
    const [file, ownFamily] = [doc.state(loadingFiles).at(-1), names().family];
    const family = tex.star() ? ownFamily : tex.stringArgument();
    if (!file) return;
    const isKey = (option: string): boolean => tex.isDefined(keyMacro(family, option.split('=')[0] ?? ''));
    const inherited = command.includes('Local') ? [] : doc.state(classOptions).take(isKey);
    const fallback = fallbackByFile.get(file.name);
    const calls = [...inherited, ...file.options].flatMap((option) => {
      if (isKey(option)) return tex.tokens(`\\setkeys{${family}}{${option}}`);
      if (fallback) return compose(tex, '\\def\\CurrentOption{', characters(option), '}', fallback);
      reportOption(tex, file.name, option);
      return [];
    });
    readNext(tex, calls);
  });
}
