import type { SqlText } from '../driver/sql-text.js';

/**
 * What a statement leaves behind in its session:
 * - `key`: the id of the last row inserted;
 * - `setting`: something that running it again would restore;
 * - `state`: perhaps anything, such as a variable, a lock or a temporary table.
 */
export type Effect = 'none' | 'key' | 'setting' | 'state';

const PASSING =
  /^(select|insert|update|delete|replace|merge|with|values|show|explain|desc|describe|create|alter|drop|truncate|begin|start|commit|rollback|savepoint|release)$/;
const LASTING = /@\w|\btemp(orary)?\b|get_lock|advisory|set_config|sql_calc_found_rows|;\s*\w/;

const known = new WeakMap<SqlText, Effect>();

function find({ verb, code, parts }: SqlText): Effect {
  if (LASTING.test(code)) return 'state';
  if (/^(set|use|pragma)$/.test(verb)) return parts.length > 1 || /transaction|global/.test(code) ? 'state' : 'setting';
  if (!PASSING.test(verb)) return 'state';
  return /\b(insert|nextval)\b/.test(code) || verb === 'replace' ? 'key' : 'none';
}

export function effectOf(text: SqlText): Effect {
  let effect = known.get(text);
  if (!effect) known.set(text, (effect = find(text)));
  return effect;
}

export const asksForKey = ({ code }: SqlText): boolean => /last_insert_(row)?id|@@identity|lastval|currval/.test(code);
