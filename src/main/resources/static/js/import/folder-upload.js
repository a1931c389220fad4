// Packs a folder into a zip file, without compression, so that it can be sent as one upload.

/** @typedef {{path: string, file: File}} Member */

const CRC_TABLE = Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++)
    crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});
const UTF8_NAMES = 0x800;
const MOST_FILES = 65_535;

/**
 * @param {FileSystemEntry} entry a dropped file or folder
 * @returns {Promise<Member[]>}
 */
export async function membersOf(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const members = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return members;
    for (const child of batch)
      if (child.name !== ".git") members.push(...(await membersOf(child)));
  }
}

/**
 * @param {Member[]} all
 * @param {string} name
 * @returns {Promise<File>}
 */
export async function zip(all, name) {
  const members = all.filter(({ path }) => !path.includes("/.git/"));
  if (
    members.length > MOST_FILES ||
    members.reduce((sum, { file }) => sum + file.size, 0) > 2 ** 31
  ) {
    throw new Error(
      "This folder is too large to upload. The limit is 2 GB and 65,535 files, so choose the folders in it one by one.",
    );
  }
  /** @type {BlobPart[]} */
  const body = [];
  /** @type {BlobPart[]} */
  const directory = [];
  let offset = 0;
  for (const { path, file } of members) {
    const encoded = new TextEncoder().encode(path);
    const crc = ~new Uint8Array(await file.arrayBuffer()).reduce(
      (sum, byte) => (CRC_TABLE[(sum ^ byte) & 255] ?? 0) ^ (sum >>> 8),
      -1,
    );
    const shared = [
      20,
      UTF8_NAMES,
      0,
      0,
      33,
      ...halves(crc),
      ...halves(file.size),
      ...halves(file.size),
      encoded.length,
      0,
    ];
    body.push(Uint16Array.of(0x4b50, 0x0403, ...shared), encoded, file);
    directory.push(
      Uint16Array.of(
        0x4b50,
        0x0201,
        20,
        ...shared,
        0,
        0,
        0,
        0,
        0,
        ...halves(offset),
      ),
      encoded,
    );
    offset += 30 + encoded.length + file.size;
  }
  const listing = new Blob(directory);
  const end = Uint16Array.of(
    0x4b50,
    0x0605,
    0,
    0,
    members.length,
    members.length,
    ...halves(listing.size),
    ...halves(offset),
    0,
  );
  return new File([...body, listing, end], name);
}

/**
 * @param {number} value
 * @returns {number[]} the low 16 bits, then the high
 */
function halves(value) {
  return [value & 0xffff, value >>> 16];
}
