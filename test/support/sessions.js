/** The files of a folder of sessions, each with one theory of this body. */
export function sessions(bodies) {
  const entries = Object.entries(bodies);
  return {
    ROOT: entries
      .map(([name], index) => `session "${name}" in s${index} = HOL + theories T${index}`)
      .join('\n'),
    ...Object.fromEntries(
      entries.map(([, body], index) => [
        `s${index}/T${index}.thy`,
        `theory T${index} imports Main begin\n${body}\nend\n`,
      ]),
    ),
  };
}
