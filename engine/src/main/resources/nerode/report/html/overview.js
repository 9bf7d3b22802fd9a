// Sorts and filters the table of students. The page is complete without it.
"use strict";

(() => {
  /**
   * @template {HTMLElement} T
   * @param {string} id
   * @param {new () => T} type
   * @returns {T}
   */
  function element(id, type) {
    const found = document.getElementById(id);
    if (!(found instanceof type)) {
      throw new TypeError(`no such element: ${id}`);
    }
    return found;
  }

  /**
   * Without case and accents, so that "muller" finds Müller.
   * @param {string} text
   */
  function folded(text) {
    return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  }

  const table = element("marks", HTMLTableElement);
  const filters = element("filters", HTMLElement);
  const name = element("filter-name", HTMLInputElement);
  const verdict = element("filter-verdict", HTMLSelectElement);
  const task = element("filter-task", HTMLSelectElement);
  const body = table.tBodies[0];
  const headings = [...table.rows[0].cells];
  const students = [...body.rows].map((row, rank) => ({ row, rank, name: folded(row.cells[0].textContent ?? "") }));

  /**
   * The first click on a column of points puts the best first. Equals stay in the order of their names.
   * @param {number} column
   */
  function sort(column) {
    const before = headings[column].getAttribute("aria-sort");
    const ascending = before === null ? column === 0 : before === "descending";
    headings.forEach((heading) => heading.removeAttribute("aria-sort"));
    headings[column].setAttribute("aria-sort", ascending ? "ascending" : "descending");
    const keyed = students.map(({ row, rank }) => ({
      row,
      key: column === 0 ? rank : Number(row.cells[column].dataset.points),
    }));
    keyed.sort((a, b) => (ascending ? a.key - b.key : b.key - a.key));
    body.replaceChildren();
    keyed.forEach(({ row }) => body.append(row));
  }

  function filter() {
    const wanted = folded(name.value.trim());
    let shown = 0;
    for (const student of students) {
      const cells = task.value === "" ? [...student.row.cells] : [student.row.cells[Number(task.value)]];
      const fits = verdict.value === "" || cells.some((cell) => cell.classList.contains(verdict.value));
      student.row.hidden = !(fits && student.name.includes(wanted));
      shown += student.row.hidden ? 0 : 1;
    }
    element("shown", HTMLElement).textContent = String(shown);
    // On paper the filters show only if they hide someone.
    filters.classList.toggle("active", shown < students.length);
  }

  const paper = [...document.querySelectorAll(".paper tbody")].map((part) => ({ part, rows: [...part.children] }));

  /** The tables for paper show the students that the screen shows, in its order. */
  function copyToPaper() {
    const shown = students.filter(({ row }) => !row.hidden).sort((a, b) => a.row.rowIndex - b.row.rowIndex);
    for (const { part, rows } of paper) {
      part.replaceChildren();
      shown.forEach(({ rank }) => part.append(rows[rank]));
    }
  }

  headings.forEach((heading, column) => heading.addEventListener("click", () => sort(column)));
  filters.addEventListener("input", filter);
  filters.addEventListener("change", filter);
  filters.hidden = false;
  // Coming back from a student's page, the browser restores the fields but not the table.
  window.addEventListener("pageshow", filter);
  window.addEventListener("beforeprint", () => {
    copyToPaper();
    document.querySelectorAll("#attention details, #upload details").forEach((part) => part.setAttribute("open", ""));
  });
})();
