/** What a session store hands to the serialization methods of a class. Java's own byte format is not read or written. */
import type { byte, double, float, int, long, short } from '../core/primitives.js';

export interface ObjectOutput {
  defaultWriteObject(): void;
  writeObject(value: unknown): void;
  writeUTF(value: string): void;
  writeBoolean(value: boolean): void;
  writeByte(value: int): void;
  writeShort(value: int): void;
  writeInt(value: int): void;
  writeLong(value: long): void;
  writeFloat(value: float): void;
  writeDouble(value: double): void;
}

export interface ObjectInput {
  defaultReadObject(): void;
  readObject(): unknown;
  readUTF(): string;
  readBoolean(): boolean;
  readByte(): byte;
  readShort(): short;
  readInt(): int;
  readLong(): long;
  readFloat(): float;
  readDouble(): double;
}

export interface Externalizable {
  writeExternal(output: ObjectOutput): void;
  readExternal(input: ObjectInput): void;
}
