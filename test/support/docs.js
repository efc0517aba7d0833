import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from './cli.js';

/** The fenced blocks of a page of the docs that are in this language. */
export function samples(page, language) {
  const blocks = readFileSync(join(PROJECT, page), 'utf8').matchAll(/^(`{3,})(\w+)\n([\s\S]*?)^\1$/gm);
  return [...blocks].filter((block) => block[2] === language).map((block) => block[3]);
}
