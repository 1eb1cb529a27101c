// What a thread runs that helps with one job.

import { parentPort } from "node:worker_threads";
import { help } from "@bluenoise/core";

parentPort?.on("message", help);
