import { texts } from "./text";

/** Why a request was turned away before any operation saw it. */
export const requestText = texts({
  tooFast: ["Pedidos demais em pouco tempo. Aguarde um minuto.", "Too many requests in a short time. Wait a minute."],
  fromElsewhere: [
    "Este pedido veio de outro site e foi recusado.",
    "This request came from another site and was refused.",
  ],
  bodyTooLarge: [
    "O envio tem mais de {limit} MB, o limite de um pedido.",
    "This is larger than {limit} MB, the limit for one request.",
  ],
  lengthMissing: ["O pedido precisa do cabeçalho Content-Length.", "The request needs a Content-Length header."],
  tooDeep: [
    "Os dados têm mais de {limit} níveis, um dentro do outro.",
    "The data is nested more than {limit} levels deep.",
  ],
  tooManyValues: ["Os dados têm mais de {limit, number} valores.", "The data has more than {limit, number} values."],
  notJson: ["O corpo do pedido não é um JSON válido.", "The request's body is not valid JSON."],
});
