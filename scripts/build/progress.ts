/** How many lines a count takes where it cannot be rewritten in place, such as in a log. */
const LOGGED_STEPS = 10;

/** Returns a function to call for each item that is done. */
export function counter(label: string, total: number): () => void {
  let done = 0;
  const stepOf = (count: number): number => Math.floor((count * LOGGED_STEPS) / total);
  return () => {
    const line = `${label}: ${++done} of ${total}`;
    if (process.stdout.isTTY) process.stdout.write(`\r${line}${done === total ? "\n" : ""}`);
    else if (stepOf(done) > stepOf(done - 1)) console.log(line);
  };
}
