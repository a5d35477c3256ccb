/** What the compiler knows of a tag library, whether it is built in, a TLD or a folder of tag files. */

export type BodyKind = 'empty' | 'scriptless' | 'JSP' | 'tagdependent';

export interface AttributeInfo {
  /** A Java type name. Without one, a handler's `propertyTypes` decides. */
  readonly type?: string;
  readonly required?: boolean;
  /** The value must be fixed text: a TLD's `rtexprvalue` is false. */
  readonly literal?: boolean;
  readonly fragment?: boolean;
  /** It may be written `#{…}`, which is then worked out at once, like `${…}`. */
  readonly deferred?: boolean;
}

export interface TagVariable {
  /** The name in the calling page, or else `fromAttribute` names the attribute that gives it. */
  readonly given?: string;
  readonly fromAttribute?: string;
  /** The name inside a tag file, where that differs. */
  readonly alias?: string;
  readonly type: string;
  readonly declare: boolean;
  readonly scope: 'NESTED' | 'AT_BEGIN' | 'AT_END';
}

export interface TagInfo {
  readonly body: BodyKind;
  readonly attributes: Readonly<Record<string, AttributeInfo>>;
  readonly variables?: readonly TagVariable[];
  readonly dynamicAttributes?: boolean;
  /** A classic or simple handler: the class itself, or its Java name. */
  readonly handler?: (new () => object) | string;
  /** For a built-in tag: one of these tags must be around it. */
  readonly within?: readonly string[];
  /** The Java name of a `TagExtraInfo`. */
  readonly extraInfo?: string;
  /** The path of the tag file that is the handler. */
  readonly tagFile?: string;
}

export interface FunctionInfo {
  readonly parameterTypes: readonly string[];
  readonly returnType?: string;
  /** The function itself, or the class and static method that a TLD names. */
  readonly call: ((...args: never[]) => unknown) | { readonly className: string; readonly method: string };
}

export interface TagLibrary {
  readonly tags?: Readonly<Record<string, TagInfo>>;
  /** Tag names, and the paths of their tag files. */
  readonly tagFiles?: Readonly<Record<string, string>>;
  readonly functions?: Readonly<Record<string, FunctionInfo>>;
}
