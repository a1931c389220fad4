import assert from "node:assert/strict";
import { test } from "node:test";
import {
  actionFor,
  oncePerPress,
} from "../../main/resources/static/js/study/keys.js";

for (const [key, code, shiftKey, action] of [
  ["j", "KeyJ", false, "fail"],
  ["о", "KeyJ", false, "fail"],
  ["m", "Semicolon", false, "easy"],
  ["l", "KeyP", false, "good"],
  [",", "Slash", true, "help"],
  ["@", "Digit2", true, undefined],
  ["в", "KeyD", false, undefined],
])
  test(`${key} at ${code} gives ${action}`, () => {
    assert.equal(actionFor({ key, code, shiftKey }), action);
  });

test("a held or doubled key counts once, and another key at once", (context) => {
  let now = 0;
  context.mock.method(performance, "now", () => now);
  const isNew = oncePerPress();
  const press = (after, key, repeat = false) => {
    now += after;
    return isNew({ key, repeat });
  };
  assert.deepEqual(
    [
      press(0, "l"),
      press(100, "l"),
      press(10, "j"),
      press(900, "j", true),
      press(0, "j"),
    ],
    [true, false, true, false, true],
  );
});
