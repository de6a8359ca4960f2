import { texts } from "./text";

export const apiText = texts({
  badToken: [
    "O token de acesso está ausente, venceu ou foi revogado. Envie-o como “Authorization: Bearer …”.",
    "The access token is missing, has expired or was revoked. Send it as “Authorization: Bearer …”.",
  ],
  lacksScope: ["Este token não tem a permissão “{scope}”.", "This token lacks the scope “{scope}”."],
  noEndpoint: [
    "A API não tem {request}. Veja /api/v1/openapi.json.",
    "The API has no {request}. See /api/v1/openapi.json.",
  ],
  notAForm: [
    "Envie o próprio arquivo como corpo do pedido, e não um formulário.",
    "Send the file itself as the request's body, and not a form.",
  ],
  emptyFile: ["O arquivo está vazio.", "The file is empty."],
  cancelled: ["A leitura foi cancelada.", "Reading it was cancelled."],
  noRevision: ["Este documento ainda não tem revisão.", "This document has no revision yet."],
  notReady: ["O PDF ainda está sendo feito. Peça de novo.", "The PDF is still being made. Ask again."],
});

export const tokenText = texts({
  title: ["Tokens de acesso", "Access tokens"],
  about: [
    "Para scripts, como o do computador da bancada. Um token age em seu nome, só nesta equipe.",
    "For scripts, such as one on a bench PC. A token acts in your name, in this team only.",
  ],
  none: ["Nenhum token ainda", "No tokens yet"],
  create: ["Novo token", "New token"],
  nameHint: ["Onde ele será usado, por exemplo “PC da bancada 2”.", "Where it will be used, such as “Bench PC 2”."],
  scopes: ["Permissões", "Scopes"],
  chooseScope: ["Escolha ao menos uma permissão.", "Choose at least one scope."],
  lasts: ["Validade", "Lasts"],
  days: ["{days} dias", "{days} days"],
  untilRevoked: ["Até ser revogado", "Until revoked"],
  expires: ["Vence", "Expires"],
  expired: ["Vencido", "Expired"],
  lastUsed: ["Último uso", "Last used"],
  never: ["Nunca", "Never"],
  token: ["Token", "Token"],
  tokenHint: [
    "Copie-o agora e guarde-o como uma senha: ele não será mostrado de novo.",
    "Copy it now and keep it like a password: it will not be shown again.",
  ],
  copied: ["Token copiado.", "Token copied."],
  tryIt: ["Para testar", "To try it"],
  revokeTitle: ["Revogar “{name}”?", "Revoke “{name}”?"],
  revokeHint: ["Os scripts que o usam param na hora.", "Scripts that use it stop at once."],
  tooMany: [
    "Você já tem {limit} tokens nesta equipe. Revogue um.",
    "You have {limit} tokens in this team. Revoke one.",
  ],
  reference: ["Descrição da API (OpenAPI)", "The API's description (OpenAPI)"],
});

export const scopeText = texts({
  read: ["Ler", "Read"],
  upload: ["Enviar", "Upload"],
  calculate: ["Calcular", "Calculate"],
});

export const scopeHintText = texts({
  read: [
    "Listar registros e baixar resultados, gravações e PDFs.",
    "List records; fetch results, recordings and PDFs.",
  ],
  upload: ["Criar ensaios e enviar gravações.", "Create test runs and send recordings."],
  calculate: [
    "Executar métodos e emitir relatórios, até onde o seu papel permite.",
    "Run methods and issue reports, as far as your role allows.",
  ],
});
