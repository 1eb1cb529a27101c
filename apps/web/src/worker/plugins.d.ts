/** build-steps/plugins.ts makes this module. */
declare module "virtual:plugins" {
  const importers: Record<string, () => Promise<unknown>>;
  export default importers;
}
