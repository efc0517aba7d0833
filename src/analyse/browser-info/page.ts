import { createRequire } from 'node:module';
import type { Symbols } from '../../read/isabelle/symbols.js';

/** A stretch of a theory's text, as offsets into `PublishedPage.text`. */
interface Stretch {
  start: number;
  end: number;
}

/** What Isabelle's HTML for one theory says. */
export interface PublishedPage {
  /** The theory as it was then, with symbols as `\<name>`. */
  text: string;
  /** Where each anchor is, such as `List.rev|const` or `offset_120..125`. */
  anchors: Map<string, Stretch>;
  links: (Stretch & { href: string })[];
  variables: (Stretch & { isBound: boolean })[];
  /** Where the keyword of each command starts. */
  commands: number[];
}

const VARIABLE = /\b(free|bound|skolem)\b/;

/** Reads a page that `isabelle build -P` wrote. */
export function readPublishedPage(html: string, symbols: Symbols): PublishedPage {
  const page: PublishedPage = { text: '', anchors: new Map(), links: [], variables: [], commands: [] };
  /** What to do at the end of each open element. Outside the `pre` there is none. */
  const open: (() => void)[] = [];

  function begin({ id, href, class: classes = '' }: Record<string, string>): () => void {
    const start = page.text.length;
    if (classes === 'command') page.commands.push(start);
    return () => {
      const end = page.text.length;
      if (id) page.anchors.set(id, { start, end });
      if (href) page.links.push({ start, end, href });
      const variable = VARIABLE.exec(classes)?.[1];
      if (variable) page.variables.push({ start, end, isBound: variable === 'bound' });
    };
  }

  // Few builds need it, so it is loaded only here.
  const { Parser } = createRequire(import.meta.url)('htmlparser2') as typeof import('htmlparser2');
  const parser = new Parser({
    onopentag(name, attributes) {
      if (open.length > 0 || name === 'pre') open.push(begin(attributes));
    },
    onclosetag: () => open.pop()?.(),
    ontext(text) {
      if (open.length > 0) page.text += symbols.encodeText(text.replaceAll('\r', ''));
    },
  });
  parser.end(html);
  return page;
}
