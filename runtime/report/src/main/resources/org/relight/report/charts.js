/* global svg, number, largest, smallest */
/* exported ticks, axes, stairs, curveChart, tradeoffChart */
// Line charts.

const PLOT = { left: 58, right: 524, top: 12, bottom: 362 };

/** Round values that span a range. */
function ticks(low, high, whole) {
  const rough = (high - low || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const fitting = [1, 2, 5, 10].map((factor) => factor * power).find((size) => size >= rough);
  const step = whole ? Math.max(1, fitting) : fitting;
  const first = Math.floor(low / step);
  return Array.from({ length: Math.max(2, Math.ceil(high / step) - first + 1) }, (_, i) => (first + i) * step);
}

/** An empty chart. The marks across are pairs of a value and its text, and the values up are numbers that span it. */
function axes(name, range, marks, up) {
  const x = (value) => PLOT.left + ((PLOT.right - PLOT.left) * (value - range[0])) / (range[1] - range[0] || 1);
  const y = (value) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (value - up[0])) / (up.at(-1) - up[0]);
  const picture = svg(
    "svg",
    { viewBox: "0 0 540 400", role: "img", "aria-label": `Chart by ${name}` },
    up.flatMap((value) => [
      svg("path", { d: `M${PLOT.left} ${y(value)}H${PLOT.right}`, class: "grid" }),
      svg("text", { x: PLOT.left - 6, y: y(value) + 4, "text-anchor": "end" }, number(value)),
    ]),
    marks.map(([value, text]) => svg("text", { x: x(value), y: PLOT.bottom + 16, "text-anchor": x(value) > PLOT.right - 5 ? "end" : "middle" }, text)),
    svg("text", { x: (PLOT.left + PLOT.right) / 2, y: PLOT.bottom + 33, "text-anchor": "middle" }, name),
  );
  return { picture, x, y };
}

/** The shape of a value that holds from each point to the next. */
function stairs(chart, points) {
  return points.map(([at, value], i) => (i ? `H${chart.x(at)}V${chart.y(value)}` : `M${chart.x(at)} ${chart.y(value)}`)).join("");
}

/** The measure of each frame. Returns the picture, and the function that marks a frame in it. */
function curveChart(data) {
  const frames = data.frames;
  const range = [frames[0].at, frames.at(-1).at];
  const every = Math.ceil(frames.length / (frames.some((frame) => frame.label.length > 8) ? 3 : 6));
  const marks = data.kind === "step"
    ? ticks(0, range[1], true).filter((step) => step >= range[0] && step <= range[1]).map((step) => [step, number(step)])
    : frames.filter((frame, i) => i % every === 0 && frame.label !== "always").map((frame) => [frame.at, frame.label]);
  const values = frames.map((frame) => frame.value);
  const chart = axes(data.kind, range, marks, ticks(0, largest(values, 0), values.every(Number.isInteger)));
  const cursor = svg("path", { class: "cursor" });
  chart.picture.append(svg("path", { d: stairs(chart, frames.map((frame) => [frame.at, frame.value])), class: "curve" }), cursor);
  frames.filter(() => frames.length <= 40).forEach((frame) => chart.picture.append(svg("circle", { cx: chart.x(frame.at), cy: chart.y(frame.value), r: 3, class: "dot" })));
  return { picture: chart.picture, show: (frame) => cursor.setAttribute("d", frame ? `M${chart.x(frame.at)} ${PLOT.top}V${PLOT.bottom}` : "") };
}

function tradeoffChart(front) {
  const points = front.map((point) => [point["lightpath-changes"], point["wavelength-links"]]);
  const across = ticks(0, points.at(-1)[0], true);
  const links = points.map((point) => point[1]);
  const chart = axes("lightpath changes", [0, across.at(-1)], across.map((value) => [value, number(value)]), ticks(smallest(links), largest(links), true));
  chart.picture.append(
    svg("path", { d: stairs(chart, points), class: "curve" }),
    ...points.map(([changes, value]) => svg("circle", { cx: chart.x(changes), cy: chart.y(value), r: 4, class: "dot" })),
  );
  return chart.picture;
}
