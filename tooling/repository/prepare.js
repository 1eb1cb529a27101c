// Builds the command when npm installs this repository from git. npm knows nothing of the workspace, so pnpm does the work.
// The root package.json may list no `workspace:` dependency, since npm installs its devDependencies first.

import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const { packageManager, bin } = JSON.parse(readFileSync("package.json", "utf8"));

// npm runs this more than once, and so does every pnpm install, the one below included.
const isNeedless =
  existsSync(bin.bluenoise) || /pnpm/.test(process.env.npm_execpath ?? "") || process.env.BLUENOISE_PREPARING;

if (!isNeedless) {
  // npm hands down its settings, among which `global` and `prefix` would send the install elsewhere.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|prefix|local_prefix|location)$/i.test(name),
  );
  const env = { ...Object.fromEntries(inherited), BLUENOISE_PREPARING: "1" };
  const pnpm = (line) => execSync(`npx --yes ${packageManager} ${line}`, { env, stdio: "inherit" });
  pnpm("install --frozen-lockfile --prod=false --config.confirm-modules-purge=false");
  pnpm('--filter "@bluenoise/cli..." run bundle');
}
