/** Gives whole numbers below its argument, the same ones for the same seed. */
export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % below;
  };
}

const SLIPS = [
  ...'{}[]()$&#_^~%@"`\'\\|*+?:;,=<>‹›⇩▪―\n\t\0\ufffc\ue000😀',
  ...String.raw`\<open> \<close> (* *) {* *} (*<*) (*>*) @{ \\ \par \end \begin \item \fi \else \def $$ -1 0 99999999999
    begin end constructor __proto__ toString --- ~~~ \<^bsub> \<^latex>`.split(/\s+/),
  '\n\n',
];

/** The text after a few edits of the kinds that a slip of the hand or a bad merge makes. */
export function mutate(text, random) {
  let pieces = text.match(/\\<\^?\w+>|\\?\w+|[\s\S]/gu);
  for (let edits = 1 + random(6); edits > 0 && pieces.length > 0; edits--) {
    const [here, there, length] = [
      random(pieces.length),
      random(pieces.length),
      1 + random(random(4) ? 3 : 40),
    ];
    const slip = SLIPS[random(SLIPS.length)];
    const changes = [
      [here, length],
      [here, 0, slip],
      [here, 1, slip],
      [here, 1, pieces[there]],
      [here, 0, ...pieces.slice(there, there + length)],
      [
        here,
        0,
        pieces
          .slice(here, here + length)
          .join('')
          .slice(0, 200)
          .repeat(random(8) ? 2 : 300),
      ],
    ];
    pieces = random(40) ? pieces.toSpliced(...changes[random(changes.length)]) : pieces.slice(0, here);
  }
  return pieces.join('');
}
