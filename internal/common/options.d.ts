/** Opt-in entry points merge their switches into this interface, so load order does not matter. */
export interface Options {}

export type AssumesComplete = "assumeComplete" extends keyof Options ? true : false;
