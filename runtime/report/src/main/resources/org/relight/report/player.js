/* global html */
/* exported litAfter, player */
// The slider, and which lightpaths are lit at each of its positions.

/** For each lightpath: 0 if it is dark after so many frames, 1 if it has been there from the start, 2 if a frame lit it. */
function litAfter(data, count) {
  const state = new Uint8Array(data.paths.length);
  data.start.forEach((path) => (state[path] = 1));
  data.frames.slice(0, count).forEach((frame) => {
    frame.off.forEach((path) => (state[path] = 0));
    frame.on.forEach((path) => (state[path] = 2));
  });
  return state;
}

/** Calls show with the number of frames that have been played, first with the given one. */
function player(data, first, show) {
  const last = data.frames.length;
  const slider = html("input", { type: "range", min: 0, max: last, value: first, "aria-label": "Position in the plan" });
  const button = html("button", { type: "button" }, "Play");
  const position = html("output", { "aria-live": "polite" });
  let timer = 0;

  function update() {
    const count = Number(slider.value);
    const noun = { step: `Step ${count} of ${last}: `, time: "Time: ", period: "Period: " }[data.kind];
    position.textContent = count === 0 ? "Before the plan" : noun + data.frames[count - 1].label;
    show(count);
  }

  function pause() {
    clearInterval(timer);
    timer = 0;
    button.textContent = "Play";
  }

  function play() {
    slider.value = Number(slider.value) === last ? 0 : slider.value;
    button.textContent = "Pause";
    // Any plan plays in about twenty seconds at most.
    timer = setInterval(() => {
      slider.value = Number(slider.value) + Math.ceil(last / 200);
      update();
      if (Number(slider.value) === last) {
        pause();
      }
    }, Math.max(100, Math.min(800, 20000 / last)));
  }

  slider.addEventListener("input", update);
  button.addEventListener("click", () => (timer ? pause() : play()));
  update();
  return html("div", { class: "player" }, button, slider, position);
}
