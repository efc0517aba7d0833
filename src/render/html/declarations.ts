import type { Address } from '../../base/tree/nodes.js';
import { anchor, type Content, element } from './hast.js';
import { highlighted } from './highlights.js';
import type { Handlers, Renderer } from './renderer.js';

/** Leads from an entry to the code that declares its tool. The style sheet draws its sign. */
export function declarationLink(address: Address, html: Renderer): Content {
  const { showDeclaration } = html.context.words;
  return html.link(
    html.href(address),
    { className: ['to-declaration'], ariaLabel: showDeclaration, title: showDeclaration },
    () => [],
  );
}

export const DECLARATION_HANDLERS = {
  declaringCommand: ({ children }, html) => html.code(children),

  declaredName({ ids = [], declarations, children }, html) {
    const [id, ...others] = html.isCopy ? [] : ids;
    if (id === undefined) return html.all(children);
    // A name that only Isabelle's HTML tells of is anchored at a keyword, which is no link to it.
    if (declarations[0]?.isGenerated) return [...ids.flatMap(anchor), ...html.all(children)];
    return [...others.flatMap(anchor), html.link(`#${id}`, { id }, () => html.all(children))];
  },

  nameUse({ address, look, isPreviewOnly, children }, html) {
    if (!address || html.isInLink) return look ? highlighted(look, html.all(children)) : html.all(children);
    if (isPreviewOnly)
      return element(
        'span',
        { dataPreview: html.href(address), className: look && [look] },
        html.all(children),
      );
    const properties = { href: html.href(address), className: look && [look] };
    return element(
      'a',
      properties,
      html.withoutLinks(() => html.all(children)),
    );
  },
} satisfies Partial<Handlers>;
