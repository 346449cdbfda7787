// Runs in each measured page before its own scripts, and records when the result is first shown and when it changes.
const probe = { firstResult: undefined, latencies: [], longestTask: 0 };
globalThis.probe = probe;
let pressedAt;
let shown;
let wake;

addEventListener("keydown", ({ timeStamp }) => (pressedAt = timeStamp), true);

/** Waits without polling, which would compete with what is measured. */
probe.until = async (isDone) => {
  while (!isDone()) await new Promise((resolve) => (wake = resolve));
};

new MutationObserver(() => {
  const text = document.querySelector('[data-testid="output"]')?.textContent;
  if (!text || text === shown) return;
  shown = text;
  const since = pressedAt;
  const written = performance.now();
  // An urgent task queued from an animation frame runs once that frame is drawn.
  requestAnimationFrame(() =>
    scheduler.postTask(
      () => {
        probe.firstResult ??= performance.now();
        if (since) probe.latencies.push({ written: written - since, drawn: performance.now() - since });
        wake?.();
      },
      { priority: "user-blocking" },
    ),
  );
}).observe(document, { subtree: true, childList: true, characterData: true });

new PerformanceObserver((list) => {
  for (const { duration } of list.getEntries()) probe.longestTask = Math.max(probe.longestTask, duration);
}).observe({ type: "longtask" });
