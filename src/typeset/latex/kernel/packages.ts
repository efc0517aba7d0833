import { basename } from 'node:path';
import type { Location } from '../../../base/source/source-file.js';
import { Stream } from '../../../base/tree/stream.js';
import { newSwitch } from '../../../read/tex/conditionals.js';
import { braced, Cat, characters, control, type Token } from '../../../read/tex/tokens.js';
import { declares, normalOption, type Package, reportOption, takesFromClass } from '../declarations.js';
import { caseHint, findFile } from '../host.js';
import { commaList, optionList } from '../key-values.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { classOptions } from './class-options.js';
import { writtenFile } from './file-contents.js';
import { inputStream, readStream } from './files.js';
import { useHook } from './hooks.js';

export interface PackageTable {
  packages: ReadonlyMap<string, Package>;
  classes: ReadonlyMap<string, Package>;
  /** For a package or a class, the list of those that are loaded before it. */
  requirements: ReadonlyMap<string, string>;
}

/** An author's own package or class that is being read. */
interface Loading {
  name: string;
  options: readonly string[];
  declared: Map<string, Token[]>;
  atEnd: Token[];
}

/** The author's own packages and classes that are being read, with the innermost last. */
export const loadingFiles = (): Loading[] => [];

/** The packages that the document has asked for, by name. */
export const loadedPackages = (): Set<string> => new Set();

