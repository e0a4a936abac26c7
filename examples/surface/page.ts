// Redraws the plot when a control changes or the plot is dragged.
import { DEFAULTS, render, type Settings } from "./render";
import { toSvg } from "./svg";

const DEGREES_PER_PIXEL = 0.4;

const plot = document.querySelector<HTMLElement>("#plot")!;
const inputs = [...document.querySelectorAll("input")];
// The page's entry in the history keeps the settings, so that Back brings them back.
const settings: Settings = { ...DEFAULTS, ...history.state };

function draw(): void {
  for (const input of inputs) {
    const value = settings[input.name as keyof typeof settings];
    if (typeof value === "boolean") input.checked = value;
    else input.value = String(value);
    input.parentElement!.querySelector("span")?.replaceChildren(input.value);
  }
  plot.innerHTML = toSvg(render(settings));
}

for (const input of inputs) {
  input.addEventListener("input", () => {
    const value = input.type === "checkbox" ? input.checked : input.valueAsNumber;
    Object.assign(settings, { [input.name]: value });
    draw();
  });
}

for (const type of ["change", "pointerup"])
  addEventListener(type, () => history.replaceState(settings, ""));

let last = { x: 0, y: 0 };

plot.addEventListener("pointerdown", (event) => {
  plot.setPointerCapture(event.pointerId);
  last = event;
});

plot.addEventListener("pointermove", (event) => {
  if (!plot.hasPointerCapture(event.pointerId)) return;
  const azimuth = settings.azimuth - DEGREES_PER_PIXEL * (event.x - last.x);
  const elevation = settings.elevation + DEGREES_PER_PIXEL * (event.y - last.y);
  settings.azimuth = ((azimuth % 360) + 360) % 360;
  settings.elevation = Math.min(Math.max(elevation, -90), 90);
  last = event;
  draw();
});

draw();
