"use client";
import { Pause, Play } from "lucide-react";
import { useEffect, useId, useRef, useState, useSyncExternalStore, type KeyboardEvent, type ReactNode } from "react";
import type { Point } from "@/engineering/figures/drawing";
import { FIRST_VIEW, sceneSvg, type Scene, type View } from "@/engineering/figures/scene";
import { sceneText as text } from "@/messages/scene";
import type { Text } from "@/messages/text";
import { useLocale, useSay } from "../_lib/session";
import { Button } from "../_ui/button";
import { SelectField } from "../_ui/field";
import { svgElement, THEME_PALETTE, useWidth } from "./svg-view";

const QUARTER = Math.PI / 2;
const [CYCLE_MS, RADIANS_PER_PIXEL, RADIANS_PER_KEY] = [1600, 0.01, QUARTER / 9];
const KEYS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const VIEWS: [Text, View][] = [
  [text.oblique, FIRST_VIEW],
  [text.front, { yaw: 0, pitch: 0 }],
  [text.side, { yaw: -QUARTER, pitch: 0 }],
  [text.top, { yaw: 0, pitch: QUARTER }],
];
const REDUCED_MOTION = "(prefers-reduced-motion: reduce)";

function onMotionPreference(notify: () => void): () => void {
  const query = matchMedia(REDUCED_MOTION);
  query.addEventListener("change", notify);
  return () => query.removeEventListener("change", notify);
}

/** Zero, which is the full amplitude, while it is not running. */
function usePhase(isRunning: boolean): number {
  const [phase, setPhase] = useState(0);
  useEffect(() => {
    if (!isRunning) return;
    const start = performance.now();
    let frame = requestAnimationFrame(function advance(now) {
      setPhase((2 * Math.PI * (now - start)) / CYCLE_MS);
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [isRunning]);
  return isRunning ? phase : 0;
}

/** A scene that can be turned. Nothing moves until a mode is chosen, nor then for a user who asks for less motion. */
export function SceneView({ scene, title }: { scene: Scene; title: Text }): ReactNode {
  const [[width, measure], locale, say, hintId] = [useWidth(), useLocale(), useSay(), useId()];
  const [view, setView] = useState(FIRST_VIEW);
  const [{ chosen, isPlaying }, setShown] = useState({ chosen: 0, isPlaying: false });
  const grip = useRef<Point>(undefined);
  const prefersStill = useSyncExternalStore(
    onMotionPreference,
    () => matchMedia(REDUCED_MOTION).matches,
    () => true,
  );
  const motion = scene.motions.at(chosen);
  const phase = usePhase(isPlaying && Boolean(motion?.oscillates));
  const caption = say(chosen || motion?.oscillates ? (motion?.title ?? title) : title);

  function turn([across, down]: Point, radians: number): void {
    setView(({ yaw, pitch }) => ({
      yaw: yaw + across * radians,
      pitch: Math.max(-QUARTER, Math.min(QUARTER, pitch + down * radians)),
    }));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Home") setView(FIRST_VIEW);
    else if (event.key in KEYS) turn(KEYS[event.key], RADIANS_PER_KEY);
    else return;
    event.preventDefault();
  }

  return (
    <figure className="flex flex-col gap-2">
      <figcaption className={`text-sm font-medium ${scene.motions.length > 1 ? "not-print:sr-only" : ""}`}>
        {caption}
      </figcaption>
      <div className="flex flex-wrap items-center gap-2 print:hidden">
        {scene.motions.length > 1 && (
          <SelectField
            hideLabel
            className="max-w-96 flex-1 basis-48"
            label={text.shown}
            options={scene.motions.map((own, at) => ({ value: String(at), label: own.title }))}
            value={String(chosen)}
            onChange={(value) => setShown({ chosen: Number(value), isPlaying: !prefersStill })}
          />
        )}
        {motion?.oscillates && (
          <Button
            icon={isPlaying ? Pause : Play}
            label={isPlaying ? text.pause : text.play}
            onClick={() => setShown({ chosen, isPlaying: !isPlaying })}
          />
        )}
        <div role="group" aria-label={say(text.view)} className="ml-auto flex text-sm">
          {VIEWS.map(([label, own]) => (
            <Button
              key={label.en}
              look="quiet"
              label={label}
              aria-pressed={view === own}
              className="aria-pressed:bg-grid/60 aria-pressed:text-ink"
              onClick={() => setView(own)}
            />
          ))}
        </div>
      </div>
      <div
        ref={measure}
        role="application"
        aria-label={caption}
        aria-describedby={hintId}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerDown={({ currentTarget, pointerId, clientX, clientY }) => {
          currentTarget.setPointerCapture(pointerId);
          grip.current = [clientX, clientY];
        }}
        onPointerMove={({ clientX, clientY, isPrimary }) => {
          if (!grip.current || !isPrimary) return;
          turn([clientX - grip.current[0], clientY - grip.current[1]], RADIANS_PER_PIXEL);
          grip.current = [clientX, clientY];
        }}
        onLostPointerCapture={() => (grip.current = undefined)}
        // A touch that starts upward or downward still scrolls the page.
        className="cursor-grab touch-pan-y overflow-hidden rounded-md border select-none active:cursor-grabbing"
      >
        {svgElement(
          sceneSvg(scene, { ...view, motion, phase }, locale, THEME_PALETTE, [width, Math.min(380, 0.8 * width)]),
        )}
      </div>
      <p id={hintId} className="text-xs text-muted print:hidden">
        {say(text.howToTurn)} {motion?.oscillates && say(text.notToScale)}
      </p>
    </figure>
  );
}
