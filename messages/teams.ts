import { texts } from "./text";

export const teamText = texts({
  team: ["Equipe", "Team"],
  teamName: ["Nome da equipe", "Team name"],
  teamNameHint: ["Sua empresa ou laboratório.", "Your firm or lab."],
  newTeam: ["Nova equipe", "New team"],
  switchTeam: ["Trocar de equipe", "Switch team"],
  members: ["Membros", "Members"],
  role: ["Papel", "Role"],
  roleOf: ["Papel de {name}", "Role of {name}"],
  invite: ["Convidar", "Invite"],
  inviteTitle: ["Convidar por link", "Invite by link"],
  inviteEmail: ["E-mail (opcional)", "E-mail (optional)"],
  inviteEmailHint: [
    "Se preenchido, só este endereço pode usar o link.",
    "If given, only this address can use the link.",
  ],
  createLink: ["Criar link", "Create link"],
  link: ["Link do convite", "Invitation link"],
  linkHint: [
    "Envie-o à pessoa. Ele vale uma vez, por sete dias, e só aparece agora.",
    "Send it to the person. It works once, for seven days, and is shown only now.",
  ],
  copy: ["Copiar", "Copy"],
  copied: ["Link copiado.", "Link copied."],
  pending: ["Convites pendentes", "Pending invitations"],
  anyone: ["Quem tiver o link", "Whoever has the link"],
  expires: ["Expira em", "Expires"],
  revoke: ["Revogar", "Revoke"],
  remove: ["Remover", "Remove"],
  leave: ["Sair da equipe", "Leave team"],
  removeTitle: ["Remover {name} da equipe?", "Remove {name} from the team?"],
  removeHint: [
    "O acesso termina na hora. Comentários, aprovações e histórico permanecem.",
    "Access ends at once. Comments, approvals and history remain.",
  ],
  lastOwner: [
    "A equipe precisa de ao menos um proprietário. Promova outra pessoa antes.",
    "A team needs at least one owner. Promote someone else first.",
  ],
});

export const roleText = texts({
  owner: ["Proprietário", "Owner"],
  engineer: ["Engenheiro", "Engineer"],
  technician: ["Técnico", "Technician"],
  viewer: ["Leitor", "Viewer"],
  reviewer: ["Revisor externo", "Outside reviewer"],
});

export const roleHintText = texts({
  owner: ["Faz tudo, e administra os membros.", "Does everything, and manages members."],
  engineer: [
    "Calcula, emite, compartilha e aprova documentos.",
    "Calculates, and issues, shares and approves documents.",
  ],
  technician: ["Registra equipamentos e ensaios, e comenta.", "Records equipment and test runs, and comments."],
  viewer: ["Lê tudo, sem alterar nada.", "Reads everything, changes nothing."],
  reviewer: [
    "Vê e comenta só os documentos compartilhados com ele.",
    "Sees and comments on only the documents shared with them.",
  ],
});
