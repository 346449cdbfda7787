import { absoluteUrl, docsPages } from "../docs/source.server";

export function loader(): Response {
  const urls = ["/", "/playground/", ...docsPages().map(({ url }) => url)].map(
    (path) => `  <url><loc>${absoluteUrl(path)}</loc></url>\n`,
  );
  return new Response(
    `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join("")}</urlset>\n`,
  );
}
