// The search, the filters and the links of the report. The page already holds every row. This script only shows, hides
// and opens rows, and never turns text into markup. The URL holds the filters, so a link or a reload restores them.
"use strict";

/**
 * The value of each field of the form. Each name is also the field's id and its parameter in the URL.
 * @typedef {object} Filters
 * @property {string} search Words that must all occur in a row.
 * @property {string} validator The number of a column, counted from 0, or "".
 * @property {string} outcome "failed", "passed", "not-tested", an exact outcome, or "".
 * @property {string} show "disagreements", "differences" or "".
 * @property {string} first The column of the first build, if `show` is "differences".
 * @property {string} second The column of the second build.
 */

/** @type {Filters} */
const DEFAULTS = { search: "", validator: "", outcome: "", show: "", first: "0", second: "1" };
const FILTER_NAMES = /** @type {(keyof Filters)[]} */ (Object.keys(DEFAULTS));

/** If the filters leave at most this many cases, their clauses are opened. */
const MAX_CASES_TO_OPEN = 150;
/** With more columns than this, the cells are narrower. The template has the same limit. */
const MAX_WIDE_COLUMNS = 3;

const columnCount = selectAll(document, ".validator").length;
const columnStyle = document.head.appendChild(document.createElement("style"));
/** @type {Map<HTMLElement, string>} */
const searchTexts = new Map();
/** The filters that the page shows, as a query string. */
let appliedQuery = "";
/** While the user types, all keystrokes share one entry in the browser's history. */
let isTyping = false;

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {keyof Filters} name */
function field(name) {
  return /** @type {HTMLInputElement | HTMLSelectElement} */ (element(name));
}

/**
 * @param {ParentNode} parent
 * @param {string} selector
 */
function selectAll(parent, selector) {
  return /** @type {HTMLElement[]} */ (Array.from(parent.querySelectorAll(selector)));
}

// The form and the URL

function readForm() {
  const filters = { ...DEFAULTS };
  for (const name of FILTER_NAMES) {
    filters[name] = field(name).value;
  }
  return filters;
}

/** @param {URLSearchParams} parameters */
function fillForm(parameters) {
  for (const name of FILTER_NAMES) {
    field(name).value = parameters.get(name) || "";
    // A menu has an empty value if it has no such option.
    if (field(name).value === "") {
      field(name).value = DEFAULTS[name];
    }
  }
}

/** @param {Filters} filters */
function queryOf(filters) {
  const parameters = new URLSearchParams();
  for (const name of FILTER_NAMES) {
    const isBuild = name === "first" || name === "second";
    const isInUse = isBuild ? filters.show === "differences" : filters[name] !== "";
    if (isInUse) {
      parameters.set(name, filters[name]);
    }
  }
  return parameters.toString();
}

/** @param {boolean} replacesHistoryEntry */
function saveFiltersInUrl(replacesHistoryEntry) {
  const url = new URL(location.href);
  url.search = appliedQuery;
  url.hash = "";
  if (replacesHistoryEntry) {
    history.replaceState(null, "", url.href);
  } else {
    history.pushState(null, "", url.href);
  }
}

// Which rows match

/**
 * The text in which the search looks, in lower case. For a case, this includes the heading of its clause.
 * @param {HTMLElement} row
 * @returns {string}
 */
function searchText(row) {
  let text = searchTexts.get(row);
  if (text === undefined) {
    const parts = selectAll(row, row.matches(".clause") ? ":scope > summary > .searched" : ".searched");
    text = [row.id, ...parts.map(part => part.textContent)].join(" ").toLowerCase();
    if (row.matches(".case") && row.parentElement) {
      text += " " + searchText(row.parentElement);
    }
    searchTexts.set(row, text);
  }
  return text;
}

/**
 * @param {HTMLElement} row
 * @param {Filters} filters
 */
function matchesSearch(row, filters) {
  const words = filters.search.toLowerCase().match(/\S+/g) || [];
  return words.every(word => searchText(row).includes(word));
}

/**
 * @param {HTMLElement} row
 * @param {Filters} filters
 */
function matchesComparison(row, filters) {
  if (filters.show === "disagreements") {
    return row.hasAttribute("data-disagreement");
  }
  if (filters.show === "differences") {
    const groups = (row.dataset.groups || "").split(";");
    return groups[Number(filters.first)] !== groups[Number(filters.second)];
  }
  return true;
}

