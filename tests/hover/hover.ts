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

// $ExpectType CompleteList<["weight", number] | ["carrier", string] | ["carrier", undefined], "weight">
Object.entries(parcel);

// $ExpectType (["weight", number] | ["carrier", string] | ["carrier", undefined])[]
Object.entries(parcel).slice(1);

// $ExpectType { weight: string; carrier?: string | undefined; }
Object.fromEntries(Object.entries(parcel).map(([field, value]) => [field, String(value)]));

// $ExpectType CompleteList<"weight" | "carrier", "weight">
Object.keys(parcel);

// $ExpectType (string | number | undefined)[]
Object.values(parcel);

// $ExpectType CompleteList<readonly ["small", 0], "small">
(["small"] as const).map((size) => [size, 0] as const);

// $ExpectType CompleteList<"s" | "l", "s" | "l">
Object.values({ small: "s", large: "l" } as const);

// $ExpectType Promise<CompleteList<readonly ["small", 0], "small">>
Promise.all((["small"] as const).map(async (size) => [size, 0] as const));

function generic<Shape extends object>(shape: Shape) {
  // $ExpectType GenericList<StringKey<keyof Shape>, Shape>
  Object.keys(shape);

  // $ExpectType [StringKey<keyof Shape>, Shape[StringKey<keyof Shape>]][]
  Object.entries(shape).slice(1);

  // $ExpectType MappedObject<Shape, number>
  Object.fromEntries(Object.keys(shape).map((field) => [field, 0]));

  // $ExpectType Partial<Shape>
  Object.fromEntries(Object.entries(shape).slice(1));
}

const laterKeys = <Shape extends object>(shape: Shape) => Object.keys(shape).slice(1);

// $ExpectType (keyof Parcel)[] || ("weight" | "carrier")[]
laterKeys(parcel);

declare const either: [["small", 1]] | [["large", 2]];

// $ExpectType { small: 1; } | { large: 2; }
Object.fromEntries(either);
