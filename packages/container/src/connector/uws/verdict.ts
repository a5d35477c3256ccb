/** What a build can get wrong, each in words that follow "this build of uWebSockets.js". */
const FAULTS = {
  plain: 'does not answer a plain request',
  splitHead: 'refuses a request whose head arrives in two pieces',
  headerName: 'does not answer a request with "_" or "." in a header name',
  largeHead: 'does not answer a request with many or long headers',
  method: 'does not answer methods such as PROPFIND',
  body: 'misreads request bodies',
  lostWrite: 'loses writes to a full socket, which can cost a client that pipelines its connection',
  untried: 'crashed or hung when it was tried',
};

export type Fault = keyof typeof FAULTS;

/** What came of trying a copy: why it does not load, or its faults. */
export type Verdict = { unloadable: string } | { faults: Fault[] };

export function describeFaults(faults: readonly Fault[]): string {
  return faults.map((fault) => FAULTS[fault]).join('; ');
}

/** Null if `text` is no verdict. */
export function parseVerdict(text: string | null): Verdict | null {
  try {
    const { unloadable, faults } = JSON.parse(text ?? '') as { unloadable?: unknown; faults: Fault[] };
    if (typeof unloadable === 'string') return { unloadable };
    return faults.every((fault) => Object.hasOwn(FAULTS, fault)) ? { faults } : null;
  } catch {
    return null;
  }
}
