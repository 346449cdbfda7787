import { ThemeProvider } from "next-themes";
import { type ReactElement, type ReactNode, useEffect } from "react";
import {
  isRouteErrorResponse,
  Links,
  Meta,
  Outlet,
  Scripts,
  ScrollRestoration,
  useLocation,
  useMatches,
  useRouteError,
} from "react-router";
import { siteUrl } from "../playground/ui/site-url";
import { DeadEnd } from "./dead-end";
import { keepOffline } from "./offline/keep-offline";
import "./site.css";

export function Layout({ children }: { children: ReactNode }): ReactElement {
  // A host serves 404.html at any address, where it could not match the route that would take it over.
  const isNotFoundPage = useMatches().at(-1)?.id === "routes/not-found";
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href={siteUrl("favicon.svg")} type="image/svg+xml" />
        {/* A long page painted while half parsed shifts when the rest arrives. */}
        <link rel="expect" href="#page-end" blocking="render" />
        <Meta />
        <Links />
      </head>
      <body className="flex min-h-screen flex-col">
        <ThemeProvider attribute="class" disableTransitionOnChange>
          {children}
        </ThemeProvider>
        <div id="page-end" hidden />
        <ScrollRestoration />
        {!isNotFoundPage && <Scripts />}
      </body>
    </html>
  );
}

export default function Root(): ReactElement {
  const { pathname } = useLocation();
  useEffect(() => keepOffline(pathname), [pathname]);
  return <Outlet />;
}

export function ErrorBoundary(): ReactElement {
  const error = useRouteError();
  if (isRouteErrorResponse(error) && error.status === 404) return <DeadEnd />;
  return (
    <DeadEnd
      title="This page could not be shown"
      text="The connection may be down, or the site may have been updated. Your drafts and edited examples are kept."
      offersReload
    />
  );
}
