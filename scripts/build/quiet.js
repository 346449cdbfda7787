// Loaded before React Router's command, to drop two lines that it would print for each of its Vite instances.
// No option turns them off. The first is about React Router's own use of Vite, which a project cannot change.
const NOISE = /The `envFile` option is deprecated|^\[MDX\] generated files/;

for (const level of ["log", "warn"]) {
  const print = console[level];
  console[level] = (...parts) => NOISE.test(String(parts[0])) || print(...parts);
}
