import { isToolKind } from '../base/tree/declaration.js';
import type { Address, Declaration, Entity } from '../base/tree/nodes.js';
import type { Collected } from './collected.js';
import type { CodeNames } from './declarations.js';
import type { Named, Targets } from './targets.js';
import type { CodeTool } from './tools.js';

/** An entry that another manual or site has for an entity. */
export interface OtherEntry extends Named {
  address: Address;
  /** That of the declaration which it documents, where that is known. */
  declarationKey?: string | undefined;
  /** How well it documents the name. A linked site does not say. */
  standing?: number;
}

/** What a manual is told of the rest of the site. */
export interface Outside {
  entries: Targets<OtherEntry>;
  /** Where other manuals show the declarations that this one uses, by their keys. */
  declarations: ReadonlyMap<string, Address>;
}

/** What a manual knows of its own code. */
export interface OwnCode extends CodeNames {
  tools: Targets<CodeTool>;
  /** Where each theory that it shows begins, by the theory's key. */
  theories: Map<string, Address>;
}

/** Isabelle's HTML has anchors for tools only where a theory's own command declares them. */
const THEORY_LEVEL = new Set(['method', 'method_setup', 'attribute_setup', 'named_theorems']);

/** Isabelle's anchors are the long name and the kind, as in `List.rev_map|fact`. */
function publishedAddress({ kind, name, origin, command }: Declaration): Address | undefined {
  if (!origin.published || kind === 'file' || (isToolKind(kind) && !THEORY_LEVEL.has(command)))
    return undefined;
  const long = isToolKind(kind) ? `${origin.name}.${name}` : name;
  return {
    site: origin.published,
    page: kind === 'theory' ? '' : `#${encodeURIComponent(`${long}|${kind}`)}`,
  };
}

/** The keys under which a declaration may be shown. A command's keyword stands in for its code where that is hidden. */
export function keysOf({ key, sameAs }: Declaration): string[] {
  return sameAs === undefined ? [key] : [key, sameAs];
}

export function ownAddress(key: string, { declarations, theories }: OwnCode): Address | undefined {
  return declarations.get(key)?.address ?? theories.get(key);
}

/** Every declaration that the manual's code or prose names. */
export function usedDeclarations({ mentions }: Collected, { uses }: CodeNames): Set<Declaration> {
  const used = new Set<Declaration>();
  for (const { node } of uses) used.add(node.declaration);
  for (const { entity } of mentions) if (entity.declaration) used.add(entity.declaration);
  return used;
}

/** Points each name at its declaration: in this manual, in another, in a linked site, or in Isabelle's own HTML. */
export function resolveCodeLinks(collected: Collected, code: OwnCode, outside: Outside): void {
  const addresses = new Map<Declaration | undefined, Address | undefined>();
  for (const declaration of usedDeclarations(collected, code)) {
    const [shown] = keysOf(declaration).flatMap(
      (key) => ownAddress(key, code) ?? outside.declarations.get(key) ?? [],
    );
    addresses.set(declaration, shown ?? declaration.address ?? publishedAddress(declaration));
  }
  for (const { node } of code.uses) node.address = addresses.get(node.declaration);

  /** An entry for the tool is better than its code, unless the entry is about another tool of that name. */
  function addressOfTool({ kind, logic, name, declaration, inCode }: Entity): Address | undefined {
    const entry = outside.entries.find(kind, logic, name);
    const declared = addresses.get(declaration);
    if (declaration && declared)
      return keysOf(declaration).includes(entry?.declarationKey ?? '') ? entry?.address : declared;
    // Prose may name a tool before its code. In code, a name that is not declared by then means another.
    const [own, other] = inCode || declaration ? [] : code.tools.named(kind, name);
    return entry?.address ?? (other ? undefined : own?.address);
  }

  for (const { entity } of collected.mentions)
    if (isToolKind(entity.kind)) entity.address ??= addressOfTool(entity);
  for (const entry of collected.targets.all)
    if (entry.declaration)
      entry.declaredAt = ownAddress(entry.declaration.key, code) ?? addresses.get(entry.declaration);
}
