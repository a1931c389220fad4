// Prints the median milliseconds that the Rust optimiser takes to fit a revlog CSV.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import {
  computeParameters,
  convertCsvToFsrsItems,
} from "@open-spaced-repetition/binding";

const file = process.argv[2];
const bytes = readFileSync(file);
const csv = file.endsWith(".gz") ? gunzipSync(bytes) : bytes;
const items = convertCsvToFsrsItems(csv, 4, "UTC", () => 0);
const millis = [];
for (let run = 0; run < 15; run++) {
  const start = performance.now();
  await computeParameters(items, {
    enableShortTerm: true,
    numRelearningSteps: 1,
    // How often it looks for progress. The default would round every run up to half a second.
    timeout: 1,
  });
  millis.push(performance.now() - start);
}
process.stdout.write(`${millis.sort((a, b) => a - b)[7]}`);
