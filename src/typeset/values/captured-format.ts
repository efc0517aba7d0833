import type { Printed } from '../../base/tree/value.js';

export const CAPTURE_VERSION = 1;

/** A stretch of formal text, with the values of the antiquotations that stand right after it. */
export interface Stretch {
  commands: number;
  digest: string;
  values: Map<string, Printed>;
}

export interface CapturedTheory {
  /** Of all its formal text, for the theories that import it. */
  digest: string;
  stretches: Stretch[];
}

export type Captured = Map<string, CapturedTheory>;

const FORMS: readonly Printed['form'][] = ['inline', 'display', 'typewriter', 'listing', 'latex'];

export function formatCaptured(captured: Captured): string {
  const value = ({ form, text }: Printed): unknown =>
    form === 'inline' && !text.includes('\n') ? text : { [form]: text.split('\n') };
  const theories = Array.from(captured, ([name, { digest, stretches }]) => [
    name,
    {
      digest,
      stretches: stretches.map(({ commands, digest, values }) => ({
        after: `${commands} ${digest}`,
        values: Object.fromEntries(
          [...values].sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, each]) => [key, value(each)]),
        ),
      })),
    },
  ]);
  return `${JSON.stringify({ version: CAPTURE_VERSION, theories: Object.fromEntries(theories) }, null, 1)}\n`;
}

function record(data: unknown, what: string): Record<string, unknown> {
  if (typeof data !== 'object' || data === null || Array.isArray(data))
    throw new SyntaxError(`${what} is not an object`);
  return data as Record<string, unknown>;
}

function parseValue(data: unknown, key: string): Printed {
  if (typeof data === 'string') return { form: 'inline', text: data };
  const forms = record(data, `the value of ${key}`);
  const form = FORMS.find((each) => each in forms);
  const lines = form && forms[form];
  if (!form || !Array.isArray(lines) || lines.some((line) => typeof line !== 'string'))
    throw new SyntaxError(`the value of ${key} has no lines of text`);
  return { form, text: lines.join('\n') };
}

function parseStretch(data: unknown): Stretch {
  const { after, values } = record(data, 'a stretch');
  const [, commands, digest] = /^(\d+) (\w+)$/.exec(String(after)) ?? [];
  if (!digest) throw new SyntaxError('"after" is not a number and a digest');
  const entries = Object.entries(record(values, '"values"'));
  return {
    commands: Number(commands),
    digest,
    values: new Map(entries.map(([key, value]) => [key, parseValue(value, key)])),
  };
}

/** The values, or the version of a file that is too new. Throws a `SyntaxError` for anything else. */
export function parseCaptured(text: string): Captured | number {
  const { version, theories } = record(JSON.parse(text), 'the file');
  if (typeof version === 'number' && version > CAPTURE_VERSION) return version;
  if (version !== CAPTURE_VERSION) throw new SyntaxError('it has no valid "version"');
  return new Map(
    Object.entries(record(theories, '"theories"')).map(([name, theory]) => {
      const { digest, stretches } = record(theory, name);
      if (typeof digest !== 'string' || !Array.isArray(stretches))
        throw new SyntaxError(`${name} lacks its "digest" or "stretches"`);
      return [name, { digest, stretches: stretches.map(parseStretch) }];
    }),
  );
}
