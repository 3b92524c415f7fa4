/** Whether a plugin shares the bundle's modules with other bundles at run time. */
export function isFederated(plugins: readonly unknown[]): boolean {
  return plugins.some((plugin) => /federation/i.test(`${Object(plugin).name} ${Object(plugin).constructor?.name}`));
}
