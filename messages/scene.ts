import { texts } from "./text";

export const sceneText = texts({
  shown: ["O que mostrar", "What to show"],
  play: ["Animar", "Animate"],
  pause: ["Pausar", "Pause"],
  view: ["Vista", "View"],
  oblique: ["Perspectiva", "Oblique"],
  front: ["Frente", "Front"],
  side: ["Lado", "Side"],
  top: ["Topo", "Top"],
  howToTurn: [
    "Arraste ou use as setas do teclado para girar. Home volta à primeira vista.",
    "Drag, or use the arrow keys, to turn it. Home returns to the first view.",
  ],
  notToScale: [
    "A amplitude e a velocidade da animação são ilustrativas.",
    "The animation's amplitude and speed are only illustrative.",
  ],
});
