/** One plain object from the known keys and their values, the keys that are required, and any index signatures. */
export type Assemble<Values, Keys, RequiredKey extends PropertyKey, Indexes> = Flatten<
  { [Key in keyof Values]?: unknown } & { [Key in RequiredKey]: unknown } & Indexes & Printable<Keys>,
  Values
>;

/**
 * An object with the modifiers of `Shape`. The conditional keeps this name out of hovers.
 * A lookup in the remapped `Values` itself would walk all its keys each time; one in an intersection does not.
 */
type Flatten<Shape, Values> = Shape extends unknown ? { [Key in keyof Shape]: (Shape & Values)[Key] } : never;

/** The compiler emits a symbol key in a declaration file only if its property was declared somewhere. */
type Printable<Keys> = WithDeclaration<{ keys: [Keys] extends [string | number] ? never : Extract<Keys, symbol> }>;

/** A remapped property keeps its declaration if the new key could be the old one, which the `any` makes it seem. */
type WithDeclaration<Holder extends { keys: any }> = { [Key in keyof Declaration as Holder["keys"]]: unknown };

interface Declaration {
  symbolKey?: unknown;
}
