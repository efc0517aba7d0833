export interface Flag {
  /** The name of its value in the help. A flag without one is a switch. */
  value?: string;
  short?: string;
  multiple?: boolean;
  help: string;
}

export const FLAGS = {
  output: { value: 'DIR', short: 'o', help: 'Where to write the site (_site)' },
  config: { value: 'FILE', help: 'The configuration (isadoc.config.mjs, if it is here)' },
  session: { value: 'NAME', multiple: true, help: 'Only this session' },
  release: { value: 'NAME=PATH', multiple: true, help: 'A release and its sources, newest first' },
  exclude: { value: 'PATH', multiple: true, help: 'A file or folder to leave out; it may have * and **' },
  markdown: { value: 'WHICH', help: 'Beside a root.tex, take all Markdown files or only the named' },
  comments: { help: 'Show the comments in (* … *)' },
  title: { value: 'TEXT', help: 'The title of the site, and of its manual if it has only one' },
  variant: { value: 'NAME', help: "One of the session's document_variants (the first)" },
  tags: { value: 'LIST', help: 'Tags to keep, fold or drop, such as +ML,/proof,-theory' },
  macros: { value: 'FILE', multiple: true, help: 'LaTeX macros to read with every manual' },
  allow: { value: 'DIR', multiple: true, help: 'A further folder that documents may read from' },
  'isabelle-output': { value: 'DIR', help: "Isabelle's LaTeX, for the exact text of theorems and goals" },
  library: {
    value: 'DIR[=URL]',
    multiple: true,
    help: "Imported theories, and the address of Isabelle's HTML for them",
  },
  'browser-info': { value: 'DIR', help: "Isabelle's HTML for the theories, for exact links" },
  link: {
    value: 'FILE=URL',
    multiple: true,
    help: 'Link into another site, by its xref.json and its address',
  },
  split: { value: 'LEVEL', help: 'A page for each chapter (the default) or section' },
  'base-url': { value: 'URL', help: "The site's public address, for canonical links and a sitemap" },
  'source-url': { value: 'URL', help: 'Where the sources can be browsed, for a link from each page' },
  cache: {
    value: 'DIR',
    help: "Where manuals and figures are kept for later builds (the user's cache folder)",
  },
  'no-cache': { help: 'Make everything anew, and keep nothing' },
  report: { value: 'FILE', help: 'Also write the diagnostics there, as JSON' },
  format: { value: 'NAME', help: 'Print diagnostics as text (the default), json or github' },
  strict: { help: 'End with status 1 on warnings too' },
  undocumented: { help: 'List the declared commands, methods and attributes that have no entry' },
  host: { value: 'HOST', help: 'The address to listen on (127.0.0.1)' },
  port: { value: 'N', help: 'The port to listen on (8080, or the next that is free)' },
  github: { help: 'Also write a workflow that publishes to GitHub Pages' },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export interface Subcommand {
  operands: string;
  summary: string;
  flags: readonly FlagName[];
}

const READING: readonly FlagName[] = [
  'config',
  'session',
  'release',
  'exclude',
  'markdown',
  'comments',
  'variant',
  'tags',
  'macros',
  'allow',
  'isabelle-output',
  'library',
  'browser-info',
  'link',
  'cache',
  'no-cache',
];
const SITE: readonly FlagName[] = [...READING, 'title', 'split', 'base-url', 'source-url'];

export const COMMANDS = {
  init: {
    operands: '[DIR]',
    summary: 'Start a manual, or add a configuration to an Isabelle project',
    flags: ['github'],
  },
  build: {
    operands: '[PATH...]',
    summary: 'Write the site',
    flags: ['output', ...SITE, 'report', 'format', 'strict'],
  },
  serve: {
    operands: '[PATH...]',
    summary: 'Preview the site, and reload it when a source changes',
    flags: [...SITE, 'host', 'port'],
  },
  check: {
    operands: '[PATH...]',
    summary: 'Report faults in the documents, and write no site',
    flags: [...READING, 'report', 'format', 'strict', 'undocumented'],
  },
  capture: {
    operands: '[PATH...]',
    summary: "Save the values in Isabelle's output beside the session",
    flags: ['config', 'session', 'allow', 'isabelle-output', 'library', 'strict'],
  },
} as const satisfies Record<string, Subcommand>;

export type CommandName = keyof typeof COMMANDS;

const PATHS = `A PATH is a folder with a ROOT or ROOTS, a session's folder, a main .tex file, a theory, or a folder of
theories and Markdown pages. Without one, the sources are those of the configuration.`;

const row = (left: string, right: string, width: number): string => `  ${left.padEnd(width)}${right}`;

export function help(name?: CommandName): string {
  if (!name) {
    const commands = Object.entries(COMMANDS).map(([command, { summary }]) => row(command, summary, 10));
    const usage =
      'Usage: isadoc COMMAND [PATH...] [options]\n\nTurns Isabelle theory documents into a static site.';
    return [
      usage,
      commands.join('\n'),
      PATHS,
      'isadoc COMMAND --help lists the options, and isadoc --version prints the version.',
    ].join('\n\n');
  }
  const { operands, summary, flags } = COMMANDS[name];
  const options = flags.map((flag) => {
    const { short, value = '', multiple, help: meaning }: Flag = FLAGS[flag];
    return row(
      `${short ? `-${short}, ` : ''}--${flag} ${value}`,
      meaning + (multiple ? '; may be repeated' : ''),
      24,
    );
  });
  return [
    `Usage: isadoc ${name} ${operands} [options]`,
    `${summary}.`,
    options.join('\n'),
    ...(name === 'init' ? [] : [PATHS]),
  ].join('\n\n');
}
