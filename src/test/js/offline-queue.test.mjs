import assert from "node:assert/strict";
import { test } from "node:test";
import { offlineState } from "../../main/resources/static/js/offline/offline-queue.js";

const NOW = Date.parse("2026-03-02T10:00:00Z");
const DAY_MS = 86_400_000;
const OVERDUE = "2026-03-01T04:00:00Z";

const card = (id, more) => ({
  id,
  fieldsetId: id,
  deck: "A",
  deckId: 1,
  due: null,
  front: `front ${id}`,
  back: "",
  byDay: [],
  repeats: {},
  ...more,
});
const answer = (cardId, interval, more) => ({
  cardId,
  fieldsetId: cardId,
  at: NOW,
  seconds: 10,
  interval,
  wasNew: true,
  ...more,
});

function state(
  cards,
  { entries = [], after = 0, deck = "", force = false, ...more } = {},
) {
  const pack = {
    madeAt: "2026-03-02T09:00:00Z",
    days: [
      {
        starts: "2026-03-02T04:00:00Z",
        ends: "2026-03-03T04:00:00Z",
        seconds: 60,
        newCards: 2,
      },
    ],
    cards,
    pieces: ["shared"],
    styles: {},
    limits: [],
    pace: { perAnswer: 10, perNewCard: 20, perOldCard: 10 },
    siblingGap: 3600,
    maxViewTime: 120,
    ...more,
  };
  return offlineState(pack, entries, NOW + after, { deck, force });
}

test("cards come in the pack's order, with their shared pieces put back", () => {
  const { card: next, status } = state([
    card(1, { due: OVERDUE, front: "a \u00000\u0000 b" }),
    card(2),
    card(3),
    card(4),
  ]);
  assert.equal(next.front, "a shared b");
  assert.deepEqual([status.due, status.left.newCards], [1, 2]);
});

test("a failed card waits behind the others until it is due", () => {
  const entries = [answer(1, 600)];
  assert.equal(state([card(1), card(2)], { entries }).card.id, 2);
  assert.equal(
    state([card(1), card(2)], { entries, after: 600_000 }).card.id,
    1,
  );
});

test("a sibling waits for the gap", () => {
  const cards = [card(1), card(2, { fieldsetId: 1 })];
  const entries = [answer(1, 3 * 86_400)];
  assert.equal(state(cards, { entries }).card, null);
  assert.equal(state(cards, { entries, after: 3_600_001 }).card.id, 2);
});

test("the day's time ends study unless the learner goes on, and the next day starts afresh", () => {
  const cards = [card(1), card(2, { due: OVERDUE })];
  const entries = [answer(1, 3 * 86_400, { seconds: 61 })];
  assert.equal(state(cards, { entries }).status.doneForToday, true);
  assert.equal(state(cards, { entries, force: true }).card.id, 2);
  assert.equal(state(cards, { entries, after: DAY_MS }).card.id, 2);
});

test("a deck's limit holds back its new cards, but not those of an exam", () => {
  const limits = [{ deckIds: [1], perDay: 0, leftToday: 0 }];
  assert.equal(
    state([card(1), card(2, { forExam: true })], { limits }).card.id,
    2,
  );
});

test("a deck takes in its subdecks, but not a deck that only starts alike", () => {
  const cards = [card(1, { deck: "Ab" }), card(2, { deck: "A::Sub" })];
  assert.equal(state(cards, { deck: "a" }).card.id, 2);
});

test("the reverse cards of an exam come after its others, and before those of another deck", () => {
  const cards = [
    card(1, { forExam: true }),
    card(2, { forExam: true, fieldsetId: 1 }),
    card(3, { forExam: true }),
    card(4, { due: OVERDUE }),
  ];
  const days = [
    {
      starts: "2026-03-02T04:00:00Z",
      ends: "2026-03-03T04:00:00Z",
      seconds: 600,
      newCards: 3,
    },
  ];
  const first = answer(1, 3 * 86_400);
  assert.equal(state(cards, { days, entries: [first] }).card.id, 3);
  assert.equal(
    state(cards, { days, entries: [first, answer(3, 3 * 86_400)] }).card.id,
    2,
  );
});
