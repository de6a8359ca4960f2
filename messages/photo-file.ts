import { texts } from "./text";

export const photoFileText = texts({
  otherFormat: [
    "Este arquivo é {format}. Envie uma foto em JPEG, PNG, WebP ou HEIC.",
    "This file is {format}. Send a photo as JPEG, PNG, WebP or HEIC.",
  ],
  notAPhoto: [
    "Este arquivo não é uma foto em JPEG, PNG, WebP ou HEIC.",
    "This file is not a JPEG, PNG, WebP or HEIC photo.",
  ],
  tooManyPixels: [
    "A foto tem mais de {limit} megapixels. Escolha uma resolução menor na câmera.",
    "The photo has more than {limit} megapixels. Choose a lower resolution on the camera.",
  ],
  damaged: [
    "A foto está danificada ou incompleta. Envie-a de novo.",
    "The photo is damaged or incomplete. Send it again.",
  ],
});
