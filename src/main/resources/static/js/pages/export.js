import { call, url } from "../lib/api.js";
import { download } from "../lib/download.js";
import { onSubmit } from "../lib/forms.js";

onSubmit("#export", async (values, form) => {
  const query = new URLSearchParams(values);
  const { remarks } = await call("GET", `export/check?${query}`);
  const outcome = await download(url(`api/v1/export?${query}`), form);
  return [...remarks, outcome].join("\n").trim();
});
