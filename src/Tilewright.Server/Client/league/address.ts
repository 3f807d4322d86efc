// The season and the scoring, which every link and request of the league carries.

/** A path with these fields, and the season and scoring of this page unless they are among them. */
export function underChoice(path: string, fields: Record<string, string> = {}): string {
  const query = new URLSearchParams(fields);
  const own = new URLSearchParams(location.search);
  for (const name of ["season", "scoring"]) {
    const value = own.get(name);
    if (value && !query.has(name)) query.set(name, value);
  }
  return query.size > 0 ? `${path}?${query.toString()}` : path;
}

/** Keeps what is typed in the address, so that the page can be shared, or come back to. */
export function keepInAddress(name: string, value: string): void {
  history.replaceState(null, "", underChoice(location.pathname, value === "" ? {} : { [name]: value }));
}
