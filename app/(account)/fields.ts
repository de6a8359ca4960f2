import { accountText as text, secondFactorText } from "@/messages/accounts";
import type { FieldSpec } from "../_ui/form";

export const EMAIL: FieldSpec = { label: text.email, type: "email", autoComplete: "username" };
export const PASSWORD: FieldSpec = { label: text.password, type: "password", autoComplete: "current-password" };
export const NEW_PASSWORD: FieldSpec = {
  label: text.newPassword,
  hint: text.passwordHint,
  type: "password",
  autoComplete: "new-password",
};
export const YOUR_NAME: FieldSpec = { label: text.yourName, autoComplete: "name" };
export const CURRENT_PASSWORD: FieldSpec = { ...PASSWORD, label: text.currentPassword };
export const CODE: FieldSpec = {
  label: secondFactorText.code,
  hint: secondFactorText.codeHint,
  autoComplete: "one-time-code",
};
