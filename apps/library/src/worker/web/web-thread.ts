// What a page's worker runs.

import { answer } from "../answer.js";
import { serve } from "@bluenoise/internal/worker-serve";

const listener = serve(answer, (reply) => postMessage(reply));
addEventListener("message", ({ data }) => listener(data));
