import type { Division, DivisionRole } from '../../../base/tree/nodes.js';
import { isBlank } from '../../../base/tree/walk.js';
import { bodyOf, constantMacro, type Macro } from '../../../read/tex/meaning.js';
import { control, isControl, splitTokens, type Token } from '../../../read/tex/tokens.js';
import { defineToday } from '../today.js';
import type { Typesetter } from '../typesetter.js';
import { openDivision } from './displays.js';
import { adaptedDefinitions } from './redefinitions.js';

/** How a class's title differs from that of `article`. */
export interface TitleStyle {
  /** Gives tokens to run before the title is set, such as those that put the authors together. */
  prepare: () => readonly Token[];
  /** Gives tokens to run after it. */
  finish: () => readonly Token[];
  /** The abstract is written before `\maketitle`, and printed after the title. */
  precedesAbstract: boolean;
  /** Several institutes are numbered, for the marks of `\inst`. */
  numbersInstitutes: boolean;
}

export const titleStyle = (): TitleStyle => ({
  prepare: () => [],
  finish: () => [],
  precedesAbstract: false,
  numbersInstitutes: false,
});

/** The standard classes number the notes of a title that has a page of its own. */
export function standardTitle({ tex }: Typesetter, hasOwnPage: boolean): void {
  if (hasOwnPage) tex.macros({ 'thanks@mark': '\\arabic{footnote}' });
}

/** What `\title`, `\author` or the like has stored. */
export function fieldOf({ tex }: Typesetter, field: string): Token[] {
  return bodyOf(tex.meaning(`@${field}`)) ?? [];
}

/** The parts that `\and` separates in the field of this name. */
export function partsOf(doc: Typesetter, field: string): Token[][] {
  return splitTokens(fieldOf(doc, field), (token) => isControl(token, 'and'));
}

function setTitlePage(doc: Typesetter): void {
  const { tex, out } = doc;
  const style = doc.state(titleStyle);
  const page: Division = { type: 'division', role: 'titlePage', children: [] };
  const add = (role: DivisionRole, tokens: readonly Token[]): void => {
    const part = doc.fill<Division>({ type: 'division', role, children: [] }, 'blocks', tokens);
    if (!isBlank(part.children)) page.children.push(part);
  };
  const addField = (role: DivisionRole, field: string): void => add(role, fieldOf(doc, field));
  addField('author', 'titlehead');
  addField('author', 'subject');
  addField('title', 'title');
  addField('subtitle', 'subtitle');
  for (const person of partsOf(doc, 'author')) add('author', person);
  for (const [index, institute] of partsOf(doc, 'institute').entries()) {
    const isNumbered = style.numbersInstitutes && partsOf(doc, 'institute').length > 1;
    add('author', [
      ...tex.tokens(isNumbered ? `\\textsuperscript{${index + 1}}\\,\\ignorespaces` : ''),
      ...institute,
    ]);
  }
  addField('date', 'date');
  addField('author', 'publishers');
  out.block(page);

  const { children } = out.container;
  const abstract = children.findIndex((node) => node.type === 'division' && node.role === 'abstract');
  if (style.precedesAbstract && abstract >= 0) children.splice(abstract, 0, ...children.splice(-1));
}

/** An author's own `\maketitle` is obeyed, with the roles that the page and its title have for the site. */
function allowOwnTitle(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('@own@title@page', () => doc.withArgument(() => openDivision(doc, 'titlePage')));
  tex.command('@own@title', () => {
    if (doc.out.mode !== 'blocks') tex.input.back(control('@title'));
    else
      doc.out.block(
        doc.fill<Division>({ type: 'division', role: 'title', children: [] }, 'blocks', [control('@title')]),
      );
  });

  const adapt = (macro: Macro): Macro => {
    const isPrinted = (index: number): boolean => {
      const before = macro.body[index - 1];
      return typeof before !== 'object' || !/^(ifx|let|[gex]?def)$/.test(before.text);
    };
    const body = macro.body.map((item, index) =>
      typeof item === 'object' && isControl(item, '@title') && isPrinted(index)
        ? control('@own@title')
        : item,
    );
    // One that prints no title itself only adds to the usual page, or takes its place with other text.
    if (body.every((item, index) => item === macro.body[index])) return macro;
    return { ...macro, body: [...tex.tokens('\\@own@title@page{'), ...body, ...tex.tokens('}')] };
  };
  for (const name of ['maketitle', '@maketitle']) doc.state(adaptedDefinitions).set(name, adapt);
}

/** The title page and the abstract. */
export function title(doc: Typesetter): void {
  const { tex } = doc;
  const style = doc.state(titleStyle);

  for (const name of ['title', 'subtitle', 'author', 'institute', 'date']) {
    tex.define(`@${name}`, constantMacro(name === 'date' ? [control('today')] : []));
    tex.command(name, () => {
      tex.optional();
      tex.assign(`@${name}`, constantMacro(tex.argument()), true);
    });
  }

  tex.command('@maketitle', () => setTitlePage(doc));
  tex.command('maketitle', () =>
    tex.input.push([
      ...tex.tokens('\\begingroup\\let\\thefootnote\\thanks@mark'),
      ...style.prepare(),
      ...tex.tokens('\\@maketitle\\endgroup\\title@footnotes'),
      ...style.finish(),
    ]),
  );
  allowOwnTitle(doc);

  doc.environment('abstract', () => {
    openDivision(doc, 'abstract');
    tex.input.push(tex.tokens('\\abstract@head'));
  });
  doc.keptEnvironments.add('abstract#0');

  defineToday(doc);
  tex.macros({
    and: ', ',
    '@thanks': '',
    // The title's notes take no numbers from those of the text.
    'title@footnotes': '\\setcounter{footnote}{0}',
    'abstract@head': '{\\bfseries\\abstractname}\\par',
    abstractname: 'Abstract',
    thanks: '\\footnote{#1}',
    'thanks@mark': '\\fnsymbol{footnote}',
  });
}
