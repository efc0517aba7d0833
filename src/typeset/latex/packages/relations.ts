import { braced, control } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

/** `\stackrel[below]{above}{symbol}` */
export function stackrel({ tex }: Typesetter): void {
  tex.command('stackrel stackbin', ({ text: command }) => {
    const [below, above, symbol] = [tex.optional(), tex.argument(), tex.argument()];
    const topped = [control('overset'), ...braced(above), ...braced(symbol)];
    const whole = below ? [control('underset'), ...braced(below), ...braced(topped)] : topped;
    tex.input.push([control(command === 'stackrel' ? 'mathrel' : 'mathbin'), ...braced(whole)]);
  });
}

/** The turnstiles that Unicode has, with what stands below and above them. Their names give the lines: single or double. */
export function turnstile({ tex }: Typesetter): void {
  for (const [name, symbol] of Object.entries({ ss: 'vdash', sd: 'vDash', ds: 'Vdash', dd: 'mathrel{⊫}' })) {
    tex.command(`${name}tstile`, () => {
      tex.optional();
      const [below, above] = [tex.argument(), tex.argument()];
      tex.input.push([...tex.tokens(`\\${symbol}_`), ...braced(below), ...tex.tokens('^'), ...braced(above)]);
    });
  }
}

export function harpoon({ tex }: Typesetter): void {
  for (const side of ['left', 'right'])
    tex.macros({ [`over${side}harp`]: `\\ensuremath{\\over${side}harpoon{#1}}` });
}
