import { withCapital } from '../../../base/source/capital.js';
import { braced, control, type Token, trimTokens } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

/** Names as a sentence lists them. */
export function namesJoined(doc: Typesetter, names: readonly Token[][]): Token[] {
  const separator = (index: number): string => {
    if (index === 0) return '';
    if (index < names.length - 1) return '\\unskip, ';
    return `\\unskip${names.length > 2 ? ', and' : '\\ and'} `;
  };
  return names.flatMap((name, index) => [...doc.tex.tokens(separator(index)), ...trimTokens(name)]);
}

/** Tokens that make the macro of this name give the content, until the group ends. */
export function defining(name: string, content: readonly Token[]): Token[] {
  return [control('def'), control(name), ...braced(content)];
}

/** `\newtheorem` for each of the space-separated names, which are their own titles. */
export function theoremsNamed(names: string, shared?: string, within?: string): string {
  const declare = (name: string): string =>
    `\\newtheorem{${name}}${shared ? `[${shared}]` : ''}{${withCapital(name)}}${within ? `[${within}]` : ''}`;
  return `${names.split(' ').map(declare).join('')}\\relax`;
}

/** For classes that print no date unless one is given. */
export function withoutDate({ tex }: Typesetter): void {
  tex.macros({ '@date': '' });
}

/** For classes that print no date at all. */
export function neverDated(doc: Typesetter): void {
  withoutDate(doc);
  doc.tex.macros({ 'date#1': '' });
}

/** For classes that print `Abstract.` at the start of its first line. */
export function runInAbstract({ tex }: Typesetter, mark: string): void {
  tex.macros({ 'abstract@head': `{\\bfseries\\abstractname${mark}}\\ignorespaces` });
}
