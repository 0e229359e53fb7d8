/** An environment variable, if it may be read without asking. */
export function environment(variable: string): string | undefined {
  const mayAsk = Deno.permissions.querySync({ name: "env", variable }).state === "granted";
  return mayAsk ? Deno.env.get(variable) : undefined;
}
