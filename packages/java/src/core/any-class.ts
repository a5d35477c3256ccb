/** A class that is only named or tested for, so its constructor may be private, as an enum's is. */
export type Class<T> = { readonly prototype: T; readonly name: string };
