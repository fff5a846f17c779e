// The checkout of a small shop. It has no cast, and does not compile without the package.

type Plan = "basic" | "team" | "enterprise";

interface Order {
  plan: Plan;
  seats: number;
  coupon?: string;
}

// Each setting keeps its own type, and the later currency wins.
const settings = Object.fromEntries([
  ["currency", "USD"],
  ["taxRate", 0.2],
  ["currency", "EUR"],
]);
const money = new Intl.NumberFormat("en", { style: "currency", currency: settings.currency });

// Mapping the values keeps every plan required.
const netPrices: Record<Plan, number> = { basic: 5, team: 12, enterprise: 30 };
const prices: Record<Plan, number> = Object.fromEntries(
  Object.entries(netPrices).map(([plan, net]) => [plan, net * (1 + settings.taxRate)]),
);

// A Map may lack a key, so each one is optional.
const discounts = Object.fromEntries(new Map<Plan, number>([["team", 0.1]]));

function receipt(order: Order): string[] {
  const lines: string[] = [];
  // An optional key may hold `undefined`. Testing the key narrows the value.
  for (const [field, value] of Object.entries(order)) {
    if (value === undefined) continue;
    lines.push(field === "seats" ? `${value.toFixed()} seats` : `${field}: ${value.toUpperCase()}`);
  }
  const total = prices[order.plan] * order.seats * (1 - (discounts[order.plan] ?? 0));
  return [...lines, `total: ${money.format(total)}`];
}

// Nothing is known about these keys, so the type stays TypeScript's own.
const query = Object.fromEntries(new URLSearchParams("coupon=spring"));

console.log(receipt({ plan: "team", seats: 4, coupon: query.coupon }).join("\n"));
