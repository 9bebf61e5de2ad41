/* global html, figure, number, plural, baseName, largest, litAfter, player, networkMap, spectrum, spectrumLegend, timeChart */
/* global curveChart, tradeoffChart, plainTable, searchableTable, comparisonPage */
// Puts the page of a plan together.

const MEANINGS = {
  "defragment wavelengths": "Highest wavelength",
  "defragment moves": "Moves",
  "migrate peak": "Most connections down at once",
  "migrate total": "Interruptions",
  "assign wavelengths": "Wavelengths needed",
  "recalibrate cost": "Recalibration cost",
  "transition mdt": "Mean disruption of a step",
  "transition md": "Highest disruption of a step",
};

function sentence(words) {
  return words[0].toUpperCase() + words.slice(1);
}

function card(title, value, remark) {
  return html("div", { class: "card" }, html("span", {}, title), html("b", {}, value), html("span", {}, remark));
}

function percent(part, whole) {
  return `${number(Math.round((1000 * part) / whole) / 10)}%`;
}

function meaning(data) {
  return MEANINGS[`${data.problem} ${data.objective}`] ?? sentence(data.objective);
}

function headline(data) {
  if (!("value" in data)) {
    return data.status === "infeasible" ? "No complete plan exists" : "No complete plan was found";
  }
  const before = data.before?.[data.objective];
  return `${meaning(data)}: ${before === undefined ? "" : `from ${number(before)} to `}${number(data.value)}`;
}

function cards(data) {
  const { value, bound, baseline } = data;
  const gain = baseline && baseline.value - value;
  return html(
    "div",
    { class: "cards" },
    card(meaning(data), number(value), data.status === "optimal" ? "Proven optimal" : "A valid plan"),
    card("Lower bound", number(bound), bound >= value ? "No plan can do better" : bound > 0 ? `At most ${percent(value - bound, bound)} above the optimum` : "Nothing higher is proven"),
    baseline && card(
      `Baseline (${baseline.solver})`,
      number(baseline.value),
      gain === 0 ? "The plan is level with it" : `The plan is ${baseline.value ? percent(Math.abs(gain), baseline.value) : number(-gain)} ${gain > 0 ? "lower" : "higher"}`,
    ),
    data.kind === "step" && card("Steps", number(data.frames.length), "total" in data.figures ? plural(data.figures.total, "interruption") : "in the table below"),
  );
}

/** The slider starts at the last step or period, or at the busiest time. */
function story(data) {
  const values = data.frames.map((frame) => frame.value);
  const first = data.kind !== "time" ? values.length : values.indexOf(largest(values)) + 1;
  const map = data.nodes.length > 0 && networkMap(data);
  const curve = values.length > 1 && curveChart(data);
  const caption = html("span", {});
  const start = data.start.length > 0 || data.kind !== "period" ? 0 : 1;
  const compared = data.start.length > 0 || (start === 1 && values.length > 1);
  const before = compared && data.rows.length > 0 && spectrum(data, "Spectrum before", 540);
  const now = data.rows.length > 0 && spectrum(data, "Spectrum at the slider", compared ? 540 : 1080);
  if (map) {
    map.show(litAfter(data, start));
  }
  if (before) {
    before.show(litAfter(data, start));
  }
  const controls = player(data, first, (count) => {
    const frame = data.frames[count - 1];
    const state = litAfter(data, count);
    [map, now].filter(Boolean).forEach((picture) => picture.show(state, frame));
    if (curve) {
      curve.show(frame);
    }
    caption.textContent = data.kind === "step" && count === values.length ? "Spectrum after the plan" : "Spectrum at the slider";
  });
  return html(
    "section",
    {},
    values.length > 0 && controls,
    html("div", { class: "pair" }, map && figure("Network", ...map.elements), curve && figure(sentence(data.measure), curve.picture)),
    now && [
      html(
        "div",
        { class: compared ? "pair" : "" },
        compared && figure(start ? `Spectrum in period ${data.frames[0].label}` : "Spectrum before the plan", before.canvas),
        figure(caption, now.canvas),
      ),
      spectrumLegend(data),
    ],
    data.kind === "time" && values.length > 1 && figure("Wavelengths over time; darker where more demands reuse one", timeChart(data)),
  );
}

function periods(data) {
  const names = Object.keys(data.periods[0]);
  return [
    html("h2", {}, "Periods"),
    plainTable(["period", ...names], data.periods.map((figures, i) => [data.frames[i].label, ...names.map((name) => number(figures[name]))])),
    data.tradeoff && html("div", { class: "pair" }, figure("Wavelength-links against changes", tradeoffChart(data.tradeoff))),
  ];
}

function planPage(data) {
  const remarks = [...(data.warnings ?? []), ...data.notes];
  const planned = "value" in data;
  return [
    html("div", { class: "kicker" }, `Relight · ${data.problem} · ${data.files.split(", ").map(baseName).join(", ")}`),
    html("h1", {}, headline(data)),
    planned && cards(data),
    html("pre", {}, data.summary.slice(planned ? 1 : 0).join("\n")),
    data.frames && story(data),
    data.periods && periods(data),
    data.table.length > 1 && [html("h2", {}, data.kind === "step" ? "Steps" : "The plan"), searchableTable(data.table)],
    remarks.length > 0 && [html("h2", {}, "Notes"), html("ul", {}, remarks.map((remark) => html("li", {}, remark)))],
    html("p", { class: "fine" }, `Solver: ${data.solver}, ${number(data.seconds)} s. Every plan is replayed against the rules for wavelengths and transceivers. Optical signal quality is not modelled.`),
  ];
}

const report = JSON.parse(document.getElementById("data").textContent);
document.querySelector("main").append(...(report.runs ? comparisonPage(report) : planPage(report)).flat(2).filter(Boolean));
document.title = `${document.querySelector("h1").textContent} · Relight`;
