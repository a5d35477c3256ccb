/** Why Redis has not done what it was asked. It keeps only words, as the client's errors hold passwords and sessions. */
export class Trouble extends Error {
  /** Redis has answered, with an error. */
  readonly isRefusal: boolean;

  constructor(reason: string, isRefusal = false) {
    super(reason.replace(/( script: |, with args beginning with|\. Please report this)[^]*/, '').replace(/\.$/, ''));
    this.isRefusal = isRefusal;
  }

  static of(error: unknown): Trouble {
    if (error instanceof Trouble) return error;
    const { name, message, code } = error as NodeJS.ErrnoException;
    // A Redis that is loading its data has not finished coming up.
    return new Trouble(message || String(code), name === 'ReplyError' && !message.startsWith('LOADING'));
  }

  /** Equal for troubles that one line of the log can stand for. */
  get kind(): string {
    return this.isRefusal ? (OF_THE_STORE.exec(this.message)?.[0] ?? this.message.split(' ', 1)[0]) : 'lost';
  }

  /** What follows "Redis at …". */
  get report(): string {
    return `${this.isRefusal ? 'refuses' : 'cannot be reached'}: ${this.message}`;
  }

  /** Null unless only other settings can mend it. */
  get remedy(): string | null {
    return REMEDIES.find(([pattern]) => pattern.test(this.message))?.[1] ?? null;
  }

  /** False if it may concern one session only, such as one whose key another program has overwritten. */
  get isOfTheStore(): boolean {
    return OF_THE_STORE.test(this.message);
  }

  /** After a failover the name leads to the new primary, and a password is taken only as a connection opens. */
  get needsNewConnection(): boolean {
    return /\b(READONLY|MASTERDOWN|NOAUTH)\b/.test(this.message);
  }
}

// No pattern is anchored, as Redis 6 and older put words of their own before an error that a script has met.
const FORBIDDEN = /NOPERM|ACL failure|user executing the script/;
const OF_THE_STORE = new RegExp(`\\b(OOM|READONLY|MISCONF|NOREPLICAS|MASTERDOWN|BUSY|NOAUTH|${FORBIDDEN.source})\\b`);

const REMEDIES: readonly [RegExp, string][] = [
  [/WRONGPASS|NOAUTH|invalid password|DB index/, 'Check the user, password and database in its URL.'],
  [FORBIDDEN, 'Its user needs the keys that start with the prefix, and +@read +@write +@scripting +select +time.'],
  [
    /CLUSTERDOWN|CROSSSLOT|MOVED \d|cluster (mode|node)/,
    'Redis Cluster is not supported. Name a primary that stands alone.',
  ],
  [
    /unknown (redis )?command|non deterministic/i,
    "Name a primary of Redis 5 or later with Lua scripting. A Sentinel's port cannot keep sessions.",
  ],
  [/DENIED/, 'Give Redis a password, and put that in the URL.'],
  [/WRONGTYPE/, 'Another program uses that key. Give the URL another prefix.'],
  [
    /Unknown RESP type/,
    'What answers there is not Redis. Check the host and the port, and whether it needs rediss://.',
  ],
];
