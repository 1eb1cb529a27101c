import { describeOptions, type Registry } from "@bluenoise/core";
import type { Command } from "commander";

export function addListCommand(program: Command, registry: Registry): void {
  program
    .command("list")
    .description("List the generators")
    .option("--json", "Print them as JSON, with their options")
    .action(({ json }: { json?: boolean }) => {
      const plugins = registry.list().map(({ name, kind, summary, options }) => {
        return { name, kind, summary, options: describeOptions(options) };
      });
      const width = Math.max(...plugins.map(({ name }) => name.length));
      const rows = plugins.map(({ name, kind, summary }) => `${name.padEnd(width)}  ${kind}  ${summary}`);
      process.stdout.write(`${json ? JSON.stringify(plugins, null, 2) : rows.join("\n")}\n`);
    });
}
