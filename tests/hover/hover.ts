// The text that users see on hover, checked by dtslint.

interface Parcel {
  weight: number;
  carrier?: string;
}
declare const parcel: Parcel;
declare const sizes: ("small" | "large")[];

// $ExpectType { weight: number; fragile: boolean; }
Object.fromEntries([
  ["weight", 2],
  ["fragile", true],
]);

// $ExpectType { small?: number | undefined; large?: number | undefined; }
Object.fromEntries(sizes.map((size) => [size, 0]));

// $ExpectType { [x: `x-${string}`]: number; }
Object.fromEntries([[`x-${parcel.weight.toFixed()}`, 0]]);

// $ExpectType { [k: string]: number; }
Object.fromEntries(new Map<string, number>());

// $ExpectType CompleteList<["weight", number] | ["carrier", string], "weight">
Object.entries(parcel);

// $ExpectType (["weight", number] | ["carrier", string])[]
Object.entries(parcel).slice(1);

// $ExpectType { weight: string; carrier?: string | undefined; }
Object.fromEntries(Object.entries(parcel).map(([field, value]) => [field, String(value)]));

// $ExpectType CompleteList<"weight" | "carrier", "weight">
Object.keys(parcel);

// $ExpectType (string | number)[]
Object.values(parcel);

// $ExpectType CompleteList<readonly ["small", 0], "small">
(["small"] as const).map((size) => [size, 0] as const);
