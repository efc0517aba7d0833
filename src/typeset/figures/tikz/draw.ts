import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { vendorFile } from '../../../base/package-files.js';
import { messageOf } from '../../../base/source/diagnostics.js';
import { noteUnrepeatable } from '../../../base/source/inputs.js';
import { limits } from '../../../base/source/limits.js';
import type { Sketch } from '../../../base/tree/nodes.js';
import { cached } from '../cache.js';
import type { FigureSettings } from '../settings.js';
import { adopt } from './adopt.js';
import { type Outcome, TexEngine } from './engine.js';
import { markupOf } from './markup.js';
import { Outlines } from './outlines.js';

/** Each holds the whole of TeX's memory. */
const MOST_ENGINES = 4;

/** TeX has run out of time or memory, which it may not do another time. */
function asMishap(error: unknown): Outcome {
  noteUnrepeatable();
  return { error: messageOf(error) };
}

/** Runs the programs that the cache lacks, side by side where there are cores to spare. */
async function runAll(
  programs: ReadonlySet<string>,
  { cache, onStep }: FigureSettings,
): Promise<Map<string, Outcome>> {
  const { version } = createRequire(import.meta.url)(vendorFile('node-tikzjax/package.json')) as {
    version: string;
  };
  const outcomes = new Map<string, Outcome>();
  const waiting = programs.values();
  async function work(): Promise<void> {
    const engine = new TexEngine();
    const run = async (program: string): Promise<Outcome> => {
      const outcome = await cached(cache, ['tex', version, program], () =>
        engine.run(program, limits.pictureSeconds),
      );
      // A document loads its libraries for all its pictures, so this one may do without one that is missing.
      const missing = 'error' in outcome && /did not find the (\w+) library '([^']+)'/.exec(outcome.error);
      const without = missing ? program.replace(`\\use${missing[1]}library{${missing[2]}}`, '') : program;
      return without === program ? outcome : run(without);
    };
    for (const program of waiting) {
      onStep?.(`drawing picture ${outcomes.size + 1} of ${programs.size}`);
      outcomes.set(program, await run(program).catch(asMishap));
    }
    await engine.stop();
  }
  await Promise.all(
    Array.from({ length: Math.max(1, Math.min(MOST_ENGINES, availableParallelism() - 1)) }, work),
  );
  return outcomes;
}

/** Draws the sketches that have a plan for TeX. One that fails keeps its plan, and so shows its source. */
export async function drawWithTex(sketches: readonly Sketch[], settings: FigureSettings): Promise<void> {
  const { diagnostics } = settings;
  const outcomes = await runAll(
    new Set(sketches.flatMap(({ plan }) => (plan?.kind === 'tex' ? plan.program : []))),
    settings,
  );
  const outlines = new Outlines();
  for (const [index, sketch] of sketches.entries()) {
    const outcome = sketch.plan?.kind === 'tex' && outcomes.get(sketch.plan.program);
    if (!outcome) continue;
    try {
      if ('error' in outcome) throw new Error(outcome.error);
      const { markup, ...box } = markupOf(Buffer.from(outcome.dvi, 'base64'), outlines);
      adopt(sketch, markup, `drawing.${index}.`);
      Object.assign(sketch, box, { plan: undefined });
    } catch (error) {
      const hint = 'Its source is shown. An SVG or PDF of it can be included instead';
      diagnostics.warn(
        'unsupported-picture',
        `Cannot draw this picture: ${messageOf(error)}`,
        sketch.at,
        hint,
      );
      sketch.children = [];
    }
  }
}
