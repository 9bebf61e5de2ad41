/* global html, largest, ticks */
/* exported spectrum, spectrumLegend, timeChart */
// Pictures with a cell for each wavelength. They are canvases, since there can be a million cells.

const SHADES = { stayed: "#a9bfd4", changed: "#14508c", current: "#d9620a", reserved: "#555555", free: "#f4f6f8" };
const SHARPNESS = 2;

function canvasOf(width, height, label) {
  const canvas = html("canvas", { width: SHARPNESS * width, height: SHARPNESS * height, role: "img", "aria-label": label });
  const pen = canvas.getContext("2d");
  pen.scale(SHARPNESS, SHARPNESS);
  pen.font = "10px system-ui, sans-serif";
  pen.textBaseline = "middle";
  return [canvas, pen];
}

function highestWavelength(data) {
  return largest(data.paths.map((path) => largest(path.w)), 1);
}

/** Calls back with the first wavelength and the length of each run of adjacent ones. */
function forEachRun(wavelengths, visit) {
  for (let first = 0, next = 1; first < wavelengths.length; next++) {
    if (wavelengths[next] !== wavelengths[next - 1] + 1) {
      visit(wavelengths[first], next - first);
      first = next;
    }
  }
}

/** Links down, wavelengths across. Returns the canvas, and the function that draws a state and the frame that led to it. */
function spectrum(data, label, width) {
  const rowHeight = Math.min(14, Math.max(data.rows.length <= 100 ? 9 : 0, 420 / data.rows.length));
  const left = rowHeight >= 9 ? 130 : 4;
  const height = rowHeight * data.rows.length;
  const columns = highestWavelength(data);
  const cell = (width - left - 14) / columns;
  const gap = Math.min(cell, rowHeight) >= 3 ? 0.7 : 0;
  const [canvas, pen] = canvasOf(width, height + (data.frequencies ? 44 : 32), label);
  const box = (row, first, count) => [left + (first - 1) * cell, row * rowHeight, count * cell - (count * cell > 2.5 ? 0.7 : gap), rowHeight - (rowHeight > 3 ? 0.7 : 0)];
  const paint = (path, how) => path.rows.forEach((row) => forEachRun(path.w, (first, count) => pen[how](...box(row, first, count))));

  function drawAxes() {
    pen.fillStyle = "#56636f";
    pen.textAlign = "right";
    data.rows.forEach((row, i) => left > 4 && pen.fillText(row.label, left - 5, (i + 0.5) * rowHeight, left - 6));
    pen.textAlign = "center";
    for (const tick of ticks(0, columns, true).map((value) => Math.max(1, value)).filter((value) => value <= columns)) {
      const x = left + (tick - 0.5) * cell;
      pen.fillText(tick, x, height + 10);
      if (data.frequencies) {
        pen.fillText((data.frequencies.start + ((tick - 0.5) * data.frequencies.slot) / 1000).toFixed(2), Math.max(20, Math.min(width - 20, x)), height + 22);
      }
    }
    pen.fillText(data.frequencies ? "slot, and THz" : "wavelength", (left + width) / 2, height + (data.frequencies ? 36 : 24));
  }

  function show(state, frame) {
    pen.clearRect(0, 0, width, height + 44);
    drawAxes();
    pen.fillStyle = SHADES.free;
    pen.fillRect(left, 0, columns * cell, height);
    pen.fillStyle = SHADES.reserved;
    data.rows.forEach((row, i) => forEachRun(data.links[row.link].reserved.filter((w) => w <= columns), (first, count) => {
      const [x, y, across, down] = box(i, first, count);
      pen.fillRect(x, y + 0.4 * down, across, 0.2 * down);
    }));
    for (const [kind, shade] of [[1, SHADES.stayed], [2, SHADES.changed]]) {
      pen.fillStyle = shade;
      data.paths.forEach((path, i) => state[i] === kind && paint(path, "fillRect"));
    }
    if (frame && data.kind === "step") {
      pen.fillStyle = SHADES.current;
      frame.on.forEach((path) => paint(data.paths[path], "fillRect"));
      [...frame.off, ...frame.on].forEach((path) => paint(data.paths[path], "strokeRect"));
    }
  }

  return { canvas, show };
}

function spectrumLegend(data) {
  const sample = (style, text) => html("span", {}, html("i", { style }), text);
  const frame = "outline: 1px solid black; outline-offset: -1px";
  return html(
    "div",
    { class: "legend" },
    data.start.length > 0 && sample(`background: ${SHADES.stayed}`, "where it was"),
    sample(`background: ${SHADES.changed}`, "lit by the plan"),
    data.kind === "step" && [sample(frame, "freed by this step"), sample(`${frame}; background: ${SHADES.current}`, "taken by it")],
    data.links.some((link) => link.reserved.length) && sample(`height: 2px; vertical-align: middle; background: ${SHADES.reserved}`, "reserved"),
  );
}

/** Time across, wavelengths up, with a bar for each demand. Bars overlap where demands on other routes share a wavelength. */
function timeChart(data) {
  const [width, height, left] = [1080, 260, 36];
  const [canvas, pen] = canvasOf(width, height + 22, "Demands by time and wavelength");
  const [first, last] = [data.frames[0].at, data.frames.at(-1).at];
  const x = (time) => left + ((width - left - 8) * (time - first)) / (last - first || 1);
  const rows = highestWavelength(data);
  const spans = new Map();
  data.frames.forEach((frame) => {
    frame.on.forEach((path) => spans.set(path, [frame.at, last]));
    frame.off.forEach((path) => (spans.get(path)[1] = frame.at));
  });
  pen.fillStyle = SHADES.free;
  pen.fillRect(left, 0, width - left - 8, height);
  pen.fillStyle = "rgba(20, 80, 140, 0.2)";
  spans.forEach(([start, end], path) => forEachRun(data.paths[path].w, (low, count) =>
    pen.fillRect(x(start), height * (1 - (low + count - 1) / rows), Math.max(1, x(end) - x(start)), (height * count) / rows - (rows < 80 ? 1 : 0))));
  pen.fillStyle = "#56636f";
  pen.textAlign = "right";
  ticks(0, rows, true).filter((tick) => tick > 0 && tick <= rows).forEach((tick) => pen.fillText(tick, left - 5, Math.max(6, height * (1 - (tick - 0.5) / rows))));
  pen.textAlign = "left";
  let free = 0;
  for (const frame of data.frames.filter((each) => each.label !== "always")) {
    if (x(frame.at) >= free && x(frame.at) + pen.measureText(frame.label).width < width) {
      pen.fillRect(x(frame.at), height, 1, 4);
      pen.fillText(frame.label, x(frame.at), height + 13);
      free = x(frame.at) + 130;
    }
  }
  return canvas;
}
