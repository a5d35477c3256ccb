import { classNameOf, stringOf } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException } from '../core/exceptions.js';

export type EventListener = NonNullable<unknown>;

export class EventObject {
  protected source: unknown;

  constructor(source: unknown) {
    if (source == null) throw new IllegalArgumentException('null source');
    this.source = source;
  }

  getSource(): unknown {
    return this.source;
  }

  toString(): string {
    return `${classNameOf(this)}[source=${stringOf(this.source)}]`;
  }
}
setJavaPackage('java.util', { EventObject });
