import { texts } from "./text";

export const inputText = texts({
  required: ["Preencha este campo.", "This field is required."],
  notANumber: ["“{text}” não é um número.", "“{text}” is not a number."],
  unitMissing: ["Falta a unidade, por exemplo {like}.", "The unit is missing, for example {like}."],
  unitUnwanted: ["Este número não leva unidade; retire “{unit}”.", "This number takes no unit; remove “{unit}”."],
  unitUnknown: [
    "“{unit}” não é uma unidade conhecida. Use uma como {like}.",
    "“{unit}” is not a known unit. Use one such as {like}.",
  ],
  unitWrongKind: [
    "“{unit}” mede outra grandeza. Use uma unidade como {like}.",
    "“{unit}” measures something else. Use a unit such as {like}.",
  ],
  whole: ["Deve ser um número inteiro.", "Must be a whole number."],
  above: ["Deve ser maior que {limit}.", "Must be greater than {limit}."],
  atLeast: ["Deve ser no mínimo {limit}.", "Must be at least {limit}."],
  atMost: ["Deve ser no máximo {limit}.", "Must be at most {limit}."],
  tooShort: ["Use ao menos {limit} caracteres.", "Use at least {limit} characters."],
  tooLong: ["Use no máximo {limit} caracteres.", "Use at most {limit} characters."],
  tooFew: [
    "Inclua ao menos {limit, plural, one {# item} other {# itens}}.",
    "Add at least {limit, plural, one {# item} other {# items}}.",
  ],
  tooMany: ["São aceitos no máximo {limit} itens.", "At most {limit} items are accepted."],
  oneOf: ["Escolha uma das opções: {options}.", "Choose one of: {options}."],
  unknownField: ["Não existe um campo “{name}”. Confira a grafia.", "There is no field “{name}”. Check its spelling."],
  wrongType: ["Este valor não é do tipo esperado aqui.", "This is not the kind of value expected here."],
  email: ["Este não é um endereço de e-mail.", "This is not an e-mail address."],
  controlCharacter: ["O texto contém um caractere inválido.", "The text contains an invalid character."],
  unlikely: [
    "{label}: {value} é incomum (em geral de {low} a {high}). Confira o valor e a unidade.",
    "{label}: {value} is unusual (normally {low} to {high}). Check the value and its unit.",
  ],
  unlikelyUnit: [
    "{label}: {value} é incomum. Você quis dizer {suggestion}?",
    "{label}: {value} is unusual. Did you mean {suggestion}?",
  ],
  notFinite: [
    "“{label}” não pode ser calculado: os dados estão fora da faixa de validade da fórmula.",
    "“{label}” cannot be computed: the inputs are outside the formula's valid range.",
  ],
  recordingMissing: [
    "Esta gravação não está disponível. Escolha outra.",
    "This recording is not available. Choose another.",
  ],
  unknownMethod: [
    "Não existe o método “{id}”. Os métodos são: {known}.",
    "There is no method “{id}”. The methods are: {known}.",
  ],
});
