import { expect } from 'vitest';
import { latex } from '../../../support/build.js';

/** Builds a body with packages, such as `[numbers]{natbib}`, and expects no diagnostic. */
export async function using(packages, body, { preamble = '', ...options } = {}) {
  const loading = packages && `\\usepackage${packages.includes('{') ? packages : `{${packages}}`}`;
  const built = await latex(body, { preamble: loading + preamble, ...options });
  expect(built.diagnostics.map(({ message }) => message)).toEqual([]);
  return built;
}

export const textUsing = async (...args) => (await using(...args)).text;

export const count = (html, pattern) => html.split(pattern).length - 1;
