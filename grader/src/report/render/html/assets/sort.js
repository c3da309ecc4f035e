// @ts-check
"use strict";

/**
 * Sorts by the cells' `data-key`. A row without one has no score: it goes last either way, never among the zeros.
 * @param {HTMLTableElement} table
 */
function makeSortable(table) {
  const body = table.tBodies[0];
  const rows = [...body.rows];
  const headers = [...table.rows[0].cells];
  headers.forEach((header, column) => {
    /** @type {(row: HTMLTableRowElement) => number} */
    const key = (row) => Number(row.cells[column].dataset.key);
    header.querySelector("button")?.addEventListener("click", () => {
      const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of headers) other.removeAttribute("aria-sort");
      header.setAttribute("aria-sort", sign === 1 ? "ascending" : "descending");
      const keyed = rows.filter((row) => !isNaN(key(row))).sort((a, b) => sign * (key(a) - key(b)));
      body.replaceChildren(...keyed, ...rows.filter((row) => isNaN(key(row))));
    });
  });
}

for (const table of document.getElementsByTagName("table")) {
  if (table.classList.contains("grid")) makeSortable(table);
}
