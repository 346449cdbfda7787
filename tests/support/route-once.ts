/**
 * Answers only the first matching request, by default by failing it. Playwright's `times` removes the route after that,
 * which can leave another request that is under way just then unanswered.
 */
export function routeOnce(target, pattern, answer = (route) => route.abort()) {
  let requests = 0;
  return target.route(pattern, (route) => (requests++ === 0 ? answer(route) : route.continue()));
}