/**
 * A finding has no outcomes for a validator that does not have it, so choosing that validator hides the finding.
 * @param {HTMLElement} row
 * @param {Filters} filters
 */
function matchesOutcome(row, filters) {
  const outcomes = (row.dataset.outcomes || "").split(";");
  const columns = filters.validator === "" ? shownColumns(filters) : [Number(filters.validator)];
  const values = columns.flatMap(column => outcomes[column].split(","));
  if (filters.outcome === "") {
    return values.some(value => value !== "");
  }
  return values.includes(filters.outcome);
}

/** @param {Filters} filters */
function shownColumns(filters) {
  const all = Array.from(Array(columnCount).keys());
  if (filters.show === "differences") {
    return all.filter(column => [filters.first, filters.second, filters.validator].includes(String(column)));
  }
  if (filters.show === "" && filters.validator !== "") {
    return [Number(filters.validator)];
  }
  return all;
}

// Showing and hiding

/**
 * Hides the rows that do not match, and returns the number of rows that are left.
 * @param {HTMLElement[]} rows
 * @param {Filters} filters
 */
function filterRows(rows, filters) {
  for (const row of rows) {
    const matches = matchesComparison(row, filters) && matchesOutcome(row, filters) && matchesSearch(row, filters);
    row.hidden = !matches;
  }
  return countShown(rows);
}

/** @param {HTMLElement[]} rows */
function countShown(rows) {
  return rows.filter(row => !row.hidden).length;
}

/**
 * Shows the clauses that have a case left, and returns their number. The cases must be filtered first.
 * @param {Filters} filters
 * @param {boolean} opensClauses
 */
function filterClauses(filters, opensClauses) {
  const clauses = selectAll(document, ".clause");
  const filtersByResult = filters.outcome !== "" || filters.show !== "";
  for (const clause of clauses) {
    const hasCase = clause.querySelector(".case:not([hidden])") !== null;
    const matchesItself = !filtersByResult && matchesSearch(clause, filters);
    clause.hidden = !hasCase && !matchesItself;
    clause.toggleAttribute("open", opensClauses && !clause.hidden);
  }
  return countShown(clauses);
}

/** @param {number[]} columns */
function showColumns(columns) {
  const rules = [];
  for (let column = 0; column < columnCount; column++) {
    const isShown = columns.includes(column);
    element(`validator:${column}`).hidden = !isShown;
    if (!isShown) {
      rules.push(`.cells > :nth-child(${column + 1}), [data-column="${column}"] { display: none; }`);
    }
  }
  columnStyle.textContent = rules.join("\n");
  document.body.style.setProperty("--columns", String(columns.length));
  document.body.classList.toggle("many-columns", columns.length > MAX_WIDE_COLUMNS);
}

/**
 * Hides what would stand between the search box and the rows that match.
 * @param {Filters} filters
 * @param {boolean} isFiltered
 */
