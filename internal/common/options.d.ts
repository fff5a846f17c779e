/** Opt-in entry points merge their switches into this interface, so load order does not matter. */
export interface Options {}

// A test on a switch is answered where it is declared, so a call pays nothing for one that is off.

export type AssumesComplete = "assumeComplete" extends keyof Options ? true : false;

export type TypesGenerics = "generic" extends keyof Options ? true : false;

export type KeepsKeys = "keepKeys" extends keyof Options ? true : false;
