// What a thread of the pool runs.

import { loadProgram } from "../code-cache.js";

void loadProgram().serveTasks((url) => import(url));
