import assert from "node:assert/strict";
import { test } from "node:test";
import {
  blankTexts,
  laidOut,
  leftOut,
  remapped,
  requestFor,
  savedTexts,
  shownSlots,
} from "../../main/resources/static/js/edit/note-texts.js";
import {
  assigned,
  usualMap,
} from "../../main/resources/static/js/edit/type-map.js";

const type = (label, fieldNames, occlusionFields = []) => ({
  label,
  fieldNames,
  occlusionFields,
});
const BASIC = type("Basic", ["Front", "Back"]);
const WORD = type("Word", ["Word", "Reading", "Back", "Notes"]);
const OCCLUSION = type(
  "Occlusion",
  ["Masks", "Image", "Header"],
  ["Masks", "Image"],
);

const saved = (of) =>
  savedTexts(
    of,
    of.fieldNames.map((name) => ({
      name,
      text: `${name} text`,
      markdown: false,
    })),
  );
const shown = (texts) => shownSlots(texts).map((slot) => slot.text);

test("a map goes by name, then by order, and never by order for an occlusion's own fields", () => {
  assert.deepEqual(usualMap(WORD.fieldNames, BASIC.fieldNames), [0, 2]);
  assert.deepEqual(usualMap(BASIC.fieldNames, WORD.fieldNames), [
    0,
    null,
    1,
    null,
  ]);
  assert.deepEqual(
    usualMap(
      BASIC.fieldNames,
      OCCLUSION.fieldNames,
      [],
      OCCLUSION.occlusionFields,
    ),
    [null, null, 0],
  );
});

test("a source that is taken changes places", () => {
  assert.deepEqual(assigned([0, 1, null], 0, 1), [1, 0, null]);
  assert.deepEqual(assigned([0, 1, null], 0, null), [null, 1, null]);
});

test("any way through other types and maps leads back to the saved note", () => {
  const types = [BASIC, WORD, OCCLUSION];
  for (const own of types)
    for (const first of types.filter((each) => each !== own))
      for (const second of types) {
        const away = laidOut(
          remapped(laidOut(saved(own), first), first, 1, 0),
          second,
        );
        const back = laidOut(away, own);
        assert.deepEqual(shown(back), shown(saved(own)));
        assert.deepEqual(leftOut(back), []);
        assert.deepEqual(requestFor(back, own).fields, {});
      }
});

test("a request names the old fields, and holds only what was typed", () => {
  const texts = remapped(laidOut(saved(WORD), BASIC), BASIC, 1, null);
  shownSlots(texts)[1].text = "new";
  assert.deepEqual(requestFor(texts, BASIC), {
    fields: { Back: "new" },
    fieldMap: { Front: "Word", Back: null },
  });
  assert.deepEqual(
    leftOut(texts).map((slot) => slot.name),
    ["Reading", "Back", "Notes"],
  );
});

test("a new note's text that one type has no field for is there in the next that has", () => {
  const texts = blankTexts(type("Three", ["A", "B", "C"]), false);
  for (const slot of texts.slots) slot.text = slot.name;
  const narrow = laidOut(texts, BASIC);
  assert.deepEqual(
    leftOut(narrow).map((slot) => slot.text),
    ["C"],
  );
  assert.deepEqual(shown(laidOut(narrow, type("Other", ["X", "Y", "Z"]))), [
    "A",
    "B",
    "C",
  ]);
});
