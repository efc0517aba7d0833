import type { Typesetter } from '../typesetter.js';
import { openFloat } from './floats.js';

/** What a class builds its own kinds of floats and theorems from. */
export function structure(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('@float @dblfloat', () => {
    const kind = tex.stringArgument();
    tex.optional();
    openFloat(doc, kind);
  });
  tex.macros({
    'end@float': '\\par',
    'end@dblfloat': '\\par',
    '@thmcounter': '\\noexpand\\arabic{#1}',
    '@thmcountersep': '.',
    '@endtheorem': '\\endtrivlist',
  });
  tex.lock('@float @dblfloat end@float end@dblfloat');
}
