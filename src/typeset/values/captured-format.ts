import type { Printed, PrintedMark } from '../../base/tree/value.js';

/** `docs/values.md` describes both. */
export type FormatVersion = 1 | 2;
export const CAPTURE_VERSION = 2 satisfies FormatVersion;

/** A stretch of formal text, with the values of the antiquotations that stand right after it. */
export interface Stretch {
  /** In the units that the format counts. */
  length: number;
  digest: string;
  values: Map<string, Printed>;
}

export interface CapturedTheory {
  /** Of all its formal text, for the theories that import it. */
  digest: string;
  /** The digests of the files that it loads, by the names that it gives them. */
  files: Map<string, string>;
  /** The digest of the file of Isabelle's output that its values are from. */
  output?: string | undefined;
  stretches: Stretch[];
}

export interface Captured {
  version: FormatVersion;
  theories: Map<string, CapturedTheory>;
}

const FORMS: readonly Printed['form'][] = ['inline', 'display', 'typewriter', 'listing', 'latex'];

/** In the order of its keys, so that a file changes only where its content does. */
function sortedObject<T>(
  map: ReadonlyMap<string, T>,
  format: (value: T) => unknown,
): Record<string, unknown> {
  const entries = [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, value]) => [key, format(value)]));
}

function formatValue({ form, text, marks }: Printed): unknown {
  if (form === 'inline' && !text.includes('\n') && !marks) return text;
  return {
    [form]: text.split('\n'),
    marks: marks?.map(({ macro, start, end }) => `${macro} ${start}-${end}`).join(', '),
  };
}

function formatTheory({ digest, files, output, stretches }: CapturedTheory): unknown {
  const formatted = stretches.map((stretch) => ({
    after: `${stretch.length} ${stretch.digest}`,
    values: sortedObject(stretch.values, formatValue),
  }));
  return {
    digest,
    files: files.size > 0 ? sortedObject(files, String) : undefined,
    output,
    stretches: formatted.length > 0 ? formatted : undefined,
  };
}

export function formatCaptured(theories: Captured['theories']): string {
  return `${JSON.stringify({ version: CAPTURE_VERSION, theories: sortedObject(theories, formatTheory) }, null, 1)}\n`;
}

function record(data: unknown, what: string): Record<string, unknown> {
  if (typeof data !== 'object' || data === null || Array.isArray(data))
    throw new SyntaxError(`${what} is not an object`);
  return data as Record<string, unknown>;
}

function parseMarks(data: unknown, text: string, key: string): PrintedMark[] {
  let done = 0;
  return String(data)
    .split(', ')
    .map((written) => {
      const [macro = '', ...offsets] = written.split(/[ -]/);
      const [start = Number.NaN, end = Number.NaN] = offsets.map(Number);
      if (!(done <= start && start <= end && end <= text.length))
        throw new SyntaxError(`the marks of ${key} do not fit its text`);
      done = end;
      return { macro, start, end };
    });
}

function parseValue(data: unknown, key: string): Printed {
  if (typeof data === 'string') return { form: 'inline', text: data };
  const forms = record(data, `the value of ${key}`);
  const form = FORMS.find((each) => each in forms);
  const lines = form && forms[form];
  if (!form || !Array.isArray(lines) || lines.some((line) => typeof line !== 'string'))
    throw new SyntaxError(`the value of ${key} has no lines of text`);
  const text = lines.join('\n');
  return forms.marks === undefined
    ? { form, text }
    : { form, text, marks: parseMarks(forms.marks, text, key) };
}

function parseStretch(data: unknown): Stretch {
  const { after, values } = record(data, 'a stretch');
  const [, length, digest] = /^(\d+) (\w+)$/.exec(String(after)) ?? [];
  if (!digest) throw new SyntaxError('"after" is not a number and a digest');
  const entries = Object.entries(record(values, '"values"'));
  return {
    length: Number(length),
    digest,
    values: new Map(entries.map(([key, value]) => [key, parseValue(value, key)])),
  };
}

function parseTheory(data: unknown, name: string): CapturedTheory {
  const { digest, files = {}, output, stretches = [] } = record(data, name);
  if (typeof digest !== 'string' || !Array.isArray(stretches))
    throw new SyntaxError(`${name} lacks its "digest" or "stretches"`);
  return {
    digest,
    files: new Map(Object.entries(record(files, '"files"')).map(([file, each]) => [file, String(each)])),
    output: typeof output === 'string' ? output : undefined,
    stretches: stretches.map(parseStretch),
  };
}

/** The values, or the version of a file that is too new. Throws a `SyntaxError` for anything else. */
export function parseCaptured(text: string): Captured | number {
  const { version, theories } = record(JSON.parse(text), 'the file');
  if (typeof version === 'number' && version > CAPTURE_VERSION) return version;
  if (version !== 1 && version !== 2) throw new SyntaxError('it has no valid "version"');
  const entries = Object.entries(record(theories, '"theories"'));
  return { version, theories: new Map(entries.map(([name, theory]) => [name, parseTheory(theory, name)])) };
}
