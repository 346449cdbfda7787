const urls = import.meta.glob<string>("../../.generated/*.{txt,json}", {
  query: "?url&no-inline",
  import: "default",
  eager: true,
});

/** The address of a file that scripts/build/generate.ts wrote. */
export function generatedUrl(name: string): string {
  return new URL(urls[`../../.generated/${name}`] ?? name, location.href).href;
}
