import { expect, test } from 'vitest';
import { latex } from '../../support/build.js';

/** A test for each `[name, source, text]`: the document prints that text and has no fault. `@` is a letter. */
export function prints(cases, options = {}) {
  test.each(cases)('%s', async (_, source, expected) => {
    const preamble = `\\makeatletter${options.preamble ?? ''}`;
    const { text, diagnostics } = await latex(source, { ...options, preamble });
    expect(diagnostics).toEqual([]);
    expect(text).toBe(expected);
  });
}

/** A test for each `[name, source, codes, text]`: the document has those faults and keeps that text. */
export function reports(cases) {
  test.each(cases)('%s', async (_, source, expectedCodes, expected) => {
    const { text, codes } = await latex(source);
    expect(codes).toEqual(expectedCodes);
    expect(text).toBe(expected);
  });
}
