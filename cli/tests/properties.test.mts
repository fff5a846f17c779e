// Seeded property tests of the search and of the position maps.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { Draft } from "../src/text/draft.mts";
import { applied, batchBetween, positionAfter, positionsBefore, type TextEdit } from "../src/text/edits.mts";
import { Links } from "../src/text/links.mts";
import { bisect } from "../src/trial/bisect.mts";

const SEEDED = { seed: 1, numRuns: 500 };

/** A change has some forms that are bad, and an objection to one is traced to it, to its file, or not at all. */
const changes = fc
  .array(
    fc.record({
      file: fc.constantFrom("a", "b", "c"),
      forms: fc.array(fc.boolean(), { minLength: 1, maxLength: 3 }),
      trace: fc.constantFrom("exact", "file", "none"),
    }),
    { maxLength: 25 },
  )
  .map((all) => all.map((one, index) => ({ ...one, place: { file: one.file, start: index, end: index + 1 } })));

type Tried = Map<typeof changes extends fc.Arbitrary<(infer One)[]> ? One : never, number>;

const objectionsTo = (choices: Tried) =>
  [...choices]
    .filter(([{ forms }, index]) => !forms[index])
    .map(([{ file, place, trace }]) => ({
      to: "errors" as const,
      file: trace === "none" ? "elsewhere" : file,
      behind: trace === "exact" ? [place] : [],
    }));

test("bisect: each change gets its first good form, and is refused only if it has none", () =>
  fc.assert(
    fc.property(changes, (all) => {
      const { accepted, refused } = bisect(all, objectionsTo);
      assert.deepEqual(
        all.map((one) => accepted.get(one) ?? -1),
        all.map(({ forms }) => forms.indexOf(true)),
      );
      assert.deepEqual(new Set(refused.keys()), new Set(all.filter((one) => !accepted.has(one))));
    }),
    SEEDED,
  ));

test("bisect: what it accepts has passed as a whole, also where changes clash and the blame is wrong", () =>
  fc.assert(
    fc.property(changes, fc.array(fc.tuple(fc.nat(24), fc.nat(24), fc.nat(24)), { maxLength: 6 }), (all, clashes) => {
      const tryOut = (choices: Tried) => [
        ...objectionsTo(choices),
        ...clashes
          .filter(([left, right]) => choices.has(all[left]!) && choices.has(all[right]!))
          .map(([, , blamed]) => ({
            to: "errors" as const,
            file: "a",
            behind: all[blamed] ? [all[blamed].place] : [],
          })),
      ];
      const { accepted, refused } = bisect(all, tryOut);
      assert.deepEqual([tryOut(accepted), accepted.size + refused.size], [[], all.length]);
    }),
    SEEDED,
  ));

test("bisect: traced objections cost one trial for each form, however many changes there are", () =>
  fc.assert(
    fc.property(changes, (all) => {
      let trials = 0;
      bisect(
        all.map((one) => ({ ...one, trace: "exact" as const })),
        (choices) => (trials++, objectionsTo(choices)),
      );
      assert.ok(trials <= 4, `${trials} trials`);
    }),
    SEEDED,
  ));

/** No character of it occurs twice, so each can be found again. */
const TEXT = String.fromCharCode(...Array.from({ length: 60 }, (_, index) => 0x100 + index));

/** Makes edits that do not overlap, for a text of any length. */
const batches = fc
  .array(fc.tuple(fc.nat(8), fc.nat(4), fc.constantFrom("", "x", "yz")), { maxLength: 8 })
  .map((parts) => (text: string): TextEdit[] => {
    let position = 0;
    return parts.flatMap(([gap, length, added]) => {
      const start = position + gap;
      position = start + length;
      return position <= text.length ? [{ start, end: position, text: added }] : [];
    });
  });

test("positions: a character that stays is found again, in both directions", () =>
  fc.assert(
    fc.property(fc.array(batches, { maxLength: 3 }), (makers) => {
      const draft = makers.reduce(
        (last, make) => last.with(make(last.text("a")).map((edit) => ({ ...edit, file: "a" }))),
        Draft.unedited(() => TEXT),
      );
      for (const [origin, character] of [...TEXT].entries()) {
        const now = draft.text("a").indexOf(character);
        if (now < 0) continue;
        assert.equal(draft.originOf("a", now).end, origin);
        assert.equal(draft.positionOf("a", origin + 1), now + 1);
      }
    }),
    SEEDED,
  ));

test("positions: the map keeps their order, and each leads back to where it came from", () =>
  fc.assert(
    fc.property(batches, (make) => {
      const batch = make(TEXT);
      const moved = Array.from({ length: TEXT.length + 1 }, (_, position) => positionAfter(batch, position));
      assert.deepEqual(
        moved,
        moved.toSorted((left, right) => left - right),
      );
      for (const [position, now] of moved.entries()) {
        const { start, end } = positionsBefore([batch], now);
        assert.ok(start <= position && position <= end);
      }
    }),
    SEEDED,
  ));

test("positions: the batch between two texts makes the second of the first", () =>
  fc.assert(
    fc.property(
      fc.string({ unit: "binary" }),
      fc.string({ unit: "binary" }),
      (from, to) => applied(from, batchBetween(from, to)) === to,
    ),
    SEEDED,
  ));

test("positions: a deletion in generated code takes just those characters from the component", () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(5), fc.integer({ min: 1, max: 10 })), { minLength: 1, maxLength: 6 }),
      fc.nat(),
      fc.nat(),
      (parts, pick, offset) => {
        let [code, position] = ["", 0];
        const links = parts.map(([added, length]) => {
          code += "#".repeat(added) + TEXT.slice(position, (position += length));
          return {
            code: { start: code.length - length, end: code.length },
            written: { start: position - length, end: position },
          };
        });
        const generated = { code, links, extension: ".ts", shown: () => [], fit: () => [], javaScript: () => "" };
        const { start, end } = links[pick % links.length]!.code;
        const deletion = { start: start + (offset % (end - start)), end, text: "" };
        const edits = new Links(TEXT, generated).editsFor([deletion])!;
        assert.equal(applied(TEXT, edits), TEXT.replace(code.slice(deletion.start, end), ""));
      },
    ),
    SEEDED,
  ));
