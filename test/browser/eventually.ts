/** Repeats a check until it holds, for what the plugin does after a pause. Throws its last failure. */
export async function eventually(check: () => unknown, attempts = 200): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      await check();
      return;
    } catch (error) {
      if (attempt === attempts) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
