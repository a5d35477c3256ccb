import type { Instant } from '@nodelet/java/time';
import { TimeZone, UUID } from '@nodelet/java/util';
import { JArray } from '../api/large-objects.js';
import { Types } from '../api/types.js';
import type { SqlColumn, SqlParameter } from '../driver/contract.js';
import { Conversions, textOf, type Value } from '../driver/conversions.js';
import { unsupported } from '../driver/dialect.js';
import { offsetText } from '../driver/moments.js';
import { PGobject, PSQLException } from './classes.js';
import { typeNamed } from './types.js';

const UTC = TimeZone.getTimeZone('UTC');

/** `{a,"b c",NULL}`, perhaps nested. */
function parseArray(text: string, read: (element: string) => unknown): unknown[] {
  const open: unknown[][] = [[]];
  for (const [token, quoted] of text.slice(text.indexOf('{')).matchAll(/[{}]|"([^"\\]*(?:\\.[^"\\]*)*)"|[^{},]+/gs)) {
    const inner = open.at(-1)!;
    if (token === '{') inner.push(open[open.push([]) - 1]);
    else if (token === '}') open.pop();
    else inner.push(token === 'NULL' ? null : read(quoted?.replace(/\\(.)/gs, '$1') ?? token));
  }
  return open[0][0] as unknown[];
}

export class PostgresConversions extends Conversions {
  override string(value: Value): string {
    return typeof value === 'string' ? value : textOf(value);
  }

  override bytes(value: Value, column: SqlColumn): Uint8Array {
    return super.bytes(column.type === Types.BINARY ? Buffer.from(textOf(value).slice(2), 'hex') : value, column);
  }

  override largeObject(value: Value, column: SqlColumn): Uint8Array {
    if (column.typeName === 'oid') throw unsupported('large objects by their oid. Select lo_get(column) instead');
    return this.bytes(value, column);
  }

  protected override numeral(value: Value, column: SqlColumn): string {
    const text = super.numeral(value, column);
    return column.typeName === 'money' ? text.replace(/^\(/, '-').replace(/[$,)]/g, '') : text;
  }

  override boolean(value: Value): boolean {
    const text = textOf(value).trim();
    if (/^(1|t|true|y|yes|on)$/i.test(text)) return true;
    if (/^(0|f|false|n|no|off)$/i.test(text)) return false;
    throw new PSQLException(`Cannot cast to boolean: "${text}"`, '42846');
  }

  override array(value: Value, column: SqlColumn): JArray {
    const typeName = column.type === Types.ARRAY ? column.typeName!.slice(1) : 'text';
    const element = {
      label: '',
      type: typeNamed(typeName),
      typeName,
      className: typeName === 'uuid' ? 'java.util.UUID' : undefined,
    };
    return new JArray(
      typeName,
      element.type,
      parseArray(textOf(value), (text) => this.object(text, element)),
    );
  }

  override object(value: Value, column: SqlColumn): unknown {
    if (column.type !== Types.OTHER || column.className) return super.object(value, column);
    const object = new PGobject();
    object.setType(column.typeName!);
    object.setValue(textOf(value));
    return object;
  }

  override objectAs(value: Value, column: SqlColumn, className: string): unknown {
    if (className === 'org.postgresql.util.PGobject')
      return this.object(value, { ...column, type: Types.OTHER, className: undefined });
    return className === 'java.util.UUID' ? UUID.fromString(textOf(value)) : super.objectAs(value, column, className);
  }

  protected override zoneOfOffsets(): TimeZone {
    return UTC;
  }

  override fromInstant(type: number, instant: number, nanos: number, given: TimeZone | null): SqlParameter {
    const zone = this.zoneOf(type, given);
    const { value } = super.fromInstant(type, instant, nanos, zone);
    return { type, value: `${value as string}${type === Types.DATE ? ' ' : ''}${offsetText(zone.getOffset(instant))}` };
  }

  override fromLocal(type: number, text: string): SqlParameter {
    return {
      ...super.fromLocal(type, text),
      typeName: type === Types.DATE ? 'date' : type === Types.TIME ? 'time' : 'timestamp',
    };
  }

  override fromZoned(instant: Instant): SqlParameter {
    return { type: Types.TIMESTAMP, value: instant.toString(), typeName: 'timestamptz' };
  }

  override fromOther(value: unknown): SqlParameter | undefined {
    if (Array.isArray(value)) return { type: Types.ARRAY, value: new JArray('', Types.OTHER, value).toString() };
    return value instanceof PGobject
      ? { type: Types.OTHER, value: value.getValue(), typeName: value.getType() ?? undefined }
      : undefined;
  }
}
