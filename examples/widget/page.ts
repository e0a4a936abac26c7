// The web page's part of the widget: its size, its events and its drawing. spinner.ts has the maths.
import { QPoint, QVector3D } from "qmath3d/qt6.4";
import { Spinner, type QMouseEvent } from "./spinner";

const canvas = document.querySelector("canvas")!;
const pen = canvas.getContext("2d")!;

function corner(i: number): QVector3D {
  return new QVector3D(i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1);
}

class CanvasSpinner extends Spinner {
  width(): number {
    return canvas.width;
  }

  height(): number {
    return canvas.height;
  }

  zoomed(distance: number): void {
    document.querySelector("output")!.value = distance.toFixed(2);
  }

  update(): void {
    pen.clearRect(0, 0, canvas.width, canvas.height);
    pen.beginPath();
    for (let i = 0; i < 8; i++) {
      for (const bit of [1, 2, 4].filter((one) => !(i & one))) {
        const [from, to] = [i, i | bit].map((end) => this.onScreen(corner(end)));
        pen.moveTo(from.x(), from.y());
        pen.lineTo(to.x(), to.y());
      }
    }
    pen.stroke();
  }
}

/** The browser numbers the left button 1, as Qt does. */
function mouse({ offsetX, offsetY, buttons }: PointerEvent): QMouseEvent {
  return {
    pos: () => new QPoint(Math.round(offsetX), Math.round(offsetY)),
    buttons: () => buttons,
  };
}

const spinner = new CanvasSpinner();
canvas.onpointerdown = (event): void => spinner.mousePressEvent(mouse(event));
canvas.onpointermove = (event): void => spinner.mouseMoveEvent(mouse(event));
canvas.onwheel = (event): void => {
  event.preventDefault();
  spinner.wheelEvent({ angleDelta: () => new QPoint(0, -120 * Math.sign(event.deltaY)) });
};
setInterval(() => spinner.timerEvent(null), 16);
spinner.update();