function hideOtherSections(filters, isFiltered) {
  for (const section of selectAll(document, "#validators, #changes, #outcomes")) {
    section.hidden = filters.search.trim() !== "";
  }
  for (const section of selectAll(document, "#findings, .group, #clauses, #choices")) {
    const rows = selectAll(section, ".finding, .clause, .choice");
    section.hidden = isFiltered && countShown(rows) === 0;
  }
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function applyFilters() {
  const filters = readForm();
  appliedQuery = queryOf(filters);
  const isFiltered = appliedQuery !== "";
  unmarkLinkedRow();

  const findings = filterRows(selectAll(document, ".finding"), filters);
  const cases = filterRows(selectAll(document, ".case"), filters);
  const clauses = filterClauses(filters, isFiltered && cases <= MAX_CASES_TO_OPEN);
  filterRows(selectAll(document, ".choice"), filters);
  showColumns(shownColumns(filters));
  hideOtherSections(filters, isFiltered);

  const counts = `${counted(findings, "finding")}, ${counted(clauses, "clause")} and ${counted(cases, "case")}`;
  element("shown").textContent = isFiltered ? `${counts} match` : counts;
  element("builds").hidden = filters.show !== "differences";
  element("clear").hidden = !isFiltered;
}

// Links

/** Makes the browser scroll a linked or focused row to below the column heads, which stay at the top of the window. */
function leaveRoomForColumnHeads() {
  const heights = selectAll(document, ".heads").map(heads => heads.offsetHeight);
  const room = Math.max(...heights) + 8;
  document.documentElement.style.scrollPaddingTop = `${room}px`;
  // A section begins above its column heads, and so needs no room.
  for (const section of selectAll(document, "section")) {
    section.style.scrollMarginTop = `-${room}px`;
  }
}

function linkedElement() {
  const id = location.hash.slice(1);
  try {
    return document.getElementById(decodeURIComponent(id));
  } catch (notPercentEncoded) {
    return document.getElementById(id);
  }
}

function unmarkLinkedRow() {
  for (const row of selectAll(document, ".linked")) {
    row.classList.remove("linked");
  }
  for (const row of selectAll(document, ".outside-filters")) {
    row.classList.remove("outside-filters");
    row.hidden = true;
  }
}

/**
 * Shows and opens an element and everything around it, whatever the filters say.
 * @param {HTMLElement} target
 */
function reveal(target) {
  if (target.hidden && target.matches("details")) {
    target.classList.add("outside-filters");
    for (const row of selectAll(target, ".case")) {
      row.hidden = false;
    }
  }
  for (let around = target; around.parentElement; around = around.parentElement) {
    around.hidden = false;
    if (around instanceof HTMLDetailsElement) {
      around.open = true;
    }
  }
}

function goToLinkedElement() {
  unmarkLinkedRow();
  const target = linkedElement();
  if (!target) {
    if (location.hash !== "") {
      element("shown").textContent = "The link points to a row that is not in this report.";
      element("shown").scrollIntoView();
    }
    return;
  }
  reveal(target);
  target.classList.add("linked");
  leaveRoomForColumnHeads();
  target.scrollIntoView();
  if (target instanceof HTMLDetailsElement) {
    selectAll(target, ":scope > summary")[0].focus({ preventScroll: true });
  }
}

// Events

/** Brings the page in line with the URL, on loading and after Back, Forward or a link. */
function followUrl() {
  isTyping = false;
  fillForm(new URLSearchParams(location.search));
  // Rows that the user has opened stay open if only the part after "#" has changed.
  if (queryOf(readForm()) !== appliedQuery) {
    applyFilters();
  }
  goToLinkedElement();
}

/** @param {Event} event */
function onInput(event) {
  const isInSearch = event.target === field("search");
  applyFilters();
  saveFiltersInUrl(isTyping && isInSearch);
  isTyping = isInSearch;
}

/** @param {Event} event */
function onClear(event) {
  fillForm(new URLSearchParams());
  onInput(event);
  field("search").focus();
}

/** @param {KeyboardEvent} event */
function onKeyDown(event) {
  const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
  if (event.key === "/" && !hasModifier && event.target !== field("search")) {
    event.preventDefault();
    field("search").focus();
    /** @type {HTMLInputElement} */ (field("search")).select();
  }
}

/**
 * A link to the present URL changes nothing in the history, so it causes no other event.
 * @param {MouseEvent} event
 */
function onClick(event) {
  const link = event.target instanceof Element && event.target.closest("a");
  if (link && link.href === location.href) {
    goToLinkedElement();
  }
}

function start() {
  element("filters").addEventListener("input", onInput);
  element("filters").addEventListener("submit", event => event.preventDefault());
  element("clear").addEventListener("click", onClear);
  field("search").addEventListener("blur", () => {
    isTyping = false;
  });
  document.addEventListener("keydown", onKeyDown);
  document.addEventListener("click", onClick);
  window.addEventListener("popstate", followUrl);
  // Between these two events, the browser follows the link in its own way, and takes the focus off the row.
  window.addEventListener("hashchange", goToLinkedElement);
  // After a reload, the browser restores the old scroll position, which is wrong if other rows were open then.
  window.addEventListener("load", () => setTimeout(goToLinkedElement));
  const observer = new ResizeObserver(leaveRoomForColumnHeads);
  for (const heads of selectAll(document, ".heads")) {
    observer.observe(heads);
  }
  fillForm(new URLSearchParams(location.search));
  applyFilters();
  goToLinkedElement();
}

start();
