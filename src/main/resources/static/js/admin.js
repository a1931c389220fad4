import { call } from "./api.js";
import { onSubmit } from "./forms.js";

onSubmit("#fix", async () => (await call("POST", "fix")).summary.join("\n"));
