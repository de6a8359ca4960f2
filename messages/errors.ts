import { texts } from "./text";

export const errorText = texts({
  UNAUTHORIZED: [
    "Sua sessão terminou. Entre de novo; o que você digitou foi guardado.",
    "Your session has ended. Sign in again; what you typed was kept.",
  ],
  FORBIDDEN: ["Seu papel nesta equipe não permite isso.", "Your role in this team does not allow this."],
  NOT_FOUND: [
    "Não encontrado. Pode estar na lixeira, ou você não tem acesso.",
    "Not found. It may be in the bin, or you may not have access.",
  ],
  CONFLICT: [
    "Alguém alterou este registro depois que você o abriu. O que você digitou continua aqui.",
    "Someone changed this record after you opened it. What you typed is still here.",
  ],
  PAYLOAD_TOO_LARGE: ["O envio é grande demais.", "This is too large to send."],
  TOO_MANY_REQUESTS: ["Tentativas demais. Aguarde 15 minutos.", "Too many attempts. Wait 15 minutes."],
  SERVICE_UNAVAILABLE: [
    "O servidor não pode atender agora. Tente mais tarde.",
    "The server cannot do this now. Try later.",
  ],
  uploadTooLarge: [
    "O arquivo tem mais de {limit} MB, o limite para este envio.",
    "The file is larger than {limit} MB, the limit for this upload.",
  ],
  unexpected: [
    "Algo deu errado no servidor. Tente de novo; se persistir, avise quem administra o Prumo.",
    "Something went wrong on the server. Try again; if it persists, tell whoever runs Prumo.",
  ],
  offline: [
    "Sem conexão com o servidor. O que você digitou foi guardado.",
    "The server cannot be reached. What you typed was kept.",
  ],
  pageFailed: ["Esta página não pôde ser exibida.", "This page could not be shown."],
});
