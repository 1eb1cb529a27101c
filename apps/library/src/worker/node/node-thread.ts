// What a worker of Node runs.

import { parentPort } from "node:worker_threads";
import { answer } from "../answer.js";
import { serve } from "@bluenoise/internal/worker-serve";

parentPort?.on(
  "message",
  serve(answer, (reply) => parentPort?.postMessage(reply)),
);
