import { kindName } from '../../base/words/words.js';
import type { ShownDeclaration } from '../../link/declarations.js';
import { numbered } from '../../link/targets.js';
import { type Content, classed, element, textNode } from './hast.js';
import type { Renderer } from './renderer.js';

/** A declaration's printed name, with each subscript lowered. */
export function withSubscripts(name: string): Content[] {
  const parts = name.split(/⇩(.)/u);
  return parts.map((part, index) =>
    index % 2 === 0 ? textNode(part) : element('sub', {}, [textNode(part)]),
  );
}

/** The top of a declaration's preview: its long name and kind, where it is from, and what is said of a tool. */
export function declarationHead(shown: ShownDeclaration, html: Renderer): Content[] {
  const { declaration, printedName, address, section, introduction } = shown;
  const { kind, origin, parameters, description } = declaration;
  const number = numbered(section)?.heading.number;
  const place = [origin.name, ...(number ? [`§${number}`] : [])].join(' · ');
  return [
    classed('div', 'preview-head', [
      element('a', { href: html.href(address) }, [element('code', {}, withSubscripts(printedName))]),
      textNode(' '),
      classed('span', 'badge', [textNode(kindName(kind, html.context.words))]),
      ...(parameters ? [textNode(' '), classed('code', 'signature', [textNode(parameters)])] : []),
      classed('span', 'places', [textNode(` ${place}`)]),
    ]),
    ...(description ? [element('p', {}, [textNode(description)])] : []),
    ...html.copy(introduction),
  ];
}

/** The statement or the definition, without its proof. A library has so many that links would double their weight. */
export function declarationCode({ command }: ShownDeclaration, html: Renderer): Content[] {
  if (!command) return [];
  return html.withoutLinks(() => html.copy([{ type: 'codeBlock', variant: 'theory', children: [command] }]));
}

/** The browser's script fills it when it is opened. `count` is that of the users in the declaration's own manual. */
export function usedByFold(count: number, hasOtherManuals: boolean, html: Renderer): Content[] {
  if (count === 0 && !hasOtherManuals) return [];
  const properties = {
    className: ['used-by'],
    dataCount: count,
    dataElsewhere: hasOtherManuals ? '' : undefined,
  };
  return [element('details', properties, [element('summary', {}, [textNode(html.context.words.usedBy)])])];
}
