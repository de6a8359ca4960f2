import { texts } from "./text";

export const reviewText = texts({
  review: ["Análise", "Review"],
  noDecision: ["Ninguém decidiu sobre esta revisão ainda.", "Nobody has decided on this revision yet."],
  approve: ["Aprovar", "Approve"],
  approveTitle: ["Aprovar a revisão {number}", "Approve revision {number}"],
  approveHint: [
    "A aprovação vale só para esta revisão e aparece no PDF com o seu nome.",
    "The approval holds for this revision alone, and appears in the PDF with your name.",
  ],
  openThreads: [
    "{count, plural, one {Há # conversa não resolvida} other {Há # conversas não resolvidas}}.",
    "{count, plural, one {# thread is} other {# threads are}} not resolved.",
  ],
  requestChanges: ["Pedir alterações", "Request changes"],
  note: ["Observação", "Note"],
  noteNeeded: ["Diga o que deve mudar.", "Say what should change."],
  approved: ["Aprovado por {name}", "Approved by {name}"],
  changesRequested: ["Alterações pedidas por {name}", "Changes requested by {name}"],
  ownWork: ["(autoria própria)", "(their own work)"],
  superseded: [
    "Uma revisão mais nova foi emitida. Leia-a antes de decidir.",
    "A newer revision has been issued. Read it before you decide.",
  ],
  askReview: ["Pedir análise a…", "Ask for a review…"],
  reviewAsked: ["Pedido enviado a {name}.", "{name} has been asked."],
  comments: ["Comentários", "Comments"],
  noComments: ["Nenhum comentário ainda.", "No comments yet."],
  comment: ["Comentar", "Comment"],
  commentOn: ["Comentar em “{section}”", "Comment on “{section}”"],
  newComment: ["Novo comentário", "New comment"],
  mentionHint: ["Use @ para chamar alguém", "Type @ to mention someone"],
  wholeDocument: ["Comentar no documento inteiro", "Comment on the whole document"],
  reply: ["Responder", "Reply"],
  yourReply: ["Sua resposta", "Your reply"],
  resolve: ["Resolver", "Resolve"],
  reopen: ["Reabrir", "Reopen"],
  resolvedThreads: [
    "{count, plural, one {# conversa resolvida} other {# conversas resolvidas}}",
    "{count, plural, one {# resolved thread} other {# resolved threads}}",
  ],
  inbox: ["Caixa de entrada", "Inbox"],
  inboxEmpty: ["Nada por aqui", "Nothing here"],
  inboxEmptyHint: [
    "Menções, respostas e pedidos de análise chegam aqui.",
    "Mentions, replies and requests for review arrive here.",
  ],
  markAllRead: ["Marcar tudo como lido", "Mark all as read"],
  unread: ["Não lido", "Unread"],
});

/** Stored notifications name these, so none is ever removed. */
export const noticeText = texts({
  mentioned: ["{name} mencionou você", "{name} mentioned you"],
  commented: ["{name} comentou", "{name} commented"],
  reviewRequested: ["{name} pediu a sua análise", "{name} asked for your review"],
  approved: ["{name} aprovou", "{name} approved"],
  changesRequested: ["{name} pediu alterações", "{name} requested changes"],
  revised: ["{name} emitiu uma nova revisão", "{name} issued a new revision"],
  signed: ["{name} assinou", "{name} signed"],
  assigned: ["{name} agendou para você", "{name} scheduled for you"],
  reminder: ["Lembrete da semana", "This week's reminder"],
  shared: ["{name} compartilhou com você", "{name} shared this with you"],
});
