/* global html, svg, figure, axes, stairs, ticks, largest, smallest, plural, baseName, searchableTable */
/* exported comparisonPage */
// The page of "compare": the gap of each solver against time.

const LINES = [["#14508c", ""], ["#d9620a", "7 4"], ["#1b7f5c", "2 3"], ["#7a3d99", "10 3 2 3"], ["#17212b", "14 5"]];
const EARLIEST = 0.001;

function lineStyle(index) {
  const [colour, dashes] = LINES[index % LINES.length];
  return `fill: none; stroke: ${colour}; stroke-width: ${index < LINES.length ? 2.2 : 1}; stroke-dasharray: ${dashes || "none"}`;
}

/** The mean gap of some runs over the logarithm of time, from when all that find a plan have one. */
function meanGaps(runs, end) {
  const solved = runs.filter((run) => run.gaps.length);
  const from = largest(solved.map((run) => run.gaps[0][0]));
  const times = [...new Set([...solved.flatMap((run) => run.gaps.map(([time]) => time)), end])].filter((time) => time >= from).sort((a, b) => a - b);
  const gapAt = (run, time) => run.gaps.findLast(([found]) => found <= time)[1];
  return solved.length ? times.map((time) => [Math.log10(Math.max(EARLIEST, time)), solved.reduce((sum, run) => sum + gapAt(run, time), 0) / solved.length]) : [];
}

function gapChart(runs, solvers) {
  const end = largest(runs.map((run) => run.seconds), 10 * EARLIEST);
  const curves = solvers.map((solver) => meanGaps(runs.filter((run) => run.solver === solver), end));
  const points = curves.flat();
  const range = [Math.min(Math.ceil(Math.log10(end)) - 1, Math.floor(smallest(points.map(([at]) => at), 0))), Math.ceil(Math.log10(end))];
  const marks = Array.from({ length: range[1] - range[0] + 1 }, (_, i) => [range[0] + i, String(Number((10 ** (range[0] + i)).toPrecision(1)))]);
  const gaps = points.map(([, gap]) => gap);
  const chart = axes("seconds", range, marks, ticks(smallest(gaps, 0), largest(gaps, 1), false));
  curves.forEach((curve, i) => chart.picture.append(svg("path", { d: stairs(chart, curve), style: lineStyle(i) })));
  return chart.picture;
}

function comparisonPage(data) {
  const distinct = (key) => [...new Set(data.runs.map((run) => run[key]))];
  const [solvers, cases] = [distinct("solver"), distinct("case")];
  const legend = html("div", { class: "legend" }, solvers.map((solver, i) => html("span", {}, svg("svg", {}, svg("path", { d: "M0 5H30", style: lineStyle(i) })), solver)));
  return [
    html("div", { class: "kicker" }, `Relight · compare · ${data.problem}`),
    html("h1", {}, `${plural(solvers.length, "solver")} on ${plural(cases.length, "case")}`),
    html("pre", {}, data.summary.join("\n")),
    html("h2", {}, `Quality against time: % above the best ${data.objective}`),
    legend,
    html(
      "div",
      { class: "pair" },
      cases.length > 1 && figure("Mean of all cases", gapChart(data.runs, solvers)),
      cases.map((name) => figure(baseName(name), gapChart(data.runs.filter((run) => run.case === name), solvers))),
    ),
    html("h2", {}, "Runs"),
    ...searchableTable(data.table),
  ];
}
