/** Resolves once the worker's script has loaded and said so. */
export function whenStarted(worker: Worker): Promise<Worker> {
  return new Promise((resolve, reject) => {
    worker.addEventListener("message", () => resolve(worker), { once: true });
    worker.addEventListener("error", () => reject(new Error("The worker did not start")), { once: true });
  });
}
