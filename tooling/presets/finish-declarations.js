#!/usr/bin/env node
// Gives built declarations what the compiler cannot: each option's help from its schema, and typed arrays that
// fit everywhere. Running it again changes nothing.

import { finishDeclarations } from "./declarations/finish.js";

await finishDeclarations("dist", ["src"]);
