#!/usr/bin/env node
import { loadProgram } from "./code-cache.js";

void loadProgram().runCommand(process.argv.slice(2), (url) => import(url));
