import { basename } from 'node:path';
import type { Location } from '../../source/source-file.js';
import { Cat, control, type Token } from '../../tex/tokens.js';
import { findFile } from '../host.js';
import { ignore } from '../ignore.js';
import { commaList } from '../key-values.js';
import type { Setup, Typesetter } from '../typesetter.js';
import { inputStream, readStream } from './files.js';

export interface Library {
  packages: ReadonlyMap<string, Setup>;
  classes: ReadonlyMap<string, Setup>;
}

interface Loading {
  options: readonly string[];
  declared: Map<string, Token[]>;
  atEnd: Token[];
}

/** The packages that the document has asked for, by name. */
export const loadedPackages = (): Set<string> => new Set();

/** `\usepackage` and `\documentclass`. What the library knows is native; an author's own file is read. */
export function packages(doc: Typesetter, library: Library): void {
  const { tex, host } = doc;
  const loaded = doc.state(loadedPackages);
  const loading: Loading[] = [];
  const requests = new Map<Token, () => void>();

  function readStyle(path: string, options: readonly string[], at: Location): void {
    const stream = readStream(doc, path, at);
    if (!stream) return;
    const state: Loading = { options, declared: new Map(), atEnd: [] };
    const atSign = tex.catcodes.value['@'.charCodeAt(0)] ?? Cat.Other;
    loading.push(state);
    tex.setCatcodes('@', Cat.Letter);
    inputStream(doc, stream, at, () => {
      loading.pop();
      tex.setCatcodes('@', atSign);
      tex.input.push(state.atEnd);
    });
  }

  function load(path: string, kind: 'package' | 'class', options: readonly string[], at: Location): void {
    const name = basename(path);
    if (kind === 'package' && loaded.has(name)) return;
    if (kind === 'package') loaded.add(name);
    const native = (kind === 'package' ? library.packages : library.classes).get(name);
    const own = native ? undefined : findFile(host, [`${path}.${kind === 'package' ? 'sty' : 'cls'}`]);
    if (native) native(doc, options);
    else if (own) readStyle(own, options, at);
    else
      doc.diagnostics.unsupported(
        kind,
        `Unknown ${kind} ${name}`,
        at,
        'Its macros can be supplied with --macros',
      );
  }

  // Each package of a list is loaded only after the one before it has been read.
  tex.defineOne('load package', { kind: 'command', run: (token) => requests.get(token)?.() });
  tex.command(
    'usepackage RequirePackage RequirePackageWithOptions documentclass documentstyle LoadClass LoadClassWithOptions',
    (token) => {
      const kind = /package/i.test(token.text) ? 'package' : 'class';
      const options = commaList(
        tex
          .optional()
          ?.map((part) => part.text)
          .join(''),
      );
      const names = commaList(tex.stringArgument());
      tex.optional();
      const tokens = names.map((name) => {
        const request = control('load package');
        requests.set(request, () => load(name, kind, options, tex.at(token)));
        return request;
      });
      tex.input.push(tokens);
    },
  );

  tex.command('DeclareOption', () => {
    const name = tex.star() ? '*' : tex.stringArgument();
    const body = tex.argument();
    loading.at(-1)?.declared.set(name, body);
  });
  const execute = (names: readonly string[]): void =>
    tex.input.push(names.flatMap((name) => loading.at(-1)?.declared.get(name) ?? []));
  tex.command('ExecuteOptions', () => execute(commaList(tex.stringArgument())));
  tex.command('ProcessOptions', () => {
    tex.star();
    execute(loading.at(-1)?.options ?? []);
  });
  tex.command('AtEndOfPackage AtEndOfClass', () => void loading.at(-1)?.atEnd.push(...tex.argument()));
  tex.command('@ifpackageloaded', () => {
    const isLoaded = loaded.has(tex.stringArgument());
    const branches = [tex.argument(), tex.argument()];
    tex.input.push(branches[isLoaded ? 0 : 1] ?? []);
  });
  ignore(tex, {
    mo: 'NeedsTeXFormat ProvidesPackage ProvidesClass ProvidesFile',
    mm: 'PassOptionsToPackage PassOptionsToClass',
  });
}
