/* global html, number, plural */
/* exported plainTable, searchableTable */
// Tables. A long one shows a page at a time, which is what keeps the report quick.

const PAGE = 50;
const PRINTED = 3000;

function tableRows(rows) {
  return rows.map((row) => html("tr", {}, row.map((cell) => html("td", {}, cell))));
}

function plainTable(headings, body) {
  const head = html("thead", {}, html("tr", {}, headings.map((heading) => html("th", { scope: "col" }, heading))));
  return html("div", { class: "scroll" }, html("table", {}, head, Array.isArray(body) ? html("tbody", {}, tableRows(body)) : body));
}

/** Columns that are empty throughout are left out. */
function searchableTable([headings, ...all]) {
  const filled = headings.map((_, column) => all.some((row) => row[column]));
  const visible = (row) => row.filter((_, column) => filled[column]);
  const search = html("input", { type: "search", placeholder: "Search", "aria-label": "Search the table" });
  const count = html("span", { class: "kicker", "aria-live": "polite" });
  const more = html("button", { type: "button" }, "Show more");
  const body = html("tbody", {});
  let shown = PAGE;

  function draw(limit) {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const found = words.length ? all.filter((row) => words.every((word) => row.some((cell) => cell.toLowerCase().includes(word)))) : all;
    body.replaceChildren(...tableRows(found.slice(0, limit).map(visible)));
    count.textContent = (found.length > limit ? `The first ${number(limit)} of ` : "") + plural(found.length, "row");
    more.hidden = found.length <= limit;
  }

  search.addEventListener("input", () => draw((shown = PAGE)));
  more.addEventListener("click", () => draw((shown *= 4)));
  window.addEventListener("beforeprint", () => draw(Math.max(shown, PRINTED)));
  window.addEventListener("afterprint", () => draw(shown));
  draw(shown);
  return [html("div", { class: "tools" }, search, count), plainTable(visible(headings), body), html("div", { class: "tools" }, more)];
}
