import assert from "node:assert/strict";
import { test } from "node:test";
import {
  count,
  describeEffect,
  longDuration,
  shortDuration,
} from "../../main/resources/static/js/lib/format.js";

test("a count has its noun and separators", () => {
  assert.deepEqual(
    [0, 1, 2000].map((amount) => count(amount, "card")),
    ["0 cards", "1 card", "2,000 cards"],
  );
});

for (const [seconds, short, long] of [
  [45, "45s", "45 seconds"],
  [600, "10m", "10 minutes"],
  [11_520, "3.2h", "3 hours"],
  [86_400, "1d", "24 hours"],
  [3_456_000, "40d", "40 days"],
])
  test(`${seconds} seconds are ${short} on a button and ${long} in a sentence`, () => {
    assert.deepEqual(
      [shortDuration(seconds), longDuration(seconds)],
      [short, long],
    );
  });

test("an effect names only what happens", () => {
  assert.equal(describeEffect({ added: 0, setAside: 0, returned: 0 }), "");
  assert.equal(
    describeEffect({ added: 2, setAside: 1, returned: 0 }),
    "This adds 2 cards and sets aside 1 card, whose progress is kept.",
  );
});
