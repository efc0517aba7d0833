/** With much memory at hand, V8 lets a heap grow to four times what is in use before it collects again. */
const MODEST_GROWTH = '--heap-growing-percent=40';

/** By V8's major version, since flags come and go, and an unknown one prints an error. */
const FLAGS: Readonly<Record<string, readonly string[]>> = {
  // Node 20
  11: [
    // A build spreads its time over so much code that eager optimising takes longer than it saves.
    '--interrupt-budget=500000',
    // The tree is copied at each of the small steps by which the young generation would grow.
    '--semi-space-growth-factor=32',
    MODEST_GROWTH,
  ],
  // Node 22
  12: ['--invocation-count-for-turbofan=20000', MODEST_GROWTH],
  // Node 24
  13: [MODEST_GROWTH],
};

/** They hold for the whole process. Set before a thread is up, they would void the compiled code that Node starts it with. */
export async function tuneEngine(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of FLAGS[Number.parseInt(process.versions.v8, 10)] ?? []) setFlagsFromString(flag);
}
