import { useEffect, useRef, useState, type ComponentProps, type PointerEvent } from "react";
import { zoomed, type Range } from "./traces";

type Gestures = { area: ComponentProps<"div">; selection: Range | undefined };
const LEAST_DRAG_PX = 6;

/** A mouse selects a stretch, or zooms with Ctrl and its wheel. One finger moves the view, and two pinch it. */
export function useGestures(
  range: Range,
  onRange: (range: Range) => void,
  onPoint: (at: number | undefined) => void,
): Gestures {
  const ref = useRef<HTMLDivElement>(null);
  /** For each pointer that is down: the place on the axis that it took hold of, and where it is across the area. */
  const held = useRef(new Map<number, { hold: number; share: number }>());
  const [selection, setSelection] = useState<Range>();
  const [from, span] = [range[0], range[1] - range[0]];

  function shareOf({ clientX }: { clientX: number }): number {
    const { left, width } = ref.current!.getBoundingClientRect();
    return Math.min(1, Math.max(0, (clientX - left) / width));
  }

  // React's own wheel listener is passive, and could not keep the page from zooming.
  useEffect(() => {
    const area = ref.current!;
    function onWheel(event: WheelEvent): void {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      onRange(zoomed(range, Math.exp(Math.max(-0.4, Math.min(0.4, event.deltaY / 100))), from + span * shareOf(event)));
    }
    area.addEventListener("wheel", onWheel, { passive: false });
    return () => area.removeEventListener("wheel", onWheel);
  });

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (event.button) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const share = shareOf(event);
    held.current.set(event.pointerId, { hold: from + span * share, share });
    onPoint(from + span * share);
  }

  function onPointerMove(event: PointerEvent): void {
    const [own, share] = [held.current.get(event.pointerId), shareOf(event)];
    if (event.pointerType === "mouse") onPoint(from + span * share);
    if (!own) return;
    own.share = share;
    if (event.pointerType === "mouse")
      return setSelection([own.hold, from + span * share].sort((a, b) => a - b) as Range);
    const [first, second] = held.current.values();
    const wanted = second ? (second.hold - first.hold) / (second.share - first.share) : span;
    const start = first.hold - wanted * first.share;
    if (wanted > 0 && Number.isFinite(wanted)) onRange([start, start + wanted]);
  }

  function release({ pointerId, type }: PointerEvent): void {
    held.current.delete(pointerId);
    // The view may have stopped at its limits, so a finger that stays takes hold anew.
    for (const other of held.current.values()) other.hold = from + span * other.share;
    setSelection(undefined);
    const pixels = selection ? ((selection[1] - selection[0]) / span) * ref.current!.clientWidth : 0;
    if (type === "pointerup" && pixels >= LEAST_DRAG_PX) onRange(selection!);
  }

  const onPointerLeave = ({ pointerType }: PointerEvent): void => void (pointerType === "mouse" && onPoint(undefined));
  return {
    selection,
    area: { ref, onPointerDown, onPointerMove, onPointerLeave, onPointerUp: release, onPointerCancel: release },
  };
}
