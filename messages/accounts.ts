import { texts } from "./text";

export const accountText = texts({
  tagline: ["Inspecione, meça, calcule, revise e assine.", "Inspect, measure, calculate, review and sign."],
  signIn: ["Entrar", "Sign in"],
  signOut: ["Sair", "Sign out"],
  email: ["E-mail", "E-mail"],
  password: ["Senha", "Password"],
  currentPassword: ["Senha atual", "Current password"],
  newPassword: ["Nova senha", "New password"],
  passwordHint: ["Ao menos 10 caracteres.", "At least 10 characters."],
  yourName: ["Seu nome", "Your name"],
  wrongCredentials: ["E-mail ou senha incorretos.", "Wrong e-mail or password."],
  wrongPassword: ["A senha está incorreta.", "The password is wrong."],
  noAccount: [
    "Ainda sem conta? Peça um convite ao proprietário da sua equipe. A primeira conta é criada pelo link que o Prumo imprime no terminal.",
    "No account yet? Ask your team's owner for an invitation. The first account is created with the link that Prumo prints in the terminal.",
  ],
  forgot: ["Esqueci a senha", "I forgot my password"],
  resetTitle: ["Redefinir a senha", "Reset your password"],
  sendLink: ["Enviar link", "Send link"],
  resetSent: [
    "Se existir uma conta com este e-mail, enviamos um link que vale por uma hora.",
    "If an account has this address, we sent it a link that works for an hour.",
  ],
  resetByAdministrator: [
    "Este servidor não envia e-mails. Peça a quem o administra um link de redefinição, gerado com o comando “prumo user reset”.",
    "This server does not send e-mail. Ask whoever runs it for a reset link, made with the command “prumo user reset”.",
  ],
  resetSubject: ["Redefinição de senha do Prumo", "Reset your Prumo password"],
  resetMail: [
    "Para escolher uma nova senha, abra este link dentro de uma hora:\n\n{url}\n\nSe você não pediu isso, ignore esta mensagem.",
    "To choose a new password, open this link within an hour:\n\n{url}\n\nIf you did not ask for this, ignore this message.",
  ],
  savePassword: ["Salvar a senha", "Save password"],
  passwordChanged: [
    "Senha alterada. Suas outras sessões foram encerradas.",
    "Password changed. Your other sessions were ended.",
  ],
  linkInvalid: [
    "Este link já foi usado, expirou ou foi revogado. Peça um novo.",
    "This link was already used, has expired or was revoked. Ask for a new one.",
  ],
  setupTitle: ["Crie sua conta e sua equipe", "Create your account and your team"],
  invitedTitle: ["Convite para {team}", "Invitation to {team}"],
  invitedAs: ["Papel: {role}.", "Role: {role}."],
  createAccount: ["Criar conta", "Create account"],
  haveAccount: ["Já tenho uma conta", "I already have an account"],
  joinAs: ["Aceitar como {name}", "Accept as {name}"],
  otherEmail: ["Este convite é para {email}.", "This invitation is for {email}."],
  emailTaken: [
    "Já existe uma conta com este e-mail. Entre com ela para aceitar o convite.",
    "An account with this address exists. Sign in with it to accept the invitation.",
  ],
  badTimeZone: ["Este fuso horário não existe.", "There is no such time zone."],
  noPassword: [
    "Você entra pelo login da organização. Uma senha é opcional.",
    "You use single sign-on. A password is optional.",
  ],
  signInAgain: [
    "Por segurança, saia e entre de novo antes de fazer isto.",
    "For safety, sign out and in again before doing this.",
  ],
  account: ["Minha conta", "My account"],
  profile: ["Perfil", "Profile"],
  noTeam: ["Você não faz parte de nenhuma equipe", "You are not in any team"],
  noTeamHint: ["Peça um convite ao proprietário de uma equipe.", "Ask a team's owner for an invitation."],
});

