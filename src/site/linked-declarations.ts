import { createHash } from 'node:crypto';
import type { LinkedTheory } from '../analyse/linked-theories.js';
import { isFamily } from '../analyse/names/families.js';
import { emptyNames, type NameEntry, type Qualifier } from '../analyse/names/theory-names.js';
import type { Declaration, Origin } from '../base/tree/nodes.js';
import { DECLARATIONS_VERSION, type DeclarationFile, type StoredEntry } from './declaration-file.js';

function readPart(part: string): Qualifier {
  return { name: part.replace(/\?$/, ''), isMandatory: !part.endsWith('?') };
}

function checked(source: string): DeclarationFile {
  const file = JSON.parse(source) as DeclarationFile;
  if (file?.version > DECLARATIONS_VERSION)
    throw new Error(`its version ${file.version} needs a newer isadoc`);
  const lists = [file?.declarations, file?.locales, file?.theories];
  if (file?.version !== DECLARATIONS_VERSION || !lists.every(Array.isArray))
    throw new Error('it has no version and lists of declarations, locales and theories');
  const texts = [
    ...file.declarations.flatMap(({ kind, name, href }) => [kind, name, href]),
    ...file.locales.flatMap(({ name, parameters }) => [name, ...parameters]),
    ...file.theories.flatMap(({ name, href = '', imports, inclusions, hidings }) => [
      name,
      href,
      ...imports,
      ...inclusions.flatMap(({ into, locale, prefix }) => [into, locale, prefix?.name ?? '']),
      ...hidings.map((hiding) => hiding.name),
    ]),
  ];
  if (texts.some((text) => typeof text !== 'string'))
    throw new Error('a name or an address in it is no string');
  return file;
}

/** The theories in another site's file of declarations. It throws if the file is not one. */
export function readDeclarationFile(source: string, site: string): LinkedTheory[] {
  const file = checked(source);
  const digest = createHash('sha1').update(site).update(source).digest('base64');
  const originOf = (name: string, session?: string): Origin => ({
    key: `${site} ${session}.${name}`,
    name,
    session,
  });
  const origins = new Map(file.theories.map(({ name, session }) => [name, originOf(name, session)]));
  const declarations = file.declarations.map(({ kind, name, alias, command, theory, href }): Declaration => {
    const origin = origins.get(theory) ?? originOf(theory);
    return { kind, name, alias, command, origin, key: site + href, offset: 0, address: { site, page: href } };
  });

  function readEntry(stored: StoredEntry): NameEntry {
    const { kind, path, family, restriction, keywordKind, position } = stored;
    return {
      kind,
      restriction,
      keywordKind,
      position,
      qualifiers: path.slice(0, -1).map(readPart),
      base: path.at(-1) ?? '',
      family: isFamily(family) ? family : undefined,
      home: file.locales[stored.home ?? -1],
      locale: file.locales[stored.locale ?? -1],
      declaration: declarations[stored.declaration ?? -1],
    };
  }

  return file.theories.map(({ name, href, imports, entries, inclusions, hidings }) => {
    const names = emptyNames(
      origins.get(name) as Origin,
      imports.map((imported) => ({ name: imported, key: undefined })),
    );
    if (href !== undefined) names.declaration.address = { site, page: href };
    return { names: { ...names, entries: entries.map(readEntry), inclusions, hidings }, digest };
  });
}