/** `\usepackage` and `\documentclass`. What the library knows is native; an author's own file is read. */
export function packages(doc: Typesetter, library: PackageTable): void {
  const { tex, host } = doc;
  const loaded = doc.state(loadedPackages);
  const loading = doc.state(loadingFiles);
  /** The options of what has been loaded, by kind and name. */
  const given = new Map<string, readonly string[]>();
  const passed = new Map<string, readonly string[]>();
  const ofClass = doc.state(classOptions);
  const requests = new Map<Token, () => void>();

  const readOptions = (tokens: readonly Token[] = []): string[] =>
    optionList(tex.expandFully(tokens)).map(normalOption);

  function useClassOptions(options: readonly string[]): void {
    ofClass.given.push(...options);
    for (const name of ['twoside', 'twocolumn', 'titlepage'])
      if (options.includes(name)) newSwitch(tex, `@${name}`, true);
  }

  function readStyle(
    name: string,
    stream: Stream | undefined,
    options: readonly string[],
    at: Location,
  ): void {
    if (!stream) return;
    const state: Loading = { name, options, declared: new Map(), atEnd: [] };
    const atSign = tex.catcodes.value['@'.charCodeAt(0)] ?? Cat.Other;
    loading.push(state);
    tex.setCatcodes('@', Cat.Letter);
    inputStream(doc, stream, at, () => {
      loading.pop();
      tex.setCatcodes('@', atSign);
      tex.input.push(state.atEnd);
    });
  }

  function loadClass(
    { setup, options: keys = {} }: Package,
    name: string,
    options: readonly string[],
    at: Location,
  ): void {
    for (const option of options)
      if (!declares(keys, option)) ofClass.untaken.set(option, { owner: `the class ${name}`, at });
    setup?.(doc, options);
  }

  function loadPackage(
    { setup, options: keys = {} }: Package,
    name: string,
    options: readonly string[],
    at: Location,
  ): void {
    const inherited = ofClass.take((option) => takesFromClass(keys, option));
    for (const option of options)
      if (!declares(keys, option)) reportOption(tex, `the package ${name}`, option, at);
    setup?.(doc, [...inherited, ...options]);
  }

  doc.atEnd.push(() => {
    for (const [option, { owner, at }] of ofClass.untaken) reportOption(tex, owner, option, at);
  });

  function load(path: string, kind: 'package' | 'class', asked: readonly string[], at: Location): void {
    const name = basename(path);
    const options = [...(passed.get(name) ?? []), ...asked];
    if (kind === 'package' && loaded.has(name)) return;
    if (kind === 'package') loaded.add(name);
    given.set(`${kind} ${name}`, options);
    const native = (kind === 'package' ? library.packages : library.classes).get(name);
    const names = [`${path}.${kind === 'package' ? 'sty' : 'cls'}`];
    const [written, own] = native ? [] : [writtenFile(doc, names), findFile(host, names)];
    if (native) (kind === 'package' ? loadPackage : loadClass)(native, name, options, at);
    else if (written) readStyle(name, Stream.of(written), options, at);
    else if (own) readStyle(name, readStream(doc, own, at), options, at);
    else
      doc.diagnostics.unsupported(
        kind,
        `Unknown ${kind} ${name}`,
        at,
        caseHint(host, names) ?? 'Its macros can be supplied with --macros',
      );
  }

  // Each package of a list is loaded only after the one before it has been read.
  tex.defineOne('load package', { kind: 'command', run: (token) => requests.get(token)?.() });
  tex.command(
    'usepackage RequirePackage RequirePackageWithOptions documentclass documentstyle LoadClass LoadClassWithOptions',
    (token) => {
      const kind = /package/i.test(token.text) ? 'package' : 'class';
      const options = token.text.endsWith('WithOptions')
        ? (loading.at(-1)?.options ?? [])
        : readOptions(tex.optional());
      if (/^document/.test(token.text)) useClassOptions(options);
      const names = commaList(tex.stringArgument());
      tex.optional();
      const tokens = names.flatMap((name) => {
        const request = control('load package');
        requests.set(request, () => load(name, kind, options, tex.at(token)));
        const hook = (side: string): Token[] =>
          loaded.has(name) ? [] : useHook(doc, `${kind}/${name}/${side}`);
        const list = library.requirements.get(name);
        const required = list ? tex.tokens(`\\RequirePackage{${list}}\\relax`) : [];
        return [...hook('before'), ...required, request, ...hook('after')];
      });
      tex.input.push(tokens);
    },
  );

  tex.command('DeclareOption', () => {
    const name = tex.star() ? '*' : tex.stringArgument();
    const body = tex.argument();
    loading.at(-1)?.declared.set(name, body);
  });
  function execute(declared: Loading['declared'] | undefined, names: readonly string[]): void {
    const run = (name: string): Token[] => [
      ...tex.tokens('\\def\\CurrentOption'),
      ...braced(characters(name)),
      ...(declared?.get(name) ?? declared?.get('*') ?? []),
    ];
    tex.input.push(names.flatMap(run));
  }
  tex.command('ExecuteOptions', () => execute(loading.at(-1)?.declared, commaList(tex.stringArgument())));
  tex.command('ProcessOptions', () => {
    // Looking for the star may end the file.
    const { options = [], declared } = loading.at(-1) ?? {};
    tex.star();
    // A package also takes those of the class's options that it knows.
    const inherited = ofClass.take((name) => declared?.has(name) === true && !options.includes(name));
    execute(declared, [...inherited, ...options]);
  });
  tex.command('AtEndOfPackage AtEndOfClass', () => void loading.at(-1)?.atEnd.push(...tex.argument()));
  tex.command('@ifpackageloaded IfPackageLoadedTF', () => tex.choose(loaded.has(tex.stringArgument())));
  tex.command('@ifclassloaded IfClassLoadedTF', () => tex.choose(given.has(`class ${tex.stringArgument()}`)));
  tex.command('@ifpackagewith @ifclasswith', ({ text }) => {
    const options =
      given.get(`${text === '@ifclasswith' ? 'class' : 'package'} ${tex.stringArgument()}`) ?? [];
    tex.choose(commaList(tex.stringArgument()).every((option) => options.includes(option)));
  });
  tex.command('PassOptionsToPackage PassOptionsToClass', () => {
    const options = readOptions(tex.argument());
    for (const name of commaList(tex.stringArgument()))
      passed.set(name, [...(passed.get(name) ?? []), ...options]);
  });
  tex.macros({ '@ifpackagelater#4': '#3', '@ifclasslater#4': '#3', 'IfFormatAtLeastTF#3': '#2' });
  paperOnly(
    tex,
    {
      names: 'NeedsTeXFormat ProvidesPackage ProvidesClass ProvidesFile',
      takes: ['required', 'optional'],
      losesNoWords: true,
    },
    { names: 'OptionNotUsed' },
  );
}
