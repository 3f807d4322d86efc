// Makes a report's tables sortable. Without this script they are complete, in rank order.

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

function sortBy(heading: HTMLTableCellElement, body: HTMLTableSectionElement): void {
  const numeric = heading.classList.contains("number");
  const textOf = (row: HTMLTableRowElement): string => row.cells[heading.cellIndex]?.textContent?.trim() ?? "";
  const compare = (a: string, b: string): number => (numeric ? Number(a) - Number(b) : collator.compare(a, b));

  // Scores start from the top; names, ranks and seeds from the first. A second click turns the order round.
  const highFirst = numeric && heading.cellIndex > 0;
  const descending = heading.ariaSort ? heading.ariaSort === "ascending" : highFirst;
  const rows = Array.from(body.rows, (row) => ({ row, text: textOf(row) }));
  rows.sort((a, b) => Number(a.text === "") - Number(b.text === "") || (descending ? -1 : 1) * compare(a.text, b.text));

  for (const other of Array.from(heading.parentElement?.children ?? [])) other.removeAttribute("aria-sort");
  heading.ariaSort = descending ? "descending" : "ascending";
  for (const { row } of rows) body.append(row);
}

for (const heading of Array.from(document.querySelectorAll<HTMLTableCellElement>(".league thead th"))) {
  const body = heading.closest("table")?.tBodies[0];
  if (!body) continue;
  const button = document.createElement("button");
  button.type = "button";
  button.textContent = heading.textContent;
  button.addEventListener("click", () => sortBy(heading, body));
  heading.replaceChildren(button);
}
