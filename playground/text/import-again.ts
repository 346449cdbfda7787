const failures = new Map<string, number>();

/** For an import that failed. Chromium 150 and older remember the failure, so each later try asks for another address. */
export function importAgain<Module>(error: Error): Promise<Module> {
  const [url = ""] = /https?:\/\/\S+\.js/.exec(error.message) ?? [];
  const count = failures.get(url) ?? 0;
  failures.set(url, count + 1);
  return url && count > 0 ? import(/* @vite-ignore */ `${url}?retry=${count}`) : Promise.reject(error);
}
