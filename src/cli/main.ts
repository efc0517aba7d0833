#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { build } from './build.js';
import { capture } from './capture.js';

const USAGE = `usage: isadoc build PATH... [-o DIR] [--session NAME] [--isabelle-output DIR] [--library DIR] [--report FILE] [--strict]
       isadoc capture PATH... --isabelle-output DIR [--session NAME] [--strict]`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    output: { type: 'string', short: 'o', default: '_site' },
    session: { type: 'string', multiple: true },
    variant: { type: 'string' },
    tags: { type: 'string' },
    macros: { type: 'string', multiple: true },
    allow: { type: 'string', multiple: true },
    'isabelle-output': { type: 'string' },
    library: { type: 'string', multiple: true },
    cache: { type: 'string' },
    'base-url': { type: 'string' },
    'source-url': { type: 'string' },
    split: { type: 'string' },
    report: { type: 'string' },
    strict: { type: 'boolean', default: false },
  },
});
const [command, ...sources] = positionals;
if (command === 'build' && sources.length > 0) {
  const split = values.split === 'section' ? 'section' : 'chapter';
  process.exitCode = await build({
    ...values,
    report: values.report,
    isabelleOutput: values['isabelle-output'],
    baseUrl: values['base-url'],
    sourceUrl: values['source-url'],
    sources,
    split,
    sessions: values.session,
  });
} else if (command === 'capture' && sources.length > 0 && values['isabelle-output']) {
  process.exitCode = capture({
    sources,
    allow: values.allow,
    library: values.library,
    strict: values.strict,
    sessions: values.session,
    isabelleOutput: values['isabelle-output'],
  });
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
