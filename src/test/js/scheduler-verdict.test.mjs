import assert from "node:assert/strict";
import { test } from "node:test";
import { judge } from "../../main/resources/static/js/pages/scheduler-verdict.js";

const scores = (losses) =>
  Object.entries(losses).map(([name, logLoss]) => ({ name, logLoss }));

for (const [losses, scored, advice] of [
  [{ fsrs: 0.3, sm2: 0.31, constant: 0.4 }, 1000, /^Keep .* clearly better/],
  [{ fsrs: 0.3, sm2: 0.35, constant: 0.4 }, 100, /^Keep .* It takes more/],
  [{ fsrs: 0.3, sm2: 0.35, constant: 0.4 }, 1000, /^The model fsrs/],
  [
    { fsrs: 0.39, constant: 0.4, sm2: 0.405 },
    1000,
    /worse than a constant\. The model fsrs did better\./,
  ],
  [
    { fsrs: 0.3, constant: 0.4, sm2: 0.9 },
    100,
    /worse than a constant.* may be chance/,
  ],
  [{ constant: 0.2, fsrs: 0.3, sm2: 0.9 }, 1000, /So did every other/],
])
  test(`the advice for sm2 at ${JSON.stringify(losses)} on ${scored} reviews`, () => {
    assert.match(judge(scores(losses), "sm2", scored), advice);
  });
