import { type DOMAttributes, type PointerEvent, useRef, useState } from "react";
import type { Point } from "../../proto/route_guide.proto";
import { fromPixel, type Pixel, sheet } from "./projection.ts";

export interface Gestures {
  /** A click, a tap, or Enter at the crosshair. */
  onPick(point: Point): void;
  onDrag?(from: Point, to: Point): void;
  onDrop?(from: Point, to: Point): void;
}

const arrows: Record<string, Pixel> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const dragThreshold = 8;

/** Turns the pointer and the keyboard into places on the map. It also gives the keyboard's crosshair. */
export function useGestures({ onPick, onDrag, onDrop }: Gestures): [DOMAttributes<Element>, Point] {
  const [crosshair, setCrosshair] = useState<Pixel>([sheet.width / 2, sheet.height / 2]);
  const press = useRef<{ at: Pixel; dragging: boolean }>(undefined);

  const handlers: DOMAttributes<Element> = {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      press.current = { at: pixelOf(event), dragging: false };
    },
    onPointerMove(event) {
      if (!press.current || !onDrag) return;
      const [from, to] = [press.current.at, pixelOf(event)];
      press.current.dragging ||= Math.hypot(to[0] - from[0], to[1] - from[1]) > dragThreshold;
      if (press.current.dragging) onDrag(fromPixel(from), fromPixel(to));
    },
    onPointerUp(event) {
      if (press.current?.dragging) onDrop?.(fromPixel(press.current.at), fromPixel(pixelOf(event)));
      else if (press.current) onPick(fromPixel(pixelOf(event)));
    },
    onLostPointerCapture() {
      press.current = undefined;
    },
    onKeyDown(event) {
      const arrow = arrows[event.key];
      const step = event.shiftKey ? 80 : 16;
      if (arrow) setCrosshair(([x, y]) => onSheet(x + arrow[0] * step, y + arrow[1] * step));
      else if (event.key === "Enter" || event.key === " ") onPick(fromPixel(crosshair));
      else return;
      event.preventDefault();
    },
  };
  return [handlers, fromPixel(crosshair)];
}

function pixelOf({ currentTarget, clientX, clientY }: PointerEvent): Pixel {
  const { left, top, width } = currentTarget.getBoundingClientRect();
  const scale = width / sheet.width;
  return onSheet((clientX - left) / scale, (clientY - top) / scale);
}

function onSheet(x: number, y: number): Pixel {
  return [Math.min(Math.max(x, 0), sheet.width), Math.min(Math.max(y, 0), sheet.height)];
}
