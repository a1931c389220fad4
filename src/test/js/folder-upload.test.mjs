import assert from "node:assert/strict";
import { test } from "node:test";
import { zip } from "../../main/resources/static/js/import/folder-upload.js";

const member = (path, text) => ({ path, file: new File([text], path) });

test("a zip has each file's checksum and name, and nothing of git", async () => {
  const packed = await zip(
    [member("a/ü.md", "123456789"), member("a/.git/HEAD", "ref")],
    "a.zip",
  );
  const bytes = Buffer.from(await packed.arrayBuffer());
  assert.equal(bytes.readUInt32LE(14), 0xcbf43926);
  assert.equal(bytes.subarray(30, 46).toString(), "a/ü.md123456789");
  assert.equal(bytes.readUInt16LE(bytes.length - 12), 1);
});

test("a folder that a zip cannot hold is refused", async () => {
  await assert.rejects(
    zip([{ path: "a/film.mp4", file: { size: 2 ** 32 } }], "a.zip"),
    /too large/,
  );
});
