import assert from "node:assert/strict";
import { test } from "node:test";
import {
  boxOf,
  group,
  readMasks,
  setBox,
  ungroup,
  writeMasks,
} from "../../main/resources/static/js/edit/occlusion/masks.js";

const TEXT =
  "{{c1::image-occlusion:rect:left=.1:top=.2:width=.3:height=.4:future=1}}<br>" +
  "{{c2::image-occlusion:ellipse:left=.5:top=.5:rx=.1:ry=.2}}<br>" +
  "{{c0::image-occlusion:text:left=0:top=0:text=a\\:b}}<br>";

test("masks are written as they were read, with what else the field holds", () => {
  const { masks, rest } = readMasks(`${TEXT}remark`);
  assert.equal(writeMasks(masks), TEXT);
  assert.equal(rest, "remark");
});

test("an ellipse is stored by its radii", () => {
  const [, ellipse] = readMasks(TEXT).masks;
  assert.deepEqual(boxOf(ellipse), {
    left: 0.5,
    top: 0.5,
    width: 0.2,
    height: 0.4,
  });
  setBox(ellipse, { left: 0, top: 0.25, width: 0.5, height: 1 / 3 });
  assert.deepEqual(ellipse.properties, {
    left: "0",
    top: ".25",
    rx: ".25",
    ry: ".1667",
  });
});

test("a group keeps the card with most reviews, and ungrouping gives the old cards back", () => {
  const masks = readMasks(TEXT).masks.slice(0, 2);
  const numbers = () => masks.map((mask) => mask.number);
  group(masks, [{ ordinal: 1, reviews: 5 }]);
  assert.deepEqual(numbers(), ["2", "2"]);
  ungroup("2", masks, () => "9");
  assert.deepEqual(numbers(), ["1", "2"]);
});
