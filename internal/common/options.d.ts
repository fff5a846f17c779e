// An opt-in entry point merges its switch into the global `ObjectConstructor`. So load order does not matter,
// and a second copy of the package reads the same switches.
// A test on a switch is answered where it is declared, so a call pays nothing for one that is off.

export type AssumesComplete = " assume-complete" extends keyof ObjectConstructor ? true : false;

export type TypesGenerics = " generic" extends keyof ObjectConstructor ? true : false;

/** True under the compiler's `exactOptionalPropertyTypes`, where only a key that says so can hold `undefined`. */
export type HasExactOptionals = { key: undefined } extends { key?: 0 } ? false : true;
