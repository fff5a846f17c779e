/** True for an instance of a class of the language or the platform, whose members are on its prototype or hidden. */
export type IsBuiltInObject<Source> = Source extends KnownClass
  ? true
  : IsError<Source> extends true
    ? true
    : IsLiteralType<Source> extends true
      ? false
      : HasBuiltInTrait<Source>;

/** Only the types of literals, aliases and mapped types have an implicit index signature. Interfaces and classes do not. */
export type IsLiteralType<Source> = Source extends { [key: string]: unknown } ? true : false;

/** Collections, iterators, promises and buffers all have one of these symbols. */
type HasBuiltInTrait<Source> = Source extends { [Symbol.iterator]: unknown } | { [Symbol.toStringTag]: unknown }
  ? true
  : IsBareObject<keyof Source>;

/** `Object` itself, a part of it, or `Object` narrowed by `in`. */
type IsBareObject<Keys> = [Keys] extends [keyof Object] ? true : keyof Object extends Keys ? true : false;

/** Any `{ name, message }` is assignable to `Error`, so its optional keys must be there too. */
type IsError<Source> = Source extends Error ? (keyof Error extends keyof Source ? true : false) : false;

export type KnownClass = LanguageObject | PlatformObject;

/** The shapes at the end are `Map` and `Set`, the `Intl` formatters, and `Intl.Locale`, which need a newer library by name. */
type LanguageObject =
  | Date
  | Function
  | RegExp
  | Number
  | Promise<unknown>
  | { has: unknown; forEach: unknown; entries: unknown; readonly size: number }
  | { resolvedOptions(): { locale: string } }
  | { baseName: string; maximize: unknown; minimize: unknown };

/** Base classes cover their families: `EventTarget` stands for every DOM node. */
type PlatformObject = InstanceOfGlobal<
  | "AbortController"
  | "Blob"
  | "DOMMatrixReadOnly"
  | "DOMPointReadOnly"
  | "DOMRectReadOnly"
  | "DataTransfer"
  | "Event"
  | "EventTarget"
  | "FormData"
  | "GeolocationCoordinates"
  | "GeolocationPosition"
  | "Headers"
  | "History"
  | "Navigator"
  | "PerformanceEntry"
  | "Range"
  | "ReadableStream"
  | "Request"
  | "Response"
  | "Screen"
  | "Selection"
  | "TextDecoder"
  | "TextEncoder"
  | "URL"
  | "URLSearchParams"
  | "ValidityState"
  | "WritableStream"
>;

/**
 * Looked up by name, since a project may have no DOM or Node types. An empty stand-in, which would match anything, is
 * skipped. So is a type in error, which `skipLibCheck` can hide: outside a tuple, it would turn each test into `any`.
 */
type InstanceOfGlobal<Name> = Name extends keyof typeof globalThis
  ? [(typeof globalThis)[Name]] extends [{ prototype: infer Instance }]
    ? [{}] extends [Instance]
      ? never
      : Instance
    : never
  : never;
