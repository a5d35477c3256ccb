/**
 * The bytes of a request body that middleware has already read, made again from what it left in `req.body`. Forms and
 * JSON keep their meaning, though not their spelling. A body of which nothing usable is left is empty.
 */
export function restoreBody(parsed: unknown, contentType: string): Buffer {
  if (parsed instanceof Uint8Array) return Buffer.from(parsed);
  if (typeof parsed === 'string') return Buffer.from(parsed);
  if (parsed === undefined) return Buffer.alloc(0);
  if (/^[^;]*[/+]json\s*(;|$)/i.test(contentType)) return Buffer.from(JSON.stringify(parsed));
  const form = new URLSearchParams();
  if (/^application\/x-www-form-urlencoded/i.test(contentType)) addFields(form, '', parsed);
  return Buffer.from(form.toString());
}

function addFields(form: URLSearchParams, name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null) return form.append(name, String(value));
  for (const [key, item] of Object.entries(value)) {
    const repeats = Array.isArray(value) && typeof item !== 'object';
    addFields(form, repeats ? name : name === '' ? key : `${name}[${key}]`, item);
  }
}