export const secondFactorText = texts({
  title: ["Verificação em duas etapas", "Two-factor sign-in"],
  about: [
    "Ao entrar, o Prumo pede também um código do aplicativo autenticador do seu celular.",
    "When you sign in, Prumo also asks for a code from the authenticator app on your phone.",
  ],
  on: ["Ativada", "On"],
  turnOn: ["Ativar", "Turn on"],
  turnOff: ["Desativar", "Turn off"],
  startAgain: ["Recomeçar", "Start again"],
  proceed: ["Continuar", "Continue"],
  scan: [
    "Leia este QR code com um aplicativo autenticador e digite o código que ele mostrar.",
    "Scan this QR code with an authenticator app, then type the code that it shows.",
  ],
  qrCode: ["QR code para o aplicativo autenticador", "QR code for the authenticator app"],
  key: ["Ou digite esta chave no aplicativo", "Or type this key into the app"],
  code: ["Código", "Code"],
  codeHint: [
    "Os 6 dígitos do aplicativo, ou um dos seus códigos de recuperação.",
    "The 6 digits from the app, or one of your recovery codes.",
  ],
  wrongCode: [
    "Código incorreto ou já usado. Aguarde o próximo e confira o relógio do celular.",
    "This code is wrong or was already used. Wait for the next one, and check your phone's clock.",
  ],
  tookTooLong: [
    "O prazo para digitar o código terminou. Entre de novo.",
    "The time to type the code is over. Sign in again.",
  ],
  alreadyOn: ["A verificação em duas etapas já está ativada.", "Two-factor sign-in is already on."],
  lostPhone: [
    "Sem o celular e sem os códigos de recuperação? Quem administra o Prumo pode desativar a verificação para você.",
    "No phone and no recovery codes? Whoever runs Prumo can turn this off for you.",
  ],
  recoveryCodes: ["Códigos de recuperação", "Recovery codes"],
  keepCodes: ["Guarde estes códigos longe do celular", "Keep these codes away from your phone"],
  keepCodesHint: [
    "Cada um permite entrar uma vez sem o aplicativo. Eles não serão mostrados de novo.",
    "Each signs you in once without the app. They will not be shown again.",
  ],
  codesLeft: [
    "{count, plural, =0 {Não resta nenhum código} one {Resta # código} other {Restam # códigos}} de recuperação.",
    "{count, plural, one {# recovery code is} other {# recovery codes are}} left.",
  ],
  renew: ["Novos códigos de recuperação", "New recovery codes"],
  download: ["Baixar", "Download"],
  done: ["Já guardei", "I have kept them"],
});

export const providerText = texts({
  title: ["Login da organização", "Single sign-on"],
  continueWith: ["Continuar com {name}", "Continue with {name}"],
  about: ["Entre no Prumo com a sua conta de {name}.", "Sign in to Prumo with your {name} account."],
  or: ["ou", "or"],
  connected: ["Conectado", "Connected"],
  connect: ["Conectar", "Connect"],
  disconnect: ["Desconectar", "Disconnect"],
  onlyWayIn: [
    "Defina uma senha antes, ou você não conseguirá mais entrar.",
    "Set a password first, or you could not sign in any more.",
  ],
});

/** Named in the address that the provider's answer leads to. */
export const providerProblemText = texts({
  failed: [
    "Não foi possível entrar pelo provedor. Tente de novo; se persistir, avise quem administra o Prumo.",
    "Signing in through the provider did not work. Try again; if it persists, tell whoever runs Prumo.",
  ],
  unknown: [
    "Nenhuma conta do Prumo está conectada a este login. Entre com a sua senha e conecte-o em “Minha conta”, ou use um convite.",
    "No Prumo account is connected to this login. Sign in with your password and connect it under “My account”, or use an invitation.",
  ],
  taken: ["Este login já está conectado a uma conta.", "This login is already connected to an account."],
  unverified: [
    "O provedor não confirmou o seu e-mail. Confirme-o lá, ou crie a conta com uma senha.",
    "The provider has not verified your e-mail. Verify it there, or create the account with a password.",
  ],
  otherEmail: [
    "O e-mail deste login não é o do convite, ou já tem uma conta no Prumo. Se a conta é sua, entre com a senha.",
    "This login's e-mail is not the invitation's, or already has a Prumo account. If that account is yours, sign in with its password.",
  ],
});
