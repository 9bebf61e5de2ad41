/* global svg, html, largest, smallest */
/* exported networkMap */
// The network, with each link as thick as its load.

const MAP_WIDTH = 540;
const MAP_HEIGHT = 400;
const MOST_NAMED = 60;

/** Nodes with a position keep it, and the others go among their neighbours. With too few positions, forces place all. */
function positions(data) {
  const placed = data.nodes.filter((node) => "x" in node);
  if (new Set(placed.map((node) => `${node.x} ${node.y}`)).size <= data.nodes.length / 2) {
    return byForces(data);
  }
  const mean = (key) => placed.reduce((sum, node) => sum + node[key], 0) / placed.length;
  const degrees = placed.every((node) => Math.abs(node.x) <= 180 && Math.abs(node.y) <= 90);
  const squeeze = degrees ? Math.cos((mean("y") * Math.PI) / 180) : 1;
  const middle = [mean("x") * squeeze, -mean("y")];
  const points = data.nodes.map((node) => ("x" in node ? [node.x * squeeze, -node.y] : [...middle]));
  for (let round = 0; round < 60 && placed.length < points.length; round++) {
    for (const link of data.links) {
      for (const [free, other] of [[link.a, link.b], [link.b, link.a]].filter(([node]) => !("x" in data.nodes[node]))) {
        points[free] = points[free].map((value, axis) => 0.8 * value + 0.2 * points[other][axis]);
      }
    }
  }
  return points;
}

/** After Fruchterman and Reingold, from a circle. A large network gets fewer rounds. */
function byForces(data) {
  const count = data.nodes.length;
  const points = data.nodes.map((_, i) => [Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count)]);
  const ideal = 1.5 / Math.sqrt(count);
  const rounds = Math.min(300, Math.floor(2e7 / count ** 2));
  for (let round = 0; round < rounds; round++) {
    const forces = points.map(([x, y]) => [-0.1 * x, -0.1 * y]);
    const push = (a, b, strength) => {
      const dx = points[a][0] - points[b][0];
      const dy = points[a][1] - points[b][1];
      const scale = strength(dx * dx + dy * dy + 1e-9);
      forces[a][0] += dx * scale;
      forces[a][1] += dy * scale;
      forces[b][0] -= dx * scale;
      forces[b][1] -= dy * scale;
    };
    const apart = (squared) => (ideal * ideal) / squared;
    for (let a = 0; a < count; a++) {
      for (let b = 0; b < a; b++) {
        push(a, b, apart);
      }
    }
    data.links.forEach((link) => push(link.a, link.b, (squared) => -Math.sqrt(squared) / ideal));
    forces.forEach((force, i) => {
      const scale = Math.min(1, (0.2 * (1 - round / rounds)) / Math.hypot(...force));
      points[i] = points[i].map((value, axis) => value + scale * force[axis]);
    });
  }
  return points;
}

function fitted(points) {
  const margins = [points.length <= MOST_NAMED ? 44 : 10, 20];
  const sizes = [MAP_WIDTH, MAP_HEIGHT];
  const low = [0, 1].map((axis) => smallest(points.map((point) => point[axis])));
  const span = [0, 1].map((axis) => largest(points.map((point) => point[axis])) - low[axis]);
  const scale = Math.min(...[0, 1].map((axis) => (sizes[axis] - 2 * margins[axis]) / (span[axis] || 1e-9)));
  return points.map((point) => point.map((value, axis) => sizes[axis] / 2 + (value - low[axis] - span[axis] / 2) * scale));
}

/** Parallel links bow out, each further than the last. */
function linkShapes(data, points) {
  const seen = new Map();
  return data.links.map((link) => {
    const [a, b] = [link.a, link.b].sort((x, y) => x - y);
    const rank = seen.get(`${a} ${b}`) ?? 0;
    seen.set(`${a} ${b}`, rank + 1);
    const [[x1, y1], [x2, y2]] = [points[a], points[b]];
    const bow = 0.15 * Math.ceil(rank / 2) * (rank % 2 ? 1 : -1);
    return `M${x1} ${y1}Q${(x1 + x2) / 2 + bow * (y2 - y1)} ${(y1 + y2) / 2 - bow * (x2 - x1)} ${x2} ${y2}`;
  });
}

/** The best connected nodes choose first. A name with no free side is left to the node's tooltip. */
function names(data, points) {
  const degrees = points.map(() => 0);
  data.links.forEach((link) => [link.a, link.b].forEach((node) => degrees[node]++));
  const taken = points.map(([x, y]) => ({ x, y, halfWidth: 3, halfHeight: 3 }));
  const clash = (a, b) => Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;
  return [...points.keys()].sort((a, b) => degrees[b] - degrees[a]).map((node) => {
    const halfWidth = 2 + 3.2 * data.nodes[node].id.length;
    const box = [[0, -11], [0, 11], [halfWidth + 4, 0], [-halfWidth - 4, 0]]
      .map(([dx, dy]) => ({ x: points[node][0] + dx, y: points[node][1] + dy, halfWidth, halfHeight: 6 }))
      .find((side) => side.x >= halfWidth && side.x + halfWidth <= MAP_WIDTH && !taken.some((other) => clash(side, other)));
    if (box) {
      taken.push(box);
    }
    return box && svg("text", { x: box.x, y: box.y + 4, "text-anchor": "middle", class: "name" }, data.nodes[node].id);
  }).filter(Boolean);
}

/** Returns the picture, and the function that shows a state and the frame that led to it. */
function networkMap(data) {
  const points = fitted(positions(data));
  const shapes = linkShapes(data, points);
  const named = points.length <= MOST_NAMED;
  const lines = shapes.map((d, i) => svg("path", { d, class: "link" }, svg("title", {}, data.links[i].id)));
  const [left, taken] = ["left", "taken"].map((name) => svg("path", { class: name }));
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${MAP_WIDTH} ${MAP_HEIGHT}`, role: "img", "aria-label": "Map of the network", id: "map" },
    lines, taken, left,
    points.map(([cx, cy], i) => svg("circle", { cx, cy, r: named ? 3.5 : 1.5, class: "node" }, svg("title", {}, data.nodes[i].id))),
    named && names(data, points),
  );
  const sample = (name, text) => html("span", {}, svg("svg", {}, svg("path", { d: "M2 5H28", class: name, "stroke-width": 5 })), text);
  const legend = html(
    "div",
    { class: "legend" },
    sample("link", "thicker carries more"),
    data.kind === "step" && [sample("left", "route that this step leaves"), sample("taken", "route that it takes")],
  );
  let heaviest = 1;

  function show(state, frame) {
    const loads = data.links.map(() => 0);
    data.paths.forEach((path, i) => state[i] && path.rows.forEach((row) => (loads[data.rows[row].link] += path.w.length)));
    heaviest = largest(loads, heaviest);
    lines.forEach((line, i) => {
      line.setAttribute("stroke-width", 1 + ((named ? 8 : 3) * loads[i]) / heaviest);
      line.classList.toggle("dark", loads[i] === 0);
    });
    const route = (paths) => [...new Set(paths.flatMap((path) => data.paths[path].rows.map((row) => shapes[data.rows[row].link])))].join("");
    left.setAttribute("d", frame && data.kind === "step" ? route(frame.off) : "");
    taken.setAttribute("d", frame && data.kind === "step" ? route(frame.on) : "");
  }

  return { elements: [picture, legend], show };
}
