/** What stands on a page of a DVI file. Lengths are in points, with y downwards. */
export type DviItem = { x: number; y: number } & (
  | { kind: 'character'; font: string; size: number; code: number }
  | { kind: 'rule'; width: number; height: number }
  | { kind: 'special'; text: string }
);

const POINT = 65536;

/** Reads the commands of all pages, as "TeX: The Program" describes them in part 31. `advance` is in em. */
export function* readDvi(dvi: Buffer, advance: (font: string, code: number) => number): Generator<DviItem> {
  let offset = 15 + dvi.readUInt8(14);
  const bytes = (count: number): Buffer => {
    offset += count;
    return dvi.subarray(offset - count, offset);
  };
  const unsigned = (size: number): number => bytes(size).readUIntBE(0, size);
  const length = (size: number): number => bytes(size).readIntBE(0, size) / POINT;
  const fonts = new Map<number, { font: string; size: number }>();
  let current = { font: '', size: 0 };
  /** The position, then the four amounts that moves can repeat. */
  let state = { x: 0, y: 0, amounts: [0, 0, 0, 0] };
  const stack: (typeof state)[] = [];

  function move(command: number): void {
    const isDown = command >= 157;
    const variant = command - (isDown ? 157 : 143);
    const [slot, size] = [(isDown ? 2 : 0) + (variant >= 9 ? 1 : 0), (variant - 4) % 5];
    if (variant >= 4 && size > 0) state.amounts = state.amounts.with(slot, length(size));
    state[isDown ? 'y' : 'x'] += variant < 4 ? length(variant + 1) : (state.amounts[slot] ?? 0);
  }

  for (let command = unsigned(1); command !== 248; command = unsigned(1)) {
    const { x, y } = state;
    if (command <= 128) {
      const code = command === 128 ? unsigned(1) : command;
      yield { kind: 'character', x, y, ...current, code };
      state.x += advance(current.font, code) * current.size;
    } else if (command === 132 || command === 137) {
      const [height, width] = [length(4), length(4)];
      if (width > 0 && height > 0) yield { kind: 'rule', x, y, width, height };
      if (command === 132) state.x += width;
    } else if (command === 139) {
      bytes(44);
      state = { x: 0, y: 0, amounts: [0, 0, 0, 0] };
    } else if (command === 141) stack.push({ ...state });
    else if (command === 142) state = stack.pop() ?? state;
    else if (command >= 143 && command <= 170) move(command);
    else if (command >= 171 && command <= 235)
      current = fonts.get(command === 235 ? unsigned(1) : command - 171) ?? current;
    else if (command >= 239 && command <= 242)
      yield { kind: 'special', x, y, text: bytes(unsigned(command - 238)).toString('latin1') };
    else if (command === 243) {
      const [number, , size] = [unsigned(1), bytes(4), length(4), bytes(4)];
      fonts.set(number, { size, font: bytes(unsigned(1) + unsigned(1)).toString('latin1') });
    }
  }
}
